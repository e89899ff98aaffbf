import { LRUCache } from "lru-cache";
import type { History } from "@/lib/market/history";
import type { Scenarios } from "@/lib/market/scenarios";
import type { MarketSettings } from "@/lib/market/settings";
import type { ScenarioSet } from "@/lib/presentation/recommendation";
import { found } from "@/lib/server/actor";
import { db, fromJson, toJson } from "@/lib/server/database/client";
import { compute } from "@/lib/server/solver/pool";

const MOST_CACHED_RETURNS = 5_000_000;

// A scenario set never changes, so no process can hold a stale copy.
const cached = new LRUCache<string, ScenarioSet>({
  max: 200,
  maxSize: MOST_CACHED_RETURNS,
  sizeCalculation: ({ market }) => market.assets.length * market.returns.length,
});

export async function loadScenarioSet(firmId: string, id: string): Promise<ScenarioSet> {
  const key = `${firmId}/${id}`;
  const known = cached.get(key);
  if (known) return known;
  const { scenarios, horizonMonths, marketVersion } = found(
    await db().scenarioSet.findFirst({
      where: { id, firmId },
      include: { marketVersion: { select: { number: true, source: true, market: true } } },
    }),
    "market",
  );
  const { number, source, market } = marketVersion;
  const origin = { marketId: market.id, name: market.name, version: number, source };
  const set = { ...fromJson<Scenarios>(scenarios), id, horizonMonths, origin };
  cached.set(key, set);
  return set;
}

/** The scenarios of a market's latest version over one horizon, built the first time they are needed. */
export async function latestScenarioSetId(
  firmId: string,
  marketId: string,
  horizonMonths: number,
): Promise<string> {
  const version = found(
    await db().marketVersion.findFirst({
      where: { firmId, marketId },
      orderBy: { number: "desc" },
      select: { id: true, scenarioSets: { where: { horizonMonths }, select: { id: true } } },
    }),
    "market",
  );
  if (version.scenarioSets.length > 0) return version.scenarioSets[0].id;

  const { history, settings } = await db().marketVersion.findFirstOrThrow({
    where: { firmId, id: version.id },
  });
  const scenarios = await compute(
    "feasibleScenarios",
    {
      history: fromJson<History>(history),
      settings: fromJson<MarketSettings>(settings),
      horizonMonths,
    },
    { firmId, lane: "slow" },
  );
  const key = { firmId, marketVersionId: version.id, horizonMonths };
  await db().scenarioSet.createMany({
    data: { ...key, scenarios: toJson(scenarios) },
    skipDuplicates: true,
  });
  return (await db().scenarioSet.findFirstOrThrow({ where: key, select: { id: true } })).id;
}
