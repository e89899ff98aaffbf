import type { Comparison } from "@/lib/advice/comparison";
import { requireWeights } from "@/lib/advice/mix";
import { clientLimits } from "@/lib/advice/models";
import type { AssetBound, Draft, ScenarioSet } from "@/lib/advice/recommendation";
import { BallastError } from "@/lib/errors";
import type { BoundsInput, WeightsInput } from "@/lib/inputs/review";
import { stamped } from "@/lib/market/asset-identity";
import { assetBounds } from "@/lib/portfolio/constraints";
import { appraiseBeside } from "@/lib/server/advice/review/compare";
import { findReviewed, type Recommended } from "@/lib/server/advice/review/find-reviewed";
import type { Actor } from "@/lib/server/platform/actor";
import { toJson } from "@/lib/server/platform/database/client";
import { draftRecommendation } from "./draft-recommendation";
import { replaceRecommendation } from "./save-recommendation";

/** A bound that is the market's own is not kept, so that it follows the market's next version. */
function ownBounds({ market, constraints }: ScenarioSet, bounds: AssetBound[]): AssetBound[] {
  return bounds.filter(({ asset, min, max }) => {
    const index = market.assets.indexOf(asset);
    if (index < 0) throw new BallastError("invalid_input", `This market has no asset "${asset}".`);
    const { lower, upper } = assetBounds(constraints, index);
    return min !== lower || max !== upper;
  });
}

function draftWithin(
  { session, scenarioSet, recommendation }: Recommended,
  bounds: AssetBound[],
): Promise<Draft> {
  return draftRecommendation(session, scenarioSet, recommendation.findings.people, { bounds });
}

/** The recommendation beside the best mix within other bounds. It stores nothing. */
export async function tryBounds(actor: Actor, input: BoundsInput): Promise<Comparison> {
  const detail = await findReviewed(actor, input);
  const { weights, findings } = await draftWithin(
    detail,
    ownBounds(detail.scenarioSet, input.bounds),
  );
  const limits = findings.model && clientLimits(detail.scenarioSet, findings);
  return appraiseBeside(
    detail,
    [{ kind: "engine", name: "Within these bounds", weights, limits }],
    findings,
  );
}

/** The recommendation beside weights of the advisor's own. It stores nothing. */
export async function tryWeights(actor: Actor, input: WeightsInput): Promise<Comparison> {
  const detail = await findReviewed(actor, input);
  const weights = requireWeights(detail.scenarioSet.market.assets, input.weights);
  return appraiseBeside(detail, [{ kind: "model", name: "Your mix", weights }]);
}

export async function applyBounds(actor: Actor, input: BoundsInput): Promise<void> {
  const detail = await findReviewed(actor, input);
  const { session, scenarioSet } = detail;
  const bounds = ownBounds(scenarioSet, input.bounds);
  const draft = {
    ...(await draftWithin(detail, bounds)),
    scenarioSet,
    origin: "new_bounds",
  } as const;
  await replaceRecommendation(actor, session, draft, {
    bounds: toJson(bounds.map((bound) => stamped(bound, scenarioSet.assets))),
  });
}
