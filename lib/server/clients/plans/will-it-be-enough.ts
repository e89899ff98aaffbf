import { LRUCache } from "lru-cache";
import type { Recommendation } from "@/lib/advice/recommendation";
import type { Prospect } from "@/lib/planning/forecast";
import { answerOf, type PlanAnswer } from "@/lib/presentation/plan";
import { loadPeriodsOf } from "@/lib/server/clients/holdings/kept-sets";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";
import { loadGoalPlan, type Planned } from "./load-plan";

// The key holds the terms with their accounts, and a recommendation never changes.
const cached = new LRUCache<string, Prospect>({ max: 2000 });

/** The answer to the client's question, under this recommendation. Null where the goal has no plan. */
export async function willItBeEnough(
  session: Planned,
  { id, weights, amount, currency, scenarioSet }: Recommendation,
): Promise<PlanAnswer | null> {
  const { firmId } = session;
  const terms = await loadGoalPlan(session);
  if (!terms) return null;
  const key = `${firmId}/${id}/${JSON.stringify(terms)}`;
  let prospect = cached.get(key);
  if (!prospect) {
    const { expected: returns, periodsPerYear, follows } = await loadPeriodsOf(firmId, scenarioSet);
    prospect = await compute(
      "prospect",
      { terms, amount, weights, history: { returns, periodsPerYear, follows } },
      { firmId, lane: laneFor(scenarioSet.market) },
    );
    cached.set(key, prospect);
  }
  return answerOf(terms, prospect, currency);
}
