import { LRUCache } from "lru-cache";
import { historySchema } from "@/lib/market/history";
import type { PeriodReturns } from "@/lib/market/period-returns";
import { storedSettingsSchema } from "@/lib/market/settings";
import { found } from "@/lib/server/platform/actor";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { compute, type Lane } from "@/lib/server/platform/solver/pool";

const MOST_CACHED_RETURNS = 2_000_000;

// A version never changes, so no process can hold a stale copy.
const cached = new LRUCache<string, PeriodReturns>({
  max: 100,
  maxSize: MOST_CACHED_RETURNS,
  sizeCalculation: ({ assets, dates }) => 2 * assets.length * dates.length,
});

/** The history behind a scenario set, period by period. */
export async function loadPeriodReturns(
  firmId: string,
  scenarioSetId: string,
  lane: Lane = "slow",
): Promise<PeriodReturns> {
  const key = `${firmId}/${scenarioSetId}`;
  const known = cached.get(key);
  if (known) return known;
  const { history, settings } = found(
    await db().marketVersion.findFirst({
      where: { firmId, scenarioSets: { some: { id: scenarioSetId } } },
      select: { history: true, settings: true },
    }),
    "market",
  );
  const returns = await compute(
    "versionReturns",
    {
      history: fromJson(historySchema, history),
      settings: fromJson(storedSettingsSchema, settings),
    },
    { firmId, lane },
  );
  cached.set(key, returns);
  return returns;
}
