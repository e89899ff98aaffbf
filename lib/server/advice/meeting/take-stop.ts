import type { Comparison } from "@/lib/advice/comparison";
import type { NamedWeights } from "@/lib/advice/mix";
import { clientLimits } from "@/lib/advice/models";
import { dateLimit } from "@/lib/advice/plan";
import { appraiseBeside } from "@/lib/server/advice/review/compare";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { findAffordable } from "@/lib/server/clients/plans/affordability";
import { loadGoalPlan } from "@/lib/server/clients/plans/load-plan";
import type { Actor } from "@/lib/server/platform/actor";
import { findStops } from "./slider-stops";

export interface TakenStop {
  /** The recommendation, then the stop. */
  comparison: Comparison;
  weights: NamedWeights;
  /** Set for a model within the client's limits, which needs no override. */
  modelId?: string;
}

/** A stop of the slider, made ready for sign-off. Null where the slider no longer has it. It stores nothing. */
export async function takeStop(
  actor: Actor,
  detail: Recommended,
  key: string,
): Promise<TakenStop | null> {
  const { session, recommendation } = detail;
  const { scenarioSet, findings } = recommendation;
  const stop = (await findStops(actor, detail)).find((each) => each.key === key);
  if (!stop) return null;
  const { weights, model, extraFee } = stop;
  const plan = await loadGoalPlan(session);
  const maxLevel = dateLimit(await findAffordable(session, scenarioSet, findings.people, plan));
  const limits = { ...clientLimits(scenarioSet, findings), maxLevel };
  const comparison = await appraiseBeside(detail, [
    { kind: "model", name: model?.name ?? "Their choice", weights, limits, extraFee },
  ]);
  return {
    comparison,
    weights: scenarioSet.market.assets.map((asset, i) => ({ asset, weight: weights[i] })),
    modelId: comparison.appraisals[1].broken.length === 0 ? model?.id : undefined,
  };
}
