import { BallastError } from "@/lib/errors";
import type { AdoptModelInput } from "@/lib/inputs/review";
import { findReviewed, type Recommended } from "@/lib/server/advice/review/find-reviewed";
import { getAdviceRules } from "@/lib/server/firm/advice-rules";
import { listModels } from "@/lib/server/markets/models/models";
import { found, type Actor } from "@/lib/server/platform/actor";
import { draftRecommendation } from "./draft-recommendation";
import { replaceRecommendation } from "./save-recommendation";

async function returnToPersonal(actor: Actor, detail: Recommended): Promise<void> {
  const { session, scenarioSet, recommendation } = detail;
  if ((await getAdviceRules(actor)).modelsOnly) {
    throw new BallastError(
      "conflict",
      "Your firm uses only its approved models. Any other mix needs an override, with a reason.",
    );
  }
  const draft = await draftRecommendation(session, scenarioSet, recommendation.findings.people);
  await replaceRecommendation(actor, session, { ...draft, scenarioSet, origin: "new_bounds" });
}

/** Puts one of the firm's models up for review or, without one, the personal mix. It is no override. */
export async function adoptModel(actor: Actor, input: AdoptModelInput): Promise<void> {
  const detail = await findReviewed(actor, input);
  if (input.modelId === null) return returnToPersonal(actor, detail);
  const { session, scenarioSet, recommendation } = detail;
  const models = await listModels(actor, scenarioSet.origin);
  const { name } = found(
    models.find(({ id }) => id === input.modelId),
    "model",
  );
  const draft = await draftRecommendation(session, scenarioSet, recommendation.findings.people, {
    model: name,
  });
  if (draft.findings.model?.name !== name || draft.findings.noModelFits) {
    const veto = session.client.isHousehold ? " or a partner's veto" : "";
    throw new BallastError(
      "infeasible",
      `${name} breaks this client's limits${veto}. To use it anyway, override with a reason.`,
    );
  }
  await replaceRecommendation(actor, session, { ...draft, scenarioSet, origin: "model" });
}
