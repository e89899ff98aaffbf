"use client";

import { useState, type ReactNode } from "react";
import { useFieldArray, useWatch } from "react-hook-form";
import { PositionsReader } from "@/components/files/positions-reader";
import { ReadingNotes } from "@/components/files/reading-notes";
import { CountsAs, CountsAsDetail } from "@/components/holdings/counts-as";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { FinePrint } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { AS_MONEY, AS_OPTIONAL_TEXT } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import type { Holding } from "@/lib/advice/holdings";
import { listed } from "@/lib/format/lists";
import { holdingsSchema, type HoldingsInput } from "@/lib/inputs/holdings";
import type { ReadHoldings } from "@/lib/server/holdings/save-holdings";
import { saveHoldingsAction } from "./actions";

interface HoldingsFormProps {
  sessionId: string;
  assets: string[];
  holdings: Holding[];
  smallestTrade: number | null;
  defaultSmallest: number;
}

const BLANK = { symbol: "", description: "", value: 0 };

function rowsOf(holdings: Holding[]): HoldingsInput["holdings"] {
  return holdings.map(({ symbol, description, value, costBasis, kind }) => ({
    symbol,
    description,
    value,
    costBasis,
    kind,
  }));
}

export function HoldingsForm(props: HoldingsFormProps): ReactNode {
  const { sessionId, assets, holdings, smallestTrade, defaultSmallest } = props;
  const [reading, setReading] = useState<ReadHoldings>();
  const [known, setKnown] = useState(holdings);
  const state = useActionForm({
    schema: holdingsSchema,
    action: (input): ReturnType<typeof saveHoldingsAction> =>
      saveHoldingsAction({
        ...input,
        smallestTrade: input.smallestTrade ?? null,
        holdings: input.holdings.map((row, i) => ({
          ...row,
          isConfirmed: Boolean(row.parts),
          // The kind that a row came with says nothing of another symbol typed over it.
          kind:
            row.symbol !== fields[i].symbol && row.kind === fields[i].kind ? undefined : row.kind,
        })),
      }),
    defaults: { sessionId, holdings: rowsOf(holdings), smallestTrade },
    onDone: (saved): void => {
      state.form.reset({ ...state.form.getValues(), holdings: rowsOf(saved.holdings) });
      setKnown(saved.holdings);
      setReading(undefined);
    },
  });
  const { control, formState } = state.form;
  const { fields, append, remove, replace } = useFieldArray({ control, name: "holdings" });
  const rows = useWatch({ control, name: "holdings" });
  const countedAt = (i: number): Holding | undefined =>
    known.find(({ symbol }) => symbol === rows[i]?.symbol);
  const asked = rows.filter(
    ({ parts }, i) => parts === undefined && countedAt(i)?.basis === "name",
  );
  return (
    <Form state={state} submitLabel="Save holdings" savedLabel={formState.isDirty ? "" : "Saved."}>
      {reading && <ReadingNotes {...reading} />}
      {asked.length > 0 && (
        <Notice tone="caution">
          The table of funds does not have{" "}
          {listed(
            asked.map(({ symbol }) => symbol),
            5,
          )}
          . Confirm or change what {asked.length > 1 ? "their names suggest" : "its name suggests"},
          and save.
        </Notice>
      )}
      {fields.map(({ id, symbol, description, kind }, i) => (
        <fieldset
          key={id}
          className="grid min-w-0 grid-cols-2 items-start gap-3 border-t border-line pt-4 sm:grid-cols-3 lg:grid-cols-[3fr_2fr_2fr_3fr_2.5fr_auto]"
        >
          <legend className="sr-only">{symbol || `Holding ${i + 1}`}</legend>
          <Input
            label="Symbol"
            autoComplete="off"
            hint={description !== symbol && description}
            {...state.field(`holdings.${i}.symbol`)}
          />
          <Input
            label="Value"
            inputMode="numeric"
            autoComplete="off"
            {...state.field(`holdings.${i}.value`, AS_MONEY)}
          />
          <Input
            label="Cost"
            placeholder="Unknown"
            inputMode="numeric"
            autoComplete="off"
            {...state.field(`holdings.${i}.costBasis`, AS_MONEY)}
          />
          <CountsAs form={state.form} row={i} assets={assets} counted={countedAt(i)} />
          <Select label="Kind" {...state.field(`holdings.${i}.kind`, AS_OPTIONAL_TEXT)}>
            {!kind && <option value="">Tell from the name</option>}
            <option value="fund">Fund or cash</option>
            <option value="company">One company</option>
          </Select>
          <Button variant="quiet" className="mt-6.5 justify-self-end" onClick={() => remove(i)}>
            Remove
          </Button>
          <CountsAsDetail form={state.form} row={i} assets={assets} counted={countedAt(i)} />
        </fieldset>
      ))}
      {known.some(({ basis }) => basis === "table") && (
        <FinePrint>
          The table of funds is model-labelled: an AI model wrote it, and it has not been compared
          with the funds&apos; filings. It is a starting point, so check it against a fact sheet.
        </FinePrint>
      )}
      <PositionsReader
        sessionId={sessionId}
        onRead={(read) => {
          replace(rowsOf(read.holdings));
          setKnown(read.holdings);
          setReading(read);
        }}
      >
        <Button variant="secondary" onClick={() => append(BLANK)}>
          Add a holding
        </Button>
      </PositionsReader>
      {fields.length > 0 && (
        <div className="max-w-xs">
          <Input
            label="Smallest trade"
            hint="Smaller trades are left out of the list."
            placeholder={String(defaultSmallest)}
            inputMode="numeric"
            autoComplete="off"
            {...state.field("smallestTrade", AS_MONEY)}
          />
        </div>
      )}
    </Form>
  );
}
