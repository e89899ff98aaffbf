"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Input, Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_MONEY, AS_NUMBER } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { horizon, month } from "@/lib/format/dates";
import { percent } from "@/lib/format/numbers";
import { CURRENCIES, HORIZONS } from "@/lib/inputs/fields";
import { openSessionSchema } from "@/lib/inputs/sessions";
import type { MarketSummary } from "@/lib/server/markets/list-markets";
import { openSessionAction } from "../actions";

function MarketHint({ id, builtIn, source, lastDate, cashRate }: MarketSummary): ReactNode {
  return (
    <>
      {builtIn ? source : `Its data ends in ${month(lastDate)}.`}{" "}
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
  markets,
}: {
  clientId: string;
  markets: MarketSummary[];
}): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: openSessionSchema,
    action: openSessionAction,
    defaults: {
      clientId,
      currency: "USD",
      horizonMonths: 12,
      marketId: markets[markets.length - 1].id,
    },
    onDone: ({ sessionId }) => router.push(`/sessions/${sessionId}`),
  });
  const marketId = useWatch({ control: state.form.control, name: "marketId" });
  const market = markets.find(({ id }) => id === marketId);
  return (
    <Form state={state} submitLabel="Open session">
      <div className="grid grid-cols-[1fr_7rem] gap-3">
        <Input
          label="Amount"
          inputMode="numeric"
          autoComplete="off"
          placeholder="250,000"
          {...state.field("amount", AS_MONEY)}
        />
        <Select label="Currency" {...state.field("currency")}>
          {CURRENCIES.map((code) => (
            <option key={code}>{code}</option>
          ))}
        </Select>
      </div>
      <Select
        label="Horizon"
        hint="The span of each gain and loss that the client is shown. One year suits most people, even long-term savers."
        {...state.field("horizonMonths", AS_NUMBER)}
      >
        {HORIZONS.map((months) => (
          <option key={months} value={months}>
            {horizon(months).replace("one", "1")}
          </option>
        ))}
      </Select>
      <Select
        label="Market"
        hint={market && <MarketHint {...market} />}
        {...state.field("marketId")}
      >
        {markets.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
    </Form>
  );
}
