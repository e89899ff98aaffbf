import { isDeepStrictEqual } from "node:util";
import { BallastError } from "@/lib/errors";
import type {
  AccountDetails,
  AccountRef,
  AddAccountInput,
  GainsCapInput,
  UpdateAccountInput,
} from "@/lib/inputs/accounts";
import { assertUnchanged } from "@/lib/inputs/before";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { lockGoal, type GoalKey } from "@/lib/server/clients/goals/find-goal";
import { found, refuseOldVersion, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Goal } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { accountsOf, findAccount } from "./find-accounts";

const MOST_ACCOUNTS = 30;

async function checked(
  tx: Transaction,
  { firmId, clientId }: Goal,
  { name = null, number = null, type = null, ownerId = null }: AccountDetails,
  id?: string,
): Promise<Required<AccountDetails>> {
  if (
    ownerId &&
    !(await tx.client.count({ where: { firmId, id: ownerId, householdId: clientId } }))
  )
    throw new BallastError(
      "invalid_input",
      "ownerId: the owner must be a partner in this household.",
    );
  const others = { firmId, number, goal: { clientId }, NOT: { id } };
  if (number && (await tx.account.count({ where: others })))
    throw new BallastError("conflict", `This client already has an account numbered ${number}.`);
  return { name, number, type, ownerId };
}

async function outdateReport(tx: Transaction, { firmId, goalId }: GoalKey): Promise<void> {
  const data = { holdingsVersion: { increment: 1 } };
  await tx.goal.updateMany({ where: { firmId, id: goalId }, data });
  await refreshGoal(tx, { firmId, goalId });
}

export async function addAccount(
  actor: Actor,
  { goalId, ...details }: AddAccountInput,
): Promise<AccountRef> {
  const key = { firmId: actor.firmId, goalId };
  return transact(async (tx) => {
    const goal = await lockGoal(tx, key);
    if ((await accountsOf(tx, key)).length >= MOST_ACCOUNTS)
      throw new BallastError("too_large", `A goal has at most ${MOST_ACCOUNTS} accounts.`);
    const data = { ...key, ...(await checked(tx, goal, details)) };
    const ref = { custodyAccountId: (await tx.account.create({ data })).id };
    await refreshGoal(tx, key);
    await audit(tx, actor, "account.added", { clientId: goal.clientId, detail: ref });
    return ref;
  });
}

export async function updateAccount(
  actor: Actor,
  { custodyAccountId, version, ...details }: UpdateAccountInput,
): Promise<{ version: number }> {
  const account = await findAccount(actor, custodyAccountId);
  const where = { firmId: actor.firmId, id: custodyAccountId };
  return transact(async (tx) => {
    const goal = await lockGoal(tx, account);
    const stored = found(await tx.account.findFirst({ where }), "account");
    refuseOldVersion(version, stored.version, "this account");
    const data = await checked(tx, goal, details, custodyAccountId);
    await tx.account.updateMany({ where, data: { ...data, version: { increment: 1 } } });
    // A report names the accounts, and its trades and its plan rest on their types.
    if (!isDeepStrictEqual(stored, { ...stored, ...data })) await outdateReport(tx, account);
    await audit(tx, actor, "account.edited", {
      clientId: goal.clientId,
      detail: { custodyAccountId },
    });
    return { version: stored.version + 1 };
  });
}

/** For one that was added by mistake. Its holdings go too, but for the copies in approvals. */
export async function removeAccount(actor: Actor, { custodyAccountId }: AccountRef): Promise<void> {
  const account = await findAccount(actor, custodyAccountId);
  const { firmId } = account;
  await transact(async (tx) => {
    const { clientId } = await lockGoal(tx, account);
    const held = await tx.valuation.count({ where: { firmId, accountId: custodyAccountId } });
    await tx.account.deleteMany({ where: { firmId, id: custodyAccountId } });
    await (held > 0 ? outdateReport(tx, account) : refreshGoal(tx, account));
    await audit(tx, actor, "account.removed", { clientId, detail: { custodyAccountId } });
  });
}

/** The cap is on all of a goal's taxed accounts together. */
export async function capGains(
  actor: Actor,
  { goalId, gainsCap = null, before }: GainsCapInput,
): Promise<{ gainsCap: number | null }> {
  const key = { firmId: actor.firmId, goalId };
  await transact(async (tx) => {
    const goal = await lockGoal(tx, key);
    if (goal.gainsCap === gainsCap) return;
    assertUnchanged({ gainsCap: goal.gainsCap }, before);
    await tx.goal.updateMany({ where: { firmId: actor.firmId, id: goalId }, data: { gainsCap } });
    await outdateReport(tx, key);
    await audit(tx, actor, gainsCap === null ? "gains.uncapped" : "gains.capped", {
      clientId: goal.clientId,
      detail: { goalId },
    });
  });
  return { gainsCap };
}
