import { stringify } from "csv-stringify/sync";
import { partsOf } from "@/lib/advice/held/parts";
import type { SymbolTrade, TradeList } from "@/lib/advice/held/trade-list";
import { BallastError } from "@/lib/errors";
import type { SessionRef } from "@/lib/inputs/sessions";
import { accountTitle } from "@/lib/presentation/accounts";
import { describeParts } from "@/lib/presentation/parts";
import { byAccount, type AccountTrades } from "@/lib/presentation/trades";
import { summariseAccounts } from "@/lib/server/clients/accounts/find-accounts";
import { addUp, loadPositions } from "@/lib/server/clients/accounts/valuations";
import { findGoal } from "@/lib/server/clients/goals/find-goal";
import { countHoldings } from "@/lib/server/clients/holdings/load-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import { compute } from "@/lib/server/platform/solver/pool";
import type { Recommended } from "./find-reviewed";

/** Null where the goal holds nothing. */
export async function tradesFrom(
  actor: Actor,
  { session, recommendation }: Recommended,
): Promise<TradeList | null> {
  const { firmId, goalId } = session;
  const { scenarioSet, weights, amount, currency, findings } = recommendation;
  const { smallestTrade, gainsCap } = await findGoal(actor, goalId);
  const accounts = await Promise.all(
    (await summariseAccounts(firmId, { goalId })).map(async (account) => ({
      id: account.id,
      title: accountTitle(account),
      number: account.number,
      type: account.type,
      positions: await loadPositions(db(), session, account.id),
    })),
  );
  const together = addUp(accounts.flatMap(({ positions }) => positions));
  if (together.length === 0) return null;
  return compute(
    "tradeList",
    {
      holdings: await countHoldings(db(), session, scenarioSet, together),
      target: { scenarioSet, weights, amount, currency, findings },
      terms: {
        accounts,
        smallestTrade: smallestTrade ?? undefined,
        gainsCap: gainsCap ?? undefined,
      },
    },
    { firmId, lane: "slow" },
  );
}

async function findTrades(actor: Actor, input: SessionRef): Promise<Recommended & TradeList> {
  const { recommendation, ...found } = await getSession(actor, input);
  if (!recommendation) {
    throw new BallastError("conflict", "This session has no recommendation to trade to yet.");
  }
  const detail = { ...found, recommendation };
  const list = await tradesFrom(actor, detail);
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

interface Row extends SymbolTrade {
  currency: string;
  account: AccountTrades;
  isFirst: boolean;
}

const COLUMNS: Record<string, (row: Row) => string | number | null> = {
  Action: ({ change }) => (change > 0 ? "Buy" : "Sell"),
  Symbol: ({ symbol }) => symbol,
  Description: ({ description }) => description,
  "Counts as": (trade) => describeParts(partsOf(trade)),
  Amount: ({ change }) => Math.abs(change),
  Currency: ({ currency }) => currency,
  "Held before": ({ held }) => held,
  "Held after": ({ held, change }) => held + change,
  "Gain realised": ({ gain }) => gain,
  Account: ({ account }) => account.title,
  "Account number": ({ account }) => account.number,
  // Once an account, so that the column sums to the buys less the sales. A row of its own would read as an order.
  "New money in the account": ({ account, isFirst }) => (isFirst ? account.newMoney : null),
};

/** A spreadsheet runs text that starts like this. Numbers are spared, so that a loss stays a number. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

export async function exportTrades(actor: Actor, input: SessionRef): Promise<File> {
  const { session, recommendation, ...list } = await findTrades(actor, input);
  const { id: sessionId, clientId, currency, client, status } = session;
  const rows = byAccount(list).flatMap((account) =>
    account.trades
      .filter(({ change }) => change !== 0)
      .map((trade, k) => ({ ...trade, currency, account, isFirst: k === 0 }))
      .map((row) => Object.values(COLUMNS).map((cell) => cell(row))),
  );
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
