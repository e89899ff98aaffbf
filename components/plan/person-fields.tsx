import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Input, Select } from "@/components/ui/field";
import { AS_MONEY, AS_NUMBER, AS_OPTIONAL_TEXT } from "@/components/ui/typed-values";
import { usualAccount } from "@/lib/planning/tax";
import { FIGURE, type FieldsProps } from "./fields";

/** Whose fields they are. The first person's date and saving are the goal's. */
interface PersonProps extends FieldsProps {
  own: "plan" | "plan.partner";
}

export function SavingFields({ state: { field, form }, accounts, own }: PersonProps): ReactNode {
  const saving = own === "plan" ? "plan.goal.monthlySaving" : "plan.partner.monthlySaving";
  const named = useWatch({ control: form.control, name: `${own}.savesTo` });
  const usual = usualAccount(accounts);
  return (
    <>
      <Input label="Saves a month" {...FIGURE} {...field(saving, AS_MONEY)} />
      {accounts.length > 1 && (
        <div className="col-span-full">
          <Select label="Saves into" {...field(`${own}.savesTo`, AS_OPTIONAL_TEXT)}>
            {accounts.map(({ id, name }) => (
              <option key={id} value={id === usual?.id && !named ? "" : id}>
                {name}
              </option>
            ))}
          </Select>
        </div>
      )}
    </>
  );
}

export function PensionFields({ state: { field }, own }: PersonProps): ReactNode {
  return (
    <div className="col-span-full grid grid-cols-subgrid">
      <Input label="Pension a month" {...FIGURE} {...field(`${own}.pension`, AS_MONEY)} />
      <Input
        label="Pension from"
        placeholder="Now"
        {...FIGURE}
        {...field(`${own}.pensionFrom`, AS_NUMBER)}
      />
    </div>
  );
}

/** One partner's age, retirement and pension. */
export function PartnerFields({
  name,
  isWorking,
  ...props
}: PersonProps & { name: string; isWorking: boolean }): ReactNode {
  const {
    state: { field },
    own,
  } = props;
  const at = own === "plan" ? "plan.goal.at" : "plan.partner.at";
  return (
    <fieldset className="col-span-full grid min-w-0 grid-cols-2 gap-3 rounded-lg border border-line p-3">
      <legend className="px-1 text-sm font-semibold wrap-anywhere first-letter:uppercase">
        {name}
      </legend>
      <Input label="Age now" {...FIGURE} {...field(`${own}.age`, AS_NUMBER)} />
      {isWorking && <Input label="Retires at" {...FIGURE} {...field(at, AS_NUMBER)} />}
      {isWorking && <SavingFields {...props} />}
      <PensionFields {...props} />
    </fieldset>
  );
}
