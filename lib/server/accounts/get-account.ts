import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import type { AccountRef } from "@/lib/inputs/accounts";
import { found, type Actor } from "@/lib/server/actor";
import { db } from "@/lib/server/database/client";
import type { Goal, Valuation } from "@/lib/server/database/generated/client";
import { findAdvice } from "@/lib/server/goals/find-advice";
import { loadHoldings } from "@/lib/server/holdings/load-holdings";
import { latestScenarioSetId, loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { usualTerms } from "@/lib/server/sessions/usual-terms";
import { findAccount, summariseAccounts, type AccountSummary } from "./find-accounts";

export interface AccountDetail {
  account: AccountSummary;
  goal: Goal;
  /** The goal's, or until it has terms the account's own, or the firm's usual one. */
  currency: string;
  /** The market on which its holdings are counted. */
  set: ScenarioSet;
  holdings: Holding[];
  /** Newest first. */
  valuations: Valuation[];
}

export async function getAccount(
  actor: Actor,
  { custodyAccountId: id }: AccountRef,
): Promise<AccountDetail> {
  const { firmId, goalId, goal } = await findAccount(actor, id);
  const [[summary], usual, advice, valuations] = await Promise.all([
    summariseAccounts(firmId, { id }),
    usualTerms(actor),
    findAdvice({ firmId, goalId }),
    db().valuation.findMany({ where: { firmId, accountId: id }, orderBy: { asOf: "desc" } }),
  ]);
  const account = found(summary, "account");
  const currency = goal.currency ?? account.currency ?? usual.currency;
  const set = await loadScenarioSet(
    firmId,
    advice?.session.scenarioSetId ??
      (await latestScenarioSetId(firmId, goal.marketId ?? usual.marketId, usual.horizonMonths)),
  );
  const holder = { firmId, goalId, currency, keeps: advice?.session.keeps ?? [] };
  const holdings = await loadHoldings(db(), holder, set, id);
  return { account, goal, currency, set, holdings, valuations };
}
