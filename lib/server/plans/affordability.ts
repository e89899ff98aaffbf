import { LRUCache } from "lru-cache";
import { affordableFor } from "@/lib/advice/afford";
import { CAPACITY_LEVEL } from "@/lib/advice/circumstances";
import { baseOf } from "@/lib/advice/held/kept";
import { dateLimit } from "@/lib/advice/plan";
import type { Recommendation, Responses, ScenarioSet } from "@/lib/advice/recommendation";
import type { Affordable } from "@/lib/planning/affordable";
import type { EfficientMix } from "@/lib/planning/efficient-mixes";
import type { DatedTerms } from "@/lib/planning/terms";
import { riskLevel } from "@/lib/profile/risk-level";
import type { Session } from "@/lib/server/database/generated/client";
import { compute, laneFor } from "@/lib/server/solver/pool";
import { loadAccountPlan, type Planned } from "./load-plan";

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

/** The highest risk level that the goal's plan allows, if it has a plan. */
export async function plannedLimit(
  session: Planned & Pick<Session, "amount">,
  set: ScenarioSet,
  people: Responses[],
): Promise<number | undefined> {
  const plan = await loadAccountPlan(session);
  if (!plan) return undefined;
  return dateLimit(await findAffordable(session, set, people, plan));
}

/** The goal has a plan, and its dates rule this mix out. */
export async function isTooBold(
  session: Planned & Pick<Session, "amount">,
  { scenarioSet, weights, findings }: Recommendation,
): Promise<boolean> {
  const limit = await plannedLimit(session, scenarioSet, findings.people);
  return limit !== undefined && riskLevel(scenarioSet, weights) > limit;
}
