"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CurrencyOptions } from "@/components/markets/currency-options";
import { Input, Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Card } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { PercentInput } from "@/components/ui/percent-input";
import { useActionForm } from "@/components/ui/use-action-form";
import { addAssumedMarketSchema, type AssumptionsFormInput } from "@/lib/inputs/assumptions";
import { currencyFault } from "@/lib/market/assumptions/standard-table";
import type { Worksheet } from "@/lib/market/assumptions/worksheet";
import type { Filled } from "@/lib/reading/assumptions/fill-worksheet";
import type { Action } from "@/lib/server/web/http/action";
import { AssetRows } from "./asset-rows";
import { CorrelationsCard } from "./correlations-card";
import { PasteCard } from "./paste-card";

interface Props {
  worksheet: Worksheet;
  /** The market that gets a new version, if this is not a new one. */
  existing?: { name: string };
  save: Action<AssumptionsFormInput, { marketId: string }>;
}

export function AssumptionsForm({ worksheet, existing, save }: Props): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: addAssumedMarketSchema,
    action: save,
    defaults: { name: existing?.name ?? "", assumptions: worksheet },
    onDone: ({ marketId }) => {
      router.push(`/markets/${marketId}`);
      router.refresh();
    },
  });
  const { form } = state;
  const { control } = form;
  const [source, currency] = useWatch({
    control,
    name: ["assumptions.source", "assumptions.currency"],
  });
  const mismatch = currencyFault(source, currency);
  // What was said of the last table, such as a repair, is not true of the next.
  const [tables, setTables] = useState(0);

  function fill({ assets, correlations, cashRate }: Filled, isNewTable: boolean): void {
    const { name, assumptions } = form.getValues();
    const unsaid = isNewTable ? { source: "", asOf: "", basis: "" as never } : {};
    const figures = { assets, correlations, cashRate: cashRate ?? assumptions.cashRate };
    form.reset({ name, assumptions: { ...assumptions, ...figures, ...unsaid } });
    setTables(tables + 1);
  }

  return (
    <Form state={state} submitLabel={existing ? "Save as a new version" : "Save market"}>
      <PasteCard known={worksheet.assets} onFill={fill} />
      <Card title="Source and date" lead="Clients read these in their report.">
        <div className="grid gap-3 sm:grid-cols-3">
          {!existing && <Input label="Market name" autoComplete="off" {...state.field("name")} />}
          <div className={existing ? "sm:col-span-3" : "sm:col-span-2"}>
            <Input label="Source" autoComplete="off" {...state.field("assumptions.source")} />
          </div>
          <Input label="Date of the figures" type="date" {...state.field("assumptions.asOf")} />
          <Select label="Currency" {...state.field("assumptions.currency")}>
            <CurrencyOptions also={worksheet.currency} />
          </Select>
          <PercentInput
            label="Cash rate, %"
            control={control}
            name="assumptions.cashRate"
            empty={NaN}
          />
        </div>
        {mismatch && <Notice tone="caution">{mismatch}</Notice>}
      </Card>
      <Card title="Returns and volatilities" lead="Yearly, before fees and inflation.">
        <div className="max-w-xl">
          <Select
            label="Are these returns compound or means?"
            hint="For stocks, the mean is over a point higher. Most published forecasts are compound."
            {...state.field("assumptions.basis")}
          >
            <option value="">Choose</option>
            <option value="compound">Compound (geometric, annualized)</option>
            <option value="mean">Means (arithmetic)</option>
          </Select>
        </div>
        <AssetRows state={state} saved={existing ? worksheet.assets : []} />
      </Card>
      <CorrelationsCard key={tables} state={state} />
    </Form>
  );
}
