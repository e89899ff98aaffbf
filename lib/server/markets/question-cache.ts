import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import {
  packed,
  SURVEY_PLAN_VERSION,
  surveyPlanSchema,
  type SurveyPlan,
} from "@/lib/exact-survey/plan";
import type { SurveySetting } from "@/lib/exact-survey/prepare-survey";
import type { Axioms } from "@/lib/robust/preferences";
import { ENGINE_VERSION } from "@/lib/robust/version";
import { db, fromJson, toJson } from "@/lib/server/platform/database/client";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";
import { loadScenarioSet } from "./scenario-sets";

export interface PlanKey extends Axioms {
  firmId: string;
  scenarioSetId: string;
}

// A plan follows from its setting alone, and every firm starts with the same built-in market.
const bySetting = new LRUCache<string, SurveyPlan>({ max: 10 });

async function prepare(firmId: string, setting: SurveySetting): Promise<SurveyPlan> {
  const work = (): Promise<SurveyPlan> =>
    compute("prepareSurvey", setting, { firmId, lane: "slow" });
  // Hashing a large market would hold up this thread's requests.
  if (laneFor(setting.market) === "slow") return work();
  const hash = createHash("sha256").update(JSON.stringify(setting)).digest("hex");
  const plan = bySetting.get(hash) ?? (await work());
  bySetting.set(hash, plan);
  return plan;
}

async function findOrPrepare(key: PlanKey): Promise<SurveyPlan> {
  const { firmId, scenarioSetId, ...axioms } = key;
  const where = { ...key, engineVersion: `${ENGINE_VERSION}/${SURVEY_PLAN_VERSION}` };
  const stored = await db().questionCache.findFirst({ where });
  if (stored) return fromJson(surveyPlanSchema, stored.plan);

  // The plan ignores the client's bearable loss. Only by learning what they would like without it
  // can the result say when that limit set the allocation.
  const { market, constraints } = await loadScenarioSet(firmId, scenarioSetId);
  const plan = await prepare(firmId, { market, constraints, axioms });
  await db().questionCache.createMany({
    data: { ...where, plan: toJson(plan) },
    skipDuplicates: true,
  });
  return plan;
}

// Callers that arrive together share one preparation.
const plans = new LRUCache<string, SurveyPlan, PlanKey>({
  max: 100,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context }) => findOrPrepare(context).then(packed),
});

export async function loadQuestionCache(key: PlanKey): Promise<SurveyPlan> {
  const { firmId, scenarioSetId, lawInvariant, scaleInvariant } = key;
  return plans.forceFetch([firmId, scenarioSetId, lawInvariant, scaleInvariant].join("/"), {
    context: key,
  });
}
