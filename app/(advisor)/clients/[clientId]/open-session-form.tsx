"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CurrencyNotice } from "@/components/session/currency-notice";
import { CurrencySelect, HorizonSelect, MarketSelect } from "@/components/session/term-selects";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_MONEY, AS_NUMBER } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { month, numeral, percent } from "@/lib/locale/formats";
import { openSessionSchema, type SessionTerms } from "@/lib/inputs/sessions";
import type { MarketSummary } from "@/lib/server/markets/list-markets";
import { openSessionAction } from "../actions";
import { SurveyOptions } from "./survey-options";

function MarketHint({ id, kind, builtIn, source, lastDate, cashRate }: MarketSummary): ReactNode {
  return (
    <>
      {builtIn || kind === "assumptions" ? source : `Its data ends in ${month(lastDate)}.`}{" "}
      <Link href={`/markets/${id}`} className="link">
        {cashRate === null ? "It holds no cash" : `Cash earns ${percent(cashRate, 2)} a year`}:
        change this
      </Link>
      .
    </>
  );
}

export function OpenSessionForm({
  clientId,
  goalId,
  terms,
  held,
  markets,
}: {
  clientId: string;
  goalId?: string;
  terms: SessionTerms;
  /** What the goal's accounts hold, where that is recorded. */
  held?: number;
  markets: MarketSummary[];
}): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: openSessionSchema,
    action: openSessionAction,
    defaults: { clientId, goalId, ...terms, amount: held },
    onDone: ({ sessionId }) => router.push(`/sessions/${sessionId}`),
  });
  const [marketId, currency] = useWatch({
    control: state.form.control,
    name: ["marketId", "currency"],
  });
  const market = markets.find(({ id }) => id === marketId);
  return (
    <Form state={state} submitLabel="Open session">
      <div className="grid grid-cols-[1fr_7rem] gap-3">
        <Input
          label="Amount"
          inputMode="numeric"
          autoComplete="off"
          placeholder={numeral(250_000)}
          {...state.field("amount", AS_MONEY)}
        />
        <CurrencySelect {...state.field("currency")} />
      </div>
      <HorizonSelect
        hint="The span of each gain and loss that the client is shown. One year suits most people, even long-term savers."
        {...state.field("horizonMonths", AS_NUMBER)}
      />
      <MarketSelect
        markets={markets}
        hint={market && <MarketHint {...market} />}
        {...state.field("marketId")}
      />
      <CurrencyNotice markets={markets} typed={{ marketId, currency }} />
      <SurveyOptions state={state} />
    </Form>
  );
}
