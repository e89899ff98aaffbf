import type { ReactNode } from "react";
import type { RegisterOptions, UseFormRegisterReturn } from "react-hook-form";
import { Input, Select, Textarea } from "@/components/ui/field";
import { AS_MONEY, AS_TEXT_OR_NULL } from "@/components/ui/typed-values";
import { KNOWLEDGE, KNOWLEDGE_TOPICS, MONEY_TOPICS, type ClientFacts } from "@/lib/advice/facts";
import { FACT_LABELS } from "@/lib/presentation/facts";

const HINTS = {
  income: undefined,
  assets: "A home, pensions and savings, apart from the money that is advised on here.",
  debts: "A mortgage, loans and credit cards.",
};

const AS_MONEY_OR_NULL = { setValueAs: (typed: unknown) => AS_MONEY.setValueAs(typed) ?? null };

interface FactFieldsProps {
  field: (
    topic: keyof ClientFacts,
    options: Pick<RegisterOptions, "setValueAs">,
  ) => UseFormRegisterReturn & { error?: string };
}

/** The same words serve the advisor and the client. */
export function FactFields({ field }: FactFieldsProps): ReactNode {
  return (
    <>
      {MONEY_TOPICS.map((topic) => (
        <Input
          key={topic}
          label={FACT_LABELS[topic]}
          hint={HINTS[topic]}
          inputMode="numeric"
          autoComplete="off"
          {...field(topic, AS_MONEY_OR_NULL)}
        />
      ))}
      {KNOWLEDGE_TOPICS.map((topic) => (
        <Select key={topic} label={FACT_LABELS[topic]} {...field(topic, AS_TEXT_OR_NULL)}>
          <option value="">Not given</option>
          {Object.entries(KNOWLEDGE).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </Select>
      ))}
      <Textarea
        label={FACT_LABELS.restrictions}
        hint="Anything that the money must not be invested in, such as tobacco or an employer's stock."
        rows={2}
        {...field("restrictions", AS_TEXT_OR_NULL)}
      />
    </>
  );
}
