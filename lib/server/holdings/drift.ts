import type { ScenarioSet } from "@/lib/presentation/recommendation";
import { total } from "@/lib/risk/vector";
import type { Transaction } from "@/lib/server/database/client";

/**
 * The share of a client's holdings that would have to be sold to reach `weights`, or null where
 * none are recorded. A holding that maps to no asset counts as one to sell.
 */
export async function holdingsDrift(
  tx: Transaction,
  { firmId, clientId }: { firmId: string; clientId: string },
  { market, origin }: ScenarioSet,
  weights: number[],
): Promise<number | null> {
  const holdings = await tx.holding.findMany({ where: { firmId, clientId } });
  const whole = total(holdings.map(({ value }) => value));
  if (whole <= 0) return null;
  const mappings = await tx.symbolMapping.findMany({
    where: {
      firmId,
      marketId: origin.marketId,
      symbol: { in: holdings.map(({ symbol }) => symbol) },
    },
  });
  const assetOf = new Map(mappings.map(({ symbol, asset }) => [symbol, asset]));
  const kept = market.assets.map((asset, i) => {
    const held = total(
      holdings.filter(({ symbol }) => assetOf.get(symbol) === asset).map(({ value }) => value),
    );
    return Math.min(held / whole, weights[i]);
  });
  return 1 - total(kept);
}
