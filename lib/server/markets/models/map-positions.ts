import { countPosition, type Choice } from "@/lib/advice/held/count";
import { baseOf } from "@/lib/advice/held/kept";
import { mappedPartsSchema, wholly } from "@/lib/advice/held/parts";
import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { resolved } from "@/lib/market/asset-identity";
import type { Position } from "@/lib/reading/read-positions";
import { fromJson, type Transaction } from "@/lib/server/platform/database/client";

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
