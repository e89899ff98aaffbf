import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { BallastError } from "@/lib/errors";
import type { AccountHoldingsInput } from "@/lib/inputs/accounts";
import type { HeldInput, HoldingsInput } from "@/lib/inputs/holdings";
import { accountsOf } from "@/lib/server/clients/accounts/find-accounts";
import { getAccount } from "@/lib/server/clients/accounts/get-account";
import { holdsJustThese, recordValuation } from "@/lib/server/clients/accounts/valuations";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { lockGoal } from "@/lib/server/clients/goals/find-goal";
import { findSession } from "@/lib/server/clients/sessions/find-session";
import { today } from "@/lib/server/firm/today";
import { checkAssets, rememberChoices } from "@/lib/server/markets/models/remember-choices";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { found, refuseOldVersion, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import type { Account } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { holderOf, loadHoldings, type Holder } from "./load-holdings";

const DAY_MS = 24 * 3_600_000;

export interface SavedHoldings {
  /** What the account holds now, as it is now counted. */
  holdings: Holding[];
  version: number;
}

interface Target extends Holder {
  set: ScenarioSet;
  /** Without one, the goal's only account. */
  accountId?: string;
  sessionId?: string;
}

/** A goal gets its first account when its first holdings are recorded. */
async function accountFor(
  tx: Transaction,
  { firmId, goalId, accountId }: Target,
): Promise<Account> {
  const accounts = await accountsOf(tx, { firmId, goalId });
  if (accountId)
    return found(
      accounts.find(({ id }) => id === accountId),
      "account",
    );
  if (accounts.length > 1) {
    throw new BallastError(
      "conflict",
      "This goal has several accounts. Record each one's holdings on that account.",
    );
  }
  return accounts.at(0) ?? tx.account.create({ data: { firmId, goalId } });
}

/** Undated holdings are the newest, even if the firm has since moved to an earlier time zone. */
async function dateOf(
  tx: Transaction,
  { firmId, id }: Account,
  given?: string | null,
): Promise<Date> {
  if (given) {
    // A day's grace, since the advisor may be in a zone ahead of the firm's.
    if (Date.parse(given) <= today().getTime() + DAY_MS) return new Date(given);
    throw new BallastError("invalid_input", "asOf: holdings cannot be dated in the future.");
  }
  const where = { firmId, accountId: id };
  const { _max } = await tx.valuation.aggregate({ where, _max: { asOf: true } });
  return new Date(Math.max(Number(today()), Number(_max.asOf)));
}

async function save(actor: Actor, target: Target, input: HeldInput): Promise<SavedHoldings> {
  const { firmId, goalId, currency, set, sessionId } = target;
  const { holdings, smallestTrade } = input;
  checkAssets(set, holdings);
  const positions = holdings.map(({ symbol, description, value, costBasis = null }) => ({
    symbol,
    description,
    value,
    costBasis,
  }));
  const account = await transact(async (tx) => {
    const goal = await lockGoal(tx, target);
    const before = await accountFor(tx, target);
    const asOf = await dateOf(tx, before, input.asOf);
    // Saving what a symbol counts as must not pass old values off as today's.
    const isRepeat = !input.asOf && (await holdsJustThese(tx, before, { currency, positions }));
    const hasMoved =
      !isRepeat && (await recordValuation(tx, before, { currency, asOf, positions }));
    const isNewSmallest = smallestTrade !== undefined && smallestTrade !== goal.smallestTrade;
    // A repeat is no conflict, and outdates no report.
    const increment = Number(hasMoved || isNewSmallest);
    if (increment) refuseOldVersion(input.version, before.holdingsVersion, "these holdings");
    const data = { holdingsVersion: { increment } };
    await tx.goal.updateMany({ where: { firmId, id: goalId }, data: { ...data, smallestTrade } });
    await rememberChoices(tx, actor, set, holdings);
    await refreshGoal(tx, target);
    await audit(tx, actor, "holdings.recorded", {
      clientId: goal.clientId,
      sessionId,
      detail: { custodyAccountId: before.id, count: holdings.length },
    });
    return tx.account.update({ where: { firmId, id: before.id }, data });
  });
  return {
    holdings: await loadHoldings(db(), target, set, account.id),
    version: account.holdingsVersion,
  };
}

/** Records what the one account of a session's goal holds in the session's currency. */
export async function saveHoldings(actor: Actor, input: HoldingsInput): Promise<SavedHoldings> {
  const session = await findSession(actor, input.sessionId);
  const set = await loadScenarioSet(session.firmId, session.scenarioSetId);
  return save(actor, { ...(await holderOf(actor, session)), set, sessionId: session.id }, input);
}

export async function saveAccountHoldings(
  actor: Actor,
  input: AccountHoldingsInput,
): Promise<SavedHoldings> {
  const { account, goal, set, currency: usual } = await getAccount(actor, input);
  const { currency = usual } = input;
  if (goal.currency && currency !== goal.currency) {
    throw new BallastError(
      "invalid_input",
      `currency: this goal is in ${goal.currency}, and Ballast knows no exchange rates.`,
    );
  }
  const { firmId, goalId, id: accountId } = account;
  return save(actor, { firmId, goalId, accountId, currency, keeps: [], set }, input);
}
