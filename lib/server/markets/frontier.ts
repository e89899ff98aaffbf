import { LRUCache } from "lru-cache";
import { baseOf } from "@/lib/advice/held/kept";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import type { SurveyPlan } from "@/lib/exact-survey/plan";
import type { AversionPath } from "@/lib/profile/aversion-path";
import { frontierOf, type Frontier } from "@/lib/profile/frontier";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";
import { loadQuestionCache } from "./question-cache";

const frontiers = new WeakMap<SurveyPlan, Frontier>();

/** The default plan's candidates serve every profile, since its panel holds scale-invariant members too. */
export async function loadFrontier(firmId: string, set: ScenarioSet): Promise<Frontier> {
  const plan = await loadQuestionCache({ firmId, scenarioSetId: set.id, ...DEFAULT_AXIOMS });
  const frontier = frontiers.get(plan) ?? frontierOf(plan, baseOf(set));
  frontiers.set(plan, frontier);
  return frontier;
}

// A scenario set never changes. Callers that arrive together share one calculation.
const paths = new LRUCache<string, AversionPath, { firmId: string; set: ScenarioSet }>({
  max: 200,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context: { firmId, set } }) => {
    const { market, constraints, assets, horizonMonths } = set;
    const setting = { market, constraints, assets, horizonMonths };
    return compute("aversionPath", setting, { firmId, lane: laneFor(market) });
  },
});

export async function loadPath(firmId: string, set: ScenarioSet): Promise<AversionPath> {
  return paths.forceFetch(`${firmId}/${set.id}`, { context: { firmId, set: baseOf(set) } });
}
