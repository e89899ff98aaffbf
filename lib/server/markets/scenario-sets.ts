import { LRUCache } from "lru-cache";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { numberLocale } from "@/lib/format/conventions";
import { conventions } from "@/lib/locale/current";
import { idOf } from "@/lib/market/asset-identity";
import { isResampled } from "@/lib/market/blocks";
import { currencyOf } from "@/lib/market/funds/market-currency";
import { historySchema } from "@/lib/market/history";
import { historySummarySchema } from "@/lib/market/history-summary";
import { scenariosSchema } from "@/lib/market/scenarios";
import { storedSettingsSchema } from "@/lib/market/settings";
import { describeGenerated } from "@/lib/presentation/assumed";
import { describeAssumptions } from "@/lib/presentation/assumptions";
import { describeProvenance } from "@/lib/presentation/funds";
import { found } from "@/lib/server/platform/actor";
import { db, fromJson, toJson, type Transaction } from "@/lib/server/platform/database/client";
import { compute } from "@/lib/server/platform/solver/pool";

const MOST_CACHED_RETURNS = 5_000_000;

// A scenario set never changes. Its market's name can, so that is read afresh each time.
const cached = new LRUCache<string, ScenarioSet>({
  max: 200,
  maxSize: MOST_CACHED_RETURNS,
  sizeCalculation: ({ market }) => market.assets.length * market.returns.length,
});

export async function loadScenarioSet(
  firmId: string,
  id: string,
  tx: Transaction = db(),
): Promise<ScenarioSet> {
  // Its assumptions are sentences, with figures in the firm's locale.
  const key = `${firmId}/${id}/${numberLocale(conventions())}`;
  const known = cached.get(key);
  if (known) {
    const where = { firmId, id: known.origin.marketId };
    const { name } = found(await tx.market.findFirst({ where, select: { name: true } }), "market");
    if (name === known.origin.name) return known;
  }
  const { scenarios, horizonMonths, marketVersion } = found(
    await tx.scenarioSet.findFirst({
      where: { id, firmId },
      include: {
        marketVersion: {
          select: { number: true, source: true, settings: true, summary: true, market: true },
        },
      },
    }),
    "market",
  );
  const { number, source, market } = marketVersion;
  const settings = fromJson(storedSettingsSchema, marketVersion.settings);
  const { provenance, assumptions } = fromJson(historySummarySchema, marketVersion.summary);
  const origin = {
    marketId: market.id,
    name: market.name,
    version: number,
    source,
    currency: currencyOf({ source, settings }),
    assumptions: assumptions
      ? describeGenerated(settings)
      : [...describeProvenance(settings, provenance), ...describeAssumptions(settings)],
    assumed: assumptions && { assumptions, settings },
    provenance: describeProvenance(settings, provenance),
  };
  const stored = fromJson(scenariosSchema, scenarios);
  const ids = new Map(settings.assets.map((asset) => [asset.name, idOf(asset)]));
  const assets = stored.assets.map((asset) => ({ ...asset, id: ids.get(asset.name) }));
  const set = { ...stored, assets, id, horizonMonths, origin };
  cached.set(key, set);
  return set;
}

export async function latestVersionId(firmId: string, marketId: string): Promise<string> {
  const version = await db().marketVersion.findFirst({
    where: { firmId, marketId },
    orderBy: { number: "desc" },
    select: { id: true },
  });
  return found(version, "market").id;
}

/** The scenarios of a version over one horizon, built the first time they are needed. */
export async function scenarioSetIdOf(
  firmId: string,
  marketVersionId: string,
  horizonMonths: number,
): Promise<string> {
  const key = { firmId, marketVersionId, horizonMonths, resampled: isResampled(horizonMonths) };
  const built = await db().scenarioSet.findFirst({ where: key, select: { id: true } });
  if (built) return built.id;

  const { history, settings } = await db().marketVersion.findFirstOrThrow({
    where: { firmId, id: marketVersionId },
  });
  const scenarios = await compute(
    "feasibleScenarios",
    {
      history: fromJson(historySchema, history),
      settings: fromJson(storedSettingsSchema, settings),
      horizonMonths,
    },
    { firmId, lane: "slow" },
  );
  await db().scenarioSet.createMany({
    data: { ...key, scenarios: toJson(scenarios) },
    skipDuplicates: true,
  });
  return (await db().scenarioSet.findFirstOrThrow({ where: key, select: { id: true } })).id;
}

export async function latestScenarioSetId(
  firmId: string,
  marketId: string,
  horizonMonths: number,
): Promise<string> {
  return scenarioSetIdOf(firmId, await latestVersionId(firmId, marketId), horizonMonths);
}
