import type { ReactNode } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import { Input, Select } from "@/components/ui/field";
import { AS_OPTIONAL_TEXT } from "@/components/ui/typed-values";
import { ACCOUNT_TYPES } from "@/lib/planning/tax";
import type { AccountDetails } from "@/lib/inputs/accounts";
import { typeLabel } from "@/lib/presentation/accounts";

export interface Partner {
  id: string;
  name: string;
}

interface AccountFieldsProps {
  field: (
    name: keyof AccountDetails,
    options: typeof AS_OPTIONAL_TEXT,
  ) => UseFormRegisterReturn & { error?: string };
  /** Empty unless the client is a household. */
  partners: Partner[];
}

export function AccountFields({ field, partners }: AccountFieldsProps): ReactNode {
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <Input
        label="Account name"
        placeholder="Optional"
        autoComplete="off"
        {...field("name", AS_OPTIONAL_TEXT)}
      />
      <Input label="Account number" autoComplete="off" {...field("number", AS_OPTIONAL_TEXT)} />
      <Select label="Type" {...field("type", AS_OPTIONAL_TEXT)}>
        <option value="">Not stated</option>
        {ACCOUNT_TYPES.map((type) => (
          <option key={type} value={type}>
            {typeLabel(type)}
          </option>
        ))}
      </Select>
      {partners.length > 0 && (
        <Select label="Owner" {...field("ownerId", AS_OPTIONAL_TEXT)}>
          <option value="">Both</option>
          {partners.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      )}
    </div>
  );
}
