import { isDeepStrictEqual } from "node:util";
import { total } from "@/lib/risk/vector";
import type { GoalKey } from "@/lib/server/clients/goals/find-goal";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Account, Holding } from "@/lib/server/platform/database/generated/client";

export type HeldPosition = Pick<Holding, "symbol" | "description" | "value" | "costBasis">;

/** A fund that several accounts hold is one position. Its cost is known only if each one's is. */
export function addUp(rows: HeldPosition[]): HeldPosition[] {
  const bySymbol = new Map<string, HeldPosition>();
  for (const row of rows) {
    const key = row.symbol.toUpperCase();
    const { value = 0, costBasis = 0, ...named } = bySymbol.get(key) ?? {};
    const cost = costBasis === null || row.costBasis === null ? null : costBasis + row.costBasis;
    bySymbol.set(key, { ...row, ...named, value: value + row.value, costBasis: cost });
  }
  return [...bySymbol.values()].sort(
    (a, b) => b.value - a.value || a.symbol.localeCompare(b.symbol, "en"),
  );
}

/** From the newest valuation in `currency` of each of a goal's accounts, or of one. Largest first. */
export async function loadPositions(
  tx: Transaction,
  { firmId, goalId, currency }: GoalKey & { currency: string },
  accountId: string | null = null,
): Promise<HeldPosition[]> {
  const rows = await tx.$queryRaw<HeldPosition[]>`
    SELECT symbol, description, value, "costBasis" FROM "Holding" WHERE "valuationId" IN (
      SELECT DISTINCT ON (a.id) v.id FROM "Account" a JOIN "Valuation" v ON v."accountId" = a.id
      WHERE a."firmId" = ${firmId} AND a."goalId" = ${goalId} AND v.currency = ${currency}
        AND a.id = coalesce(${accountId}::text, a.id)
      ORDER BY a.id, v."asOf" DESC)
    ORDER BY id`;
  return addUp(rows);
}

export async function holdsJustThese(
  tx: Transaction,
  { firmId, goalId, id }: Account,
  { currency, positions }: { currency: string; positions: HeldPosition[] },
): Promise<boolean> {
  return isDeepStrictEqual(
    addUp(positions),
    await loadPositions(tx, { firmId, goalId, currency }, id),
  );
}

/**
 * Stores what an account held on one day, in place of any earlier word on that day. Says whether that
 * changed what it holds now, which an older date never does. The caller has locked the goal.
 */
export async function recordValuation(
  tx: Transaction,
  { firmId, goalId, id: accountId }: Account,
  { currency, asOf, positions }: { currency: string; asOf: Date; positions: HeldPosition[] },
): Promise<boolean> {
  const now = (): Promise<HeldPosition[]> =>
    loadPositions(tx, { firmId, goalId, currency }, accountId);
  const before = await now();
  const day = { firmId, accountId, currency, asOf };
  await tx.valuation.deleteMany({ where: day });
  const { id: valuationId } = await tx.valuation.create({
    data: { ...day, value: total(positions.map(({ value }) => value)) },
  });
  await tx.holding.createMany({
    data: positions.map((each) => ({ ...each, firmId, valuationId })),
  });
  return !isDeepStrictEqual(before, await now());
}
