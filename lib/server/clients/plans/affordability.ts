import { LRUCache } from "lru-cache";
import { affordableFor, dueIn } from "@/lib/advice/afford";
import { CAPACITY_LEVEL } from "@/lib/advice/circumstances";
import { baseOf } from "@/lib/advice/held/kept";
import { dateLimit } from "@/lib/advice/plan";
import type { Recommendation, Responses, ScenarioSet } from "@/lib/advice/recommendation";
import { isFirstModel } from "@/lib/advice/survey-design";
import type { Affordable } from "@/lib/planning/affordable";
import type { EfficientMix } from "@/lib/planning/efficient-mixes";
import type { DatedTerms } from "@/lib/planning/terms";
import { HIGHEST, riskLevel } from "@/lib/profile/risk-level";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";
import { loadGoalPlan, type Planned } from "./load-plan";

// A scenario set never changes, so no process can hold a stale copy.
const cached = new LRUCache<string, EfficientMix[]>({ max: 100 });

export async function loadEfficientMixes(
  firmId: string,
  set: ScenarioSet,
): Promise<EfficientMix[]> {
  const { id, market, constraints, horizonMonths } = baseOf(set);
  const key = `${firmId}/${id}`;
  const mixes =
    cached.get(key) ??
    (await compute(
      "efficientMixes",
      { market, constraints, horizonMonths, tail: CAPACITY_LEVEL },
      { firmId, lane: laneFor(market) },
    ));
  cached.set(key, mixes);
  return mixes;
}

export async function findAffordable(
  { firmId, amount }: Pick<Session, "firmId" | "amount">,
  set: ScenarioSet,
  people: Pick<Responses, "opening">[],
  plan: DatedTerms | null,
): Promise<Affordable> {
  return affordableFor(people, await loadEfficientMixes(firmId, set), plan, amount);
}

/** The highest risk level that the dates allow. The first model went by a plan's, but not by the client's own. */
export async function limitByDates(
  session: Pick<Session, "firmId" | "amount">,
  set: ScenarioSet,
  people: Responses[],
  plan: DatedTerms | null,
): Promise<number | undefined> {
  if (!plan && people.every(isFirstModel)) return undefined;
  if (dueIn(people, plan, session.amount).length === 0) return HIGHEST;
  return dateLimit(await findAffordable(session, set, people, plan));
}

/** The dates on which the money is needed rule this mix out. */
export async function isTooBold(
  session: Planned & Pick<Session, "amount">,
  { scenarioSet, weights, findings }: Recommendation,
): Promise<boolean> {
  const limit = await limitByDates(
    session,
    scenarioSet,
    findings.people,
    await loadGoalPlan(session),
  );
  return limit !== undefined && riskLevel(scenarioSet, weights) > limit;
}
