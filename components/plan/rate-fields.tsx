import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Input } from "@/components/ui/field";
import { PercentInput } from "@/components/ui/percent-input";
import { AS_MONEY } from "@/components/ui/typed-values";
import { ratesFor } from "@/lib/planning/tax";
import { FIELD_GRID, FIGURE, MoreFields, type FieldsProps } from "./fields";

const TAX_LABELS = { income: "Income tax, %", gains: "Tax on gains, %" };

/** Only the rates that the goal's accounts call for. */
export function TaxFields({ state: { form }, accounts }: FieldsProps): ReactNode {
  const rates = ratesFor(accounts);
  if (rates.length === 0) return null;
  return (
    <div className={FIELD_GRID}>
      {rates.map((rate) => (
        <PercentInput
          key={rate}
          label={TAX_LABELS[rate]}
          control={form.control}
          name={`plan.tax.${rate}`}
          empty={0}
        />
      ))}
    </div>
  );
}

/** With one account, its rate of tax is folded away here too. */
export function RateFields(props: FieldsProps): ReactNode {
  const {
    state: { field, form },
    accounts,
  } = props;
  const { control } = form;
  const kind = useWatch({ control, name: "plan.goal.kind" });
  const leave = field("plan.goal.leave", AS_MONEY);
  const { inflation, fee, confidence, tax } = form.formState.errors.plan ?? {};
  const hasTax = accounts.length === 1 && ratesFor(accounts).length > 0;
  return (
    <MoreFields
      summary={`${hasTax ? "Tax, inflation" : "Inflation"}, fee and aim`}
      hasError={Boolean(inflation ?? fee ?? confidence ?? leave.error ?? (hasTax && tax))}
    >
      {hasTax && <TaxFields {...props} />}
      <div className={FIELD_GRID}>
        <PercentInput label="Inflation, %" control={control} name="plan.inflation" empty={0} />
        <PercentInput label="Your fee, %" control={control} name="plan.fee" empty={0} />
        <PercentInput
          label="Chance to aim for, %"
          control={control}
          name="plan.confidence"
          empty={NaN}
        />
        {kind !== "purchase" && <Input label="Left at the end" {...FIGURE} {...leave} />}
      </div>
    </MoreFields>
  );
}
