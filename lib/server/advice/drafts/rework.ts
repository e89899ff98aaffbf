import type { Reviewed } from "@/lib/inputs/review";
import { findReviewed } from "@/lib/server/advice/review/find-reviewed";
import { withKeptHoldings } from "@/lib/server/clients/holdings/kept-sets";
import type { Actor } from "@/lib/server/platform/actor";
import { draftRecommendation } from "./draft-recommendation";
import { replaceRecommendation } from "./save-recommendation";

/** Works the mix out again on today's holdings, and puts it up for review. */
export async function rework(actor: Actor, input: Reviewed): Promise<void> {
  const { session, recommendation, scenarioSet: before } = await findReviewed(actor, input);
  const { people, model } = recommendation.findings;
  const scenarioSet = await withKeptHoldings(session, before);
  const draft = await draftRecommendation(session, scenarioSet, people, {
    model: model?.chosenBy === "advisor" ? model.name : undefined,
  });
  await replaceRecommendation(actor, session, { ...draft, scenarioSet, origin: "new_bounds" });
}
