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
import type { AccountRef } from "@/lib/inputs/accounts";
import { heldSchema, type HeldInput } from "@/lib/inputs/holdings";
import type { SessionRef } from "@/lib/inputs/sessions";
import { day } from "@/lib/locale/formats";
import type { ReadHoldings } from "@/lib/server/clients/holdings/read-holdings";
import { saveAccountHoldingsAction, saveHoldingsAction } from "./actions";

interface HoldingsFormProps {
  /** An account, or the only one of a session's goal. */
  target: SessionRef | AccountRef;
  version: number;
  asOf: Date | null;
  assets: string[];
  holdings: Holding[];
  smallestTrade: number | null;
  defaultSmallest: number;
}

const BLANK = { symbol: "", description: "", value: 0 };

function rowsOf(holdings: Holding[]): HeldInput["holdings"] {
  return holdings.map(({ symbol, description, value, costBasis, kind }) => ({
    symbol,
    description,
    value,
    costBasis,
    kind,
  }));
}

export function HoldingsForm(props: HoldingsFormProps): ReactNode {
  const { target, version, asOf, assets, holdings, smallestTrade, defaultSmallest } = props;
  const [reading, setReading] = useState<ReadHoldings>();
  const [known, setKnown] = useState(holdings);
  const isSession = "sessionId" in target;
  const save = (input: HeldInput): ReturnType<typeof saveHoldingsAction> =>
    isSession
      ? saveHoldingsAction({ ...input, ...target })
      : saveAccountHoldingsAction({ ...input, ...target });
  const state = useActionForm({
    schema: heldSchema,
    action: (input): ReturnType<typeof saveHoldingsAction> =>
      save({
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
    defaults: { holdings: rowsOf(holdings), smallestTrade, version },
    onDone: (saved): void => {
      state.form.reset({
        ...state.form.getValues(),
        holdings: rowsOf(saved.holdings),
        version: saved.version,
        asOf: null,
      });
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
        path={
          isSession
            ? `/api/uploads/holdings/${target.sessionId}`
            : `/api/uploads/accounts/${target.custodyAccountId}`
        }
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
        <div className="grid gap-3 sm:max-w-2xl sm:grid-cols-2">
          <Input
            label="Values as of"
            type="date"
            hint={`Leave it empty for today.${asOf ? ` The newest are of ${day(asOf)}, and earlier ones do not replace them.` : ""}`}
            {...state.field("asOf", AS_OPTIONAL_TEXT)}
          />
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
