import { lessFee } from "@/lib/advice/extra-fee";
import type { Past } from "@/lib/advice/falls";
import { keptIn, keptSchema, withKept } from "@/lib/advice/held/kept";
import { periodsWithKept } from "@/lib/advice/held/periods";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import type { PeriodReturns } from "@/lib/market/period-returns";
import { loadPeriodReturns } from "@/lib/server/markets/period-returns";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { db, fromJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Recommendation } from "@/lib/server/platform/database/generated/client";
import type { Lane } from "@/lib/server/platform/solver/pool";
import { loadHoldings, type Holder } from "./load-holdings";

/** The set whose assets a stored recommendation's weights belong to. */
export async function loadRecommendedSet(
  firmId: string,
  { scenarioSetId, kept }: Pick<Recommendation, "scenarioSetId" | "kept">,
  tx: Transaction = db(),
): Promise<ScenarioSet> {
  return withKept(await loadScenarioSet(firmId, scenarioSetId, tx), fromJson(keptSchema, kept));
}

/** The set on which to work out a fresh recommendation, with what the session keeps of today's holdings. */
export async function withKeptHoldings(
  session: Holder & { amount: number },
  set: ScenarioSet,
): Promise<ScenarioSet> {
  return withKept(set, keptIn(await loadHoldings(db(), session, set), set, session.amount));
}

/** The history behind a set, with a column for each of its assets, kept or not. */
export async function loadPeriodsOf(
  firmId: string,
  set: ScenarioSet,
  lane?: Lane,
): Promise<PeriodReturns & Past> {
  const { id, kept = [], charged, generated } = set;
  const past = periodsWithKept(await loadPeriodReturns(firmId, id, lane), kept);
  const fee = charged?.extraFee ?? 0;
  return {
    ...past,
    expected: lessFee(past.expected, fee, 1 / past.periodsPerYear),
    generatedSet: generated && set,
  };
}
