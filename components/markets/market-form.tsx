import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Card } from "@/components/ui/layout";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { Waiting } from "@/components/ui/spinner";
import { AS_OPTIONAL_TEXT } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { marketFormSchema, type MarketFormInput } from "@/lib/inputs/markets";
import { day } from "@/lib/locale/formats";
import type { HistorySummary } from "@/lib/market/history-summary";
import { cashRateOf, DEFAULT_EXPECTED_RETURNS, type MarketSettings } from "@/lib/market/settings";
import type { SettingsDraft } from "@/lib/market/settings-draft";
import { unclassifiedWarning } from "@/lib/presentation/expected-returns";
import type { Action } from "@/lib/server/web/http/action";
import { AssetFields } from "./asset-fields";
import { CashFields, ClassFields, WithinClassFields } from "./bound-fields";
import { CurrencyOptions } from "./currency-options";
import { WeightFields } from "./reference-fields";
import { ReturnsCard } from "./returns-card";
import { SampleMixes } from "./sample-mixes";
import { usePreview, type PreviewAction } from "./use-preview";

interface MarketFormProps {
  summary: HistorySummary;
  settings: MarketSettings;
  /** The market that gets a new version, if this is not a new one. */
  existing?: { name: string; currency: string | null };
  /** Keeps the typing while files are read again, or a newer version comes in. */
  draft: SettingsDraft;
  /** An upload asks about the currency itself. */
  asksCurrency?: boolean;
  /** Why the form was drawn again. */
  conflict?: string;
  save: Action<MarketFormInput, { marketId: string }>;
  preview: PreviewAction;
}

/** The same settings, with what they leave unsaid spelled out for the form's fields. */
function spelledOut(settings: MarketSettings): MarketSettings {
  const { cash, expectedReturns = { ...DEFAULT_EXPECTED_RETURNS, source: "history" } } = settings;
  return {
    ...settings,
    expectedReturns: { ...expectedReturns, cashRate: cash ? undefined : cashRateOf(settings) },
  };
}

/** From a history to a market: its assets, dates, fees, bounds and rates. */
export function MarketForm({
  summary,
  settings,
  existing,
  draft,
  asksCurrency,
  conflict,
  save,
  preview,
}: MarketFormProps): ReactNode {
  const router = useRouter();
  // The form is mounted afresh for each reading of an upload, and for each version.
  const [{ offered, columns, defaults }] = useState(() => {
    const offered = { name: existing?.name ?? "", settings: spelledOut(settings) };
    const columns = summary.assets.map(({ name }) => name);
    return { offered, columns, defaults: draft.apply(offered, columns) };
  });
  const state = useActionForm({
    schema: marketFormSchema,
    action: save,
    defaults,
    onDone: ({ marketId }) => {
      router.push(`/markets/${marketId}`);
      router.refresh();
    },
  });
  const { form } = state;
  useEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        callback: ({ values }) => draft.record(offered, structuredClone(values), columns),
      }),
    [form, draft, offered, columns],
  );
  const isHistory = !summary.assumptions;
  const [first, last] = summary.span;
  const typed = useWatch({ control: state.form.control, name: "settings" });
  const { data, busy, error, fault, update } = usePreview(preview, typed, summary);
  const unclassified = unclassifiedWarning(typed);
  return (
    <Form state={state} submitLabel={existing ? "Save as a new version" : "Save market"}>
      <Card
        title="Assets and rates"
        lead={
          isHistory
            ? "Give an asset an expected return only where your firm has its own."
            : "Expected returns here are means. Changing one changes the assumptions too."
        }
      >
        <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
          {!existing && (
            <div className="sm:col-span-2">
              <Input label="Market name" autoComplete="off" {...state.field("name")} />
            </div>
          )}
          {asksCurrency && isHistory && (
            <Select
              label="Currency of the figures"
              hint="Naming it converts nothing. To convert, use New data."
              {...state.field("settings.currency", AS_OPTIONAL_TEXT)}
            >
              {!existing?.currency && <option value="">Not stated</option>}
              <CurrencyOptions also={existing?.currency} />
            </Select>
          )}
          {isHistory && (
            <>
              <Input
                label="Use history from"
                type="date"
                hint={`Empty for ${day(first)}.`}
                {...state.field("settings.from", AS_OPTIONAL_TEXT)}
              />
              <Input
                label="Use history to"
                type="date"
                hint={`Empty for ${day(last)}.`}
                {...state.field("settings.to", AS_OPTIONAL_TEXT)}
              />
            </>
          )}
        </div>
        <AssetFields state={state} columns={columns} />
        <CashFields state={state} />
        {unclassified && <Notice tone="caution">{unclassified}</Notice>}
      </Card>
      {isHistory && (
        <ReturnsCard
          state={state}
          settings={typed}
          rows={update ? undefined : data?.expectedReturns}
        />
      )}
      <Card
        title="Bounds"
        lead="The defaults leave stocks, bonds and cash free, so that the boldest and the most cautious client are both served."
      >
        <ClassFields state={state} />
        <WithinClassFields state={state} />
        {!isHistory && <WeightFields state={state} settings={typed} />}
      </Card>
      <Card
        title="What clients would get"
        lead="The best mixes of three sample clients, over one year, on these settings."
      >
        {fault && <Notice tone="caution">{fault}. The mixes return once that is put right.</Notice>}
        <ErrorNotice message={error} />
        {update && (
          <Button variant="secondary" onClick={update}>
            Work out the returns and mixes
          </Button>
        )}
        {data && !update && !fault && (
          <div aria-busy={busy}>
            <SampleMixes mixes={data.mixes} />
          </div>
        )}
        <div className="min-h-6">{busy && <Waiting>Working out the mixes…</Waiting>}</div>
      </Card>
      {!state.error && !state.busy && <ErrorNotice message={conflict} />}
    </Form>
  );
}
