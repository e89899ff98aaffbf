import type { ReactNode } from "react";
import { get, useFieldArray, type FieldError } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/field";
import { ErrorNotice } from "@/components/ui/notice";
import { AS_MONEY, AS_NUMBER } from "@/components/ui/typed-values";
import type { ActionForm } from "@/components/ui/use-action-form";
import type { YearKind } from "@/lib/elicitation/question";
import { numeral } from "@/lib/locale/formats";
import { MOST_OUTCOMES, type Gamble, type StatementInput } from "@/lib/inputs/statements";
import { YEAR_NAMES } from "@/lib/presentation/answers";

/** Null for a client to whom the kind of year does not matter. */
export type Years = { kind: YearKind; probability: number }[] | null;

interface GambleFieldsProps {
  state: ActionForm<StatementInput>;
  name: "gamble" | "other";
  legend: string;
  currency: string;
  years: Years;
}

export function GambleFields({
  state,
  name,
  legend,
  currency,
  years,
}: GambleFieldsProps): ReactNode {
  const { control, formState } = state.form;
  const { fields, append, remove } = useFieldArray({ control, name });
  const error = get(formState.errors, name) as FieldError | undefined;
  return (
    <fieldset className="space-y-3">
      <legend className="text-sm font-semibold">{legend}</legend>
      {fields.map(({ id }, k) => (
        <div key={id} className="grid grid-cols-[1fr_7rem] gap-3">
          <Input
            label={`${years ? `${YEAR_NAMES[years[k].kind]} year` : `Outcome ${k + 1}`} (${currency})`}
            autoComplete="off"
            placeholder={k === 0 ? `-${numeral(10_000)}` : undefined}
            {...state.field(`${name}.${k}.outcome`, AS_MONEY)}
          />
          <Input
            label="Chance in 100"
            inputMode="numeric"
            autoComplete="off"
            readOnly={years !== null}
            {...state.field(`${name}.${k}.chance`, AS_NUMBER)}
          />
        </div>
      ))}
      <ErrorNotice message={error?.root?.message ?? error?.message} />
      {!years && (
        <div className="-ml-2 flex gap-2">
          {fields.length < MOST_OUTCOMES && (
            <Button variant="quiet" onClick={() => append({} as Gamble[number])}>
              Add an outcome
            </Button>
          )}
          {fields.length > 1 && (
            <Button variant="quiet" onClick={() => remove(fields.length - 1)}>
              Remove the last
            </Button>
          )}
        </div>
      )}
    </fieldset>
  );
}
