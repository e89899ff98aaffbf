import { isAdvised } from "@/lib/advice/model-funds";
import type { Recommendation } from "@/lib/advice/recommendation";
import { getAdviceRules } from "@/lib/server/firm/advice-rules";
import { listModels } from "@/lib/server/markets/models/models";
import type { Actor } from "@/lib/server/platform/actor";

/** Why the firm's rule on models bars a plain approval, or null where it does not. */
export async function modelRefusal(
  actor: Actor,
  recommendation: Recommendation,
): Promise<string | null> {
  const { findings, scenarioSet } = recommendation;
  const ways = "Choose a model on the Compare tab, or override with a reason.";
  if (findings.model && findings.noModelFits) {
    return `${findings.model.name} does not fit this client. ${ways}`;
  }
  if (!(await getAdviceRules(actor)).modelsOnly) return null;
  const models = await listModels(actor, scenarioSet.origin);
  return models.some((model) => isAdvised(model, recommendation))
    ? null
    : `Your firm uses only its approved models, and this mix is not one of them. ${ways}`;
}
