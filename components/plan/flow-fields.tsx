import type { ReactNode } from "react";
import { useFieldArray, useWatch } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { AS_MONEY, AS_NUMBER } from "@/components/ui/typed-values";
import { MOST_FLOWS } from "@/lib/inputs/plans";
import { FLOW_KINDS, isMonthly, type PlanFlow } from "@/lib/planning/terms";
import { FIGURE, MoreFields, type FieldsProps } from "./fields";

type FlowProps = Pick<FieldsProps, "state">;

/** Its amount is left for the advisor to type. */
const BLANK = { name: "", kind: "saving" } as PlanFlow;

function FlowRow({
  state: { field, form },
  index,
  onRemove,
}: FlowProps & { index: number; onRemove: () => void }): ReactNode {
  const at = `plan.flows.${index}` as const;
  const monthly = isMonthly({
    kind: useWatch({ control: form.control, name: `${at}.kind` }) ?? "saving",
  });
  return (
    <fieldset className="grid min-w-0 grid-cols-2 gap-3 rounded-lg border border-line p-3">
      <legend className="sr-only">Flow {index + 1}</legend>
      <div className="col-span-full">
        <Select label="Kind" {...field(`${at}.kind`)}>
          {Object.entries(FLOW_KINDS).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </Select>
      </div>
      <Input label="What it is" autoComplete="off" {...field(`${at}.name`)} />
      <Input label="Amount" {...FIGURE} {...field(`${at}.amount`, AS_MONEY)} />
      <Input
        label={monthly ? "From" : "When"}
        placeholder="Now"
        {...FIGURE}
        {...field(`${at}.from`, AS_NUMBER)}
      />
      {monthly && (
        <Input
          label="Until"
          placeholder="The end"
          {...FIGURE}
          {...field(`${at}.until`, AS_NUMBER)}
        />
      )}
      <Button variant="quiet" className="col-span-full justify-self-start" onClick={onRemove}>
        Remove this flow
      </Button>
    </fieldset>
  );
}

export function FlowFields({ state }: FlowProps): ReactNode {
  const { control, formState } = state.form;
  const { fields, append, remove } = useFieldArray({ control, name: "plan.flows" });
  return (
    <MoreFields
      summary={`Other money in or out${fields.length > 0 ? ` (${fields.length})` : ""}`}
      hasError={Boolean(formState.errors.plan?.flows)}
    >
      {fields.length === 0 && (
        <p className="text-sm text-muted">
          Such as a pension that starts later, an inheritance, or school fees.
        </p>
      )}
      {fields.map(({ id }, index) => (
        <FlowRow key={id} state={state} index={index} onRemove={() => remove(index)} />
      ))}
      {fields.length < MOST_FLOWS && (
        <Button variant="secondary" onClick={() => append(BLANK)}>
          Add a flow
        </Button>
      )}
    </MoreFields>
  );
}
