import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import type { AccountRef } from "@/lib/inputs/accounts";
import { findAdvice } from "@/lib/server/clients/goals/find-advice";
import { loadHoldings } from "@/lib/server/clients/holdings/load-holdings";
import { usualTerms } from "@/lib/server/clients/sessions/usual-terms";
import { latestScenarioSetId, loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Goal, Valuation } from "@/lib/server/platform/database/generated/client";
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
