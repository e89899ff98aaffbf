import { keepsSchema, keptShareOf } from "@/lib/advice/adjustments";
import { countPosition, type Choice } from "@/lib/advice/held/count";
import { baseOf } from "@/lib/advice/held/kept";
import { mappedPartsSchema, wholly } from "@/lib/advice/held/parts";
import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { resolved } from "@/lib/market/asset-identity";
import type { Position } from "@/lib/reading/read-positions";
import { loadPositions } from "@/lib/server/accounts/valuations";
import { findClientGoal } from "@/lib/server/goals/find-goal";
import type { Actor } from "@/lib/server/actor";
import { db, fromJson, type Transaction } from "@/lib/server/database/client";
import type { Session } from "@/lib/server/database/generated/client";

export type Holder = Pick<Session, "firmId" | "goalId" | "currency" | "keeps">;

/** Through a partner's session, the holdings are the partner's own and not the household's. */
export async function holderOf(
  actor: Actor,
  { firmId, clientId, goalId, currency, keeps, jointSessionId }: Session,
): Promise<Holder & { clientId: string }> {
  const own = jointSessionId && (await findClientGoal(db(), actor, { clientId })).id;
  return { firmId, clientId, goalId: own || goalId, currency, keeps };
}

/** From a file, a form or the database. */
type Unmapped = Omit<Position, "costBasis" | "currency"> & {
  costBasis?: number | null;
  keptShare?: number;
};

/** Brokers and people differ on letter case. */
export const symbolKey = (symbol: string): string => symbol.toUpperCase();

export async function loadMappings(
  tx: Transaction,
  firmId: string,
  { origin: { marketId }, assets }: ScenarioSet,
  positions: { symbol: string }[],
): Promise<Map<string, Choice>> {
  const symbols = positions.map(({ symbol }) => symbolKey(symbol));
  const rows = await tx.symbolMapping.findMany({
    where: { firmId, marketId, symbol: { in: symbols } },
  });
  return new Map(
    rows.map(({ symbol, asset, parts, kind }) => [
      symbol,
      {
        parts: parts
          ? fromJson(mappedPartsSchema, parts).map((part) => resolved(part, assets))
          : wholly(asset),
        kind,
      },
    ]),
  );
}

/** Says what each position counts as, on this market and for this firm. */
export async function mapPositions(
  tx: Transaction,
  firmId: string,
  set: ScenarioSet,
  positions: Unmapped[],
): Promise<Holding[]> {
  if (positions.length === 0) return [];
  const mappings = await loadMappings(tx, firmId, set, positions);
  const { assets } = baseOf(set);
  const year = new Date().getUTCFullYear();
  return positions.map((position) => {
    const { symbol, description, value, costBasis = null, keptShare = 0 } = position;
    const counted = countPosition(position, mappings.get(symbolKey(symbol)), assets, year);
    return { symbol, description, value, ...counted, costBasis, keptShare };
  });
}

/** What a goal's accounts hold together, or what one of them holds. */
export async function loadHoldings(
  tx: Transaction,
  holder: Holder,
  set: ScenarioSet,
  accountId?: string,
): Promise<Holding[]> {
  const keeps = fromJson(keepsSchema, holder.keeps);
  const positions = await loadPositions(tx, holder, accountId);
  const marked = positions.map((each) => ({ ...each, keptShare: keptShareOf(each, keeps) }));
  return mapPositions(tx, holder.firmId, set, marked);
}
