import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { PERSONAL_MIX, type Comparison } from "@/lib/advice/comparison";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import { getAdviceRules } from "@/lib/server/firm/advice-rules";
import { listModels } from "@/lib/server/markets/models/models";
import type { Actor } from "@/lib/server/platform/actor";
import { adoptModelAction } from "./actions";

/** One cell a mix: a button under each that can be put up for review without an override. */
export async function modelButtons(
  actor: Actor,
  { session, scenarioSet, recommendation }: Recommended,
  { appraisals }: Comparison,
): Promise<ReactNode[]> {
  if (!isUnderReview(session)) return [];
  const [models, { modelsOnly }] = await Promise.all([
    listModels(actor, scenarioSet.origin),
    getAdviceRules(actor),
  ]);
  const button = (modelId: string | null, label: string, name: string): ReactNode => (
    <ActionButton
      action={adoptModelAction}
      input={{ sessionId: session.id, recommendationId: recommendation.id, modelId }}
    >
      <span className="whitespace-normal">
        {label}
        <span className="sr-only">: {name}</span>
      </span>
    </ActionButton>
  );
  return appraisals.map(({ kind, name, broken }) => {
    if (kind === "engine") {
      return name === PERSONAL_MIX && !modelsOnly && button(null, "Use this mix", name);
    }
    const model = kind === "model" && models.find((each) => each.name === name);
    return model && broken.length === 0 && button(model.id, "Use this model", name);
  });
}
