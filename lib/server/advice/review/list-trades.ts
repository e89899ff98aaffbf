import { stringify } from "csv-stringify/sync";
import { partsOf } from "@/lib/advice/held/parts";
import type { SymbolTrade, TradeList } from "@/lib/advice/held/trade-list";
import { tradeList } from "@/lib/advice/held/trades";
import type { Holding } from "@/lib/advice/holdings";
import { BallastError } from "@/lib/errors";
import type { SessionRef } from "@/lib/inputs/sessions";
import { describeParts } from "@/lib/presentation/parts";
import { findGoal } from "@/lib/server/clients/goals/find-goal";
import { loadHoldings } from "@/lib/server/clients/holdings/load-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import type { Recommended } from "./find-reviewed";

export async function tradesFrom(
  actor: Actor,
  { session, recommendation }: Recommended,
  holdings: Holding[],
): Promise<TradeList | null> {
  const { smallestTrade } = await findGoal(actor, session.goalId);
  return tradeList(holdings, recommendation, smallestTrade ?? undefined);
}

async function findTrades(actor: Actor, input: SessionRef): Promise<Recommended & TradeList> {
  const { recommendation, ...found } = await getSession(actor, input);
  if (!recommendation) {
    throw new BallastError("conflict", "This session has no recommendation to trade to yet.");
  }
  const detail = { ...found, recommendation };
  const holdings = await loadHoldings(db(), detail.session, detail.scenarioSet);
  const list = await tradesFrom(actor, detail, holdings);
  if (!list) throw new BallastError("conflict", "Record what this goal holds first.");
  return { ...detail, ...list };
}

/** From today's holdings to the session's recommendation. */
export async function listTrades(
  actor: Actor,
  input: SessionRef,
): Promise<TradeList & { recommendationId: string; currency: string }> {
  const { session, recommendation, scenarioSet, respondents, ...list } = await findTrades(
    actor,
    input,
  );
  return { ...list, recommendationId: recommendation.id, currency: session.currency };
}

const COLUMNS: Record<string, (trade: SymbolTrade, currency: string) => string | number | null> = {
  Action: ({ change }) => (change > 0 ? "Buy" : "Sell"),
  Symbol: ({ symbol }) => symbol,
  Description: ({ description }) => description,
  "Counts as": (trade) => describeParts(partsOf(trade)),
  Amount: ({ change }) => Math.abs(change),
  Currency: (_, currency) => currency,
  "Held before": ({ held }) => held,
  "Held after": ({ held, change }) => held + change,
  "Gain realised": ({ gain }) => gain,
};

/** A spreadsheet runs text that starts like this. Numbers are spared, so that a loss stays a number. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

export async function exportTrades(actor: Actor, input: SessionRef): Promise<File> {
  const { session, recommendation, trades } = await findTrades(actor, input);
  const { id: sessionId, clientId, currency, client, status } = session;
  const rows = trades
    .filter(({ change }) => change !== 0)
    .map((trade) => Object.values(COLUMNS).map((cell) => cell(trade, currency)));
  const csv = stringify([Object.keys(COLUMNS), ...rows], {
    bom: true,
    // Or a spreadsheet that splits at semicolons could start a cell mid-name.
    quoted_string: true,
    cast: { string: (text) => (FORMULA.test(text) ? `'${text}` : text) },
  });
  await audit(db(), actor, "trades.exported", {
    clientId,
    sessionId,
    detail: { recommendationId: recommendation.id },
  });
  const name = `${client.name} trades${status === "approved" ? "" : " (not approved)"}.csv`;
  return new File([csv], name, { type: "text/csv; charset=utf-8" });
}
