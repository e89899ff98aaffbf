import { isAdvised, modelMix } from "@/lib/advice/model-funds";
import { clientLimits } from "@/lib/advice/models";
import { brokenConstraints } from "@/lib/portfolio/rules";
import type { SliderStop } from "@/lib/presentation/client-view";
import { riskLevel } from "@/lib/profile/risk-level";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { getAdviceRules } from "@/lib/server/firm/advice-rules";
import { listModels } from "@/lib/server/markets/models/models";
import type { Actor } from "@/lib/server/platform/actor";
import { compute, laneFor } from "@/lib/server/platform/solver/pool";

type Unplaced = Pick<SliderStop, "weights" | "model" | "extraFee">;

/** Those within the bounds set for this client. */
async function modelStops(actor: Actor, detail: Recommended): Promise<Unplaced[]> {
  const { scenarioSet, recommendation } = detail;
  const { min, max } = clientLimits(scenarioSet, recommendation.findings);
  return (await listModels(actor, scenarioSet.origin)).flatMap((model) => {
    const mix = modelMix(scenarioSet, model);
    if (!mix || isAdvised(model, recommendation)) return [];
    const { weights, extraFee } = mix;
    const isAllowed = brokenConstraints(scenarioSet.market, { min, max }, weights).length === 0;
    return isAllowed ? { weights, extraFee, model: { id: model.id, name: model.name } } : [];
  });
}

async function personalStops(
  { session: { firmId }, scenarioSet, recommendation }: Recommended,
  minPosition: number,
): Promise<Unplaced[]> {
  const { findings, weights: proposed } = recommendation;
  const { market, horizonMonths } = scenarioSet;
  const mixes = await compute(
    "sliderMixes",
    { market, horizonMonths, constraints: findings.constraints, minPosition, proposed },
    { firmId, lane: laneFor(market) },
  );
  return mixes.map((weights) => ({ weights }));
}

/** The proposal among its alternatives, safest first. A firm that uses only its models gets only those. */
export async function findStops(actor: Actor, detail: Recommended): Promise<SliderStop[]> {
  const { scenarioSet, weights, findings } = detail.recommendation;
  const { minPosition, modelsOnly } = await getAdviceRules(actor);
  const others = await (modelsOnly
    ? modelStops(actor, detail)
    : personalStops(detail, minPosition));
  return [{ weights, model: undefined, extraFee: findings.model?.extraFee }, ...others]
    .map((stop, k): SliderStop => {
      const level = riskLevel(scenarioSet, stop.weights);
      const isProposed = k === 0;
      const key = isProposed ? "proposed" : (stop.model?.id ?? String(level));
      return { ...stop, key, level, isProposed };
    })
    .sort((a, b) => a.level - b.level);
}
