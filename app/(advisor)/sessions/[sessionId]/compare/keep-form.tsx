"use client";

import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_MONEY } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { MOST_KEPT, type Holding } from "@/lib/advice/holdings";
import { money } from "@/lib/locale/formats";
import { keepSchema } from "@/lib/inputs/holdings";
import type { Reviewed } from "@/lib/inputs/review";
import { keepPositionsAction } from "./actions";

interface KeepFormProps extends Reviewed {
  /** Those that can be kept, the likeliest first. */
  holdings: Holding[];
  currency: string;
  /** The recommendation on screen keeps something. */
  isKeeping: boolean;
}

export function KeepForm({ holdings, currency, isKeeping, ...seen }: KeepFormProps): ReactNode {
  const kept = holdings
    .filter(({ keptShare }) => keptShare > 0)
    .map(({ symbol, value, keptShare }) => ({
      symbol,
      amount: keptShare < 1 ? Math.round(value * keptShare) : undefined,
    }));
  const state = useActionForm({
    schema: keepSchema,
    action: keepPositionsAction,
    defaults: { ...seen, kept },
  });
  const { fields, append, remove } = useFieldArray({ control: state.form.control, name: "kept" });
  const next = holdings.find(({ symbol }) => fields.every((field) => field.symbol !== symbol));
  const add = next && fields.length < MOST_KEPT && (
    <Button variant="secondary" onClick={() => append({ symbol: next.symbol })}>
      {fields.length > 0 ? "Keep another" : "Keep a position"}
    </Button>
  );
  if (fields.length === 0 && kept.length === 0 && !isKeeping) return <div>{add}</div>;
  return (
    <Form state={state} submitLabel="Work out the mix again" aside={add}>
      {fields.map(({ id }, i) => (
        <fieldset
          key={id}
          className="grid min-w-0 grid-cols-2 items-start gap-3 sm:grid-cols-[3fr_2fr_auto] lg:max-w-2xl"
        >
          <legend className="sr-only">Kept position {i + 1}</legend>
          <Select label="Position" {...state.field(`kept.${i}.symbol`)}>
            {holdings.map(({ symbol, value }) => (
              <option key={symbol} value={symbol}>
                {symbol}, {money(value, currency)}
              </option>
            ))}
          </Select>
          <Input
            label="Amount to keep"
            placeholder="All of it"
            inputMode="numeric"
            autoComplete="off"
            {...state.field(`kept.${i}.amount`, AS_MONEY)}
          />
          <Button
            variant="quiet"
            className="justify-self-start sm:mt-6.5"
            onClick={() => remove(i)}
          >
            Do not keep
          </Button>
        </fieldset>
      ))}
    </Form>
  );
}
