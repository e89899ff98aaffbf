import { pageOf, type Paging } from "@/lib/inputs/lists";
import { OLDEST_FIRST, type GoalKey } from "@/lib/server/clients/goals/find-goal";
import { found, type Actor } from "@/lib/server/platform/actor";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import type {
  Account,
  Goal,
  Prisma,
  Valuation,
} from "@/lib/server/platform/database/generated/client";

export type AccountRow = Account & { goal: Goal };

export interface AccountSummary extends Account {
  clientId: string;
  owner: { name: string } | null;
  /** Of its newest valuation. Null until it has one. */
  value: number | null;
  currency: string | null;
  asOf: Date | null;
}

export async function findAccount({ firmId }: Actor, id: string): Promise<AccountRow> {
  const where = { firmId, id };
  return found(await db().account.findFirst({ where, include: { goal: true } }), "account");
}

export function accountsOf(tx: Transaction, { firmId, goalId }: GoalKey): Promise<Account[]> {
  return tx.account.findMany({ where: { firmId, goalId }, orderBy: OLDEST_FIRST });
}

export async function summariseAccounts(
  firmId: string,
  where: Prisma.AccountWhereInput,
  page?: Paging,
): Promise<AccountSummary[]> {
  const accounts = await db().account.findMany({
    where: { ...where, firmId },
    include: { goal: { select: { clientId: true } }, owner: { select: { name: true } } },
    orderBy: OLDEST_FIRST,
    ...(page && pageOf(page)),
  });
  const newest = await db().$queryRaw<Valuation[]>`
    SELECT DISTINCT ON ("accountId") * FROM "Valuation"
    WHERE "firmId" = ${firmId} AND "accountId" = ANY (${accounts.map(({ id }) => id)})
    ORDER BY "accountId", "asOf" DESC, id DESC`;
  return accounts.map(({ goal, ...account }) => {
    const last = newest.find(({ accountId }) => accountId === account.id);
    const { value = null, currency = null, asOf = null } = last ?? {};
    return { ...account, ...goal, value, currency, asOf };
  });
}

/** Oldest first. */
export async function listAccounts(
  { firmId }: Actor,
  { clientId, goalId, ...paging }: Paging & { clientId?: string; goalId?: string },
): Promise<{ accounts: AccountSummary[]; total: number }> {
  const where = { firmId, goalId, goal: clientId ? { clientId } : undefined };
  const [accounts, total] = await Promise.all([
    summariseAccounts(firmId, where, paging),
    db().account.count({ where }),
  ]);
  return { accounts, total };
}
