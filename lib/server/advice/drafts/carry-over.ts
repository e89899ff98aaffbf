import { assetBoundsSchema, partnerTermsSchema } from "@/lib/advice/recommendation";
import { BallastError, isBallastError } from "@/lib/errors";
import { carriedTo } from "@/lib/market/asset-identity";
import type { Advice } from "@/lib/server/clients/goals/find-advice";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import type { Preset } from "@/lib/server/clients/sessions/open-session";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { fromJson, toJson } from "@/lib/server/platform/database/client";
import { draftRecommendation } from "./draft-recommendation";

/**
 * The advisor's bounds and the partners' say go on to the goal's next session. A veto is in
 * money, so it follows the amount. Bounds that leave no mix are refused now, before the client meets them.
 */
export async function carryOver(
  { session, recommendationId }: Advice,
  { scenarioSetId, amount }: { scenarioSetId: string; amount: number },
): Promise<Preset> {
  const { firmId } = session;
  const set = await loadScenarioSet(firmId, scenarioSetId);
  const bounds = carriedTo(fromJson(assetBoundsSchema, session.bounds), set.assets);
  if (bounds.length > 0 && scenarioSetId !== session.scenarioSetId) {
    const { people } = (await loadRecommendation(firmId, recommendationId)).findings;
    await draftRecommendation(session, set, people.slice(0, 1), { bounds }).catch(
      (error: unknown) => {
        if (!isBallastError(error) || !["infeasible", "invalid_input"].includes(error.code))
          throw error;
        throw new BallastError(
          "infeasible",
          `This goal's bounds leave no mix on ${set.origin.name}. Widen them on the last session's Adjust tab, or open a full survey. ${error.message}`,
        );
      },
    );
  }
  const terms = fromJson(partnerTermsSchema, session.partnerTerms).map(({ weight, veto }) => ({
    weight,
    veto: veto && Math.round((veto * amount) / session.amount),
  }));
  return { bounds: toJson(bounds), partnerTerms: toJson(terms) };
}
