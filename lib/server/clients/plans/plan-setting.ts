import type { PlanAccount } from "@/lib/planning/tax";
import type { DatedTerms, PlanTerms } from "@/lib/planning/terms";
import { accountTitle } from "@/lib/presentation/accounts";
import { OLDEST_FIRST } from "@/lib/server/clients/goals/find-goal";
import { db } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";

export type Planned = Pick<Session, "firmId" | "goalId" | "currency">;

/** At their newest valuations in the plan's currency. A holding of unknown cost has no gain so far. */
async function loadPlanAccounts({ firmId, goalId, currency }: Planned): Promise<PlanAccount[]> {
  const [accounts, values] = await Promise.all([
    db().account.findMany({
      where: { firmId, goalId },
      include: { owner: { select: { name: true } } },
      orderBy: OLDEST_FIRST,
    }),
    db().$queryRaw<{ id: string; value: number; cost: number }[]>`
      SELECT DISTINCT ON (a.id) a.id, v.value,
        (SELECT coalesce(sum(coalesce(h."costBasis", h.value)), 0) FROM "Holding" h
          WHERE h."valuationId" = v.id) AS cost
      FROM "Account" a JOIN "Valuation" v ON v."accountId" = a.id
      WHERE a."firmId" = ${firmId} AND a."goalId" = ${goalId} AND v.currency = ${currency}
      ORDER BY a.id, v."asOf" DESC`,
  ]);
  return accounts.map((account) => {
    const { id, type } = account;
    const { value = 0, cost = 0 } = values.find((row) => row.id === id) ?? {};
    const [amount, costBasis] = [value, cost].map((sum) => Math.max(0, sum));
    return { id, name: accountTitle(account), type, amount, costBasis };
  });
}

/** The household's two names, that of `personId` first. Undefined where it is neither of them. */
async function loadNames(
  { firmId, goalId }: Planned,
  personId?: string,
): Promise<string[] | undefined> {
  if (!personId) return undefined;
  const partners = await db().client.findMany({
    where: { firmId, household: { goals: { some: { id: goalId } } } },
    select: { id: true, name: true },
  });
  const own = partners.find(({ id }) => id === personId);
  return own && [own, ...partners.filter((other) => other !== own)].map(({ name }) => name);
}

/** What the goal's other records say of a plan. None of it is stored with the plan, so none goes stale. */
export async function loadSetting(
  planned: Planned,
  { personId }: Pick<PlanTerms, "personId">,
): Promise<Required<Pick<DatedTerms, "accounts">> & Pick<DatedTerms, "names">> {
  const [accounts, names] = await Promise.all([
    loadPlanAccounts(planned),
    loadNames(planned, personId),
  ]);
  return { accounts, ...(names && { names }) };
}
