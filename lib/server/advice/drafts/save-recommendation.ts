import { flagsFor } from "@/lib/advice/flags";
import type { Draft, Recommendation } from "@/lib/advice/recommendation";
import { ENGINE_VERSION } from "@/lib/robust/version";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { makeDraft } from "@/lib/server/clients/goals/current-sessions";
import { lockGoal } from "@/lib/server/clients/goals/find-goal";
import { changeSession } from "@/lib/server/clients/sessions/change-session";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { toFloats, toJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Prisma, Session } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";

export type Saved = Draft & Pick<Recommendation, "id" | "scenarioSet" | "origin">;

type Unsaved = Draft & Pick<Recommendation, "scenarioSet" | "origin">;

/** Stores a recommendation without putting it before anyone. */
export async function insertRecommendation(
  tx: Transaction,
  actor: Actor,
  { id: sessionId, clientId, goalId }: Pick<Session, "id" | "clientId" | "goalId">,
  draft: Unsaved,
  /** Where a report already quotes it. */
  chosenId?: string,
): Promise<Saved> {
  const { origin, weights, scenarioSet } = draft;
  // The new row's foreign key locks the session, and the goal's lock must come before that.
  await lockGoal(tx, { firmId: actor.firmId, goalId });
  const { id } = await tx.recommendation.create({
    select: { id: true },
    data: {
      id: chosenId,
      firmId: actor.firmId,
      sessionId,
      scenarioSetId: scenarioSet.id,
      origin,
      engineVersion: ENGINE_VERSION,
      problems: toJson(draft.problems),
      weights: toFloats(weights),
      kept: toJson(scenarioSet.kept ?? []),
      findings: toJson(draft.findings),
    },
  });
  await audit(tx, actor, "recommendation.made", {
    clientId,
    sessionId,
    detail: { recommendationId: id, origin },
  });
  return { ...draft, id };
}

/** Makes a stored recommendation the session's own, and so its goal's draft. */
export async function adoptRecommendation(
  tx: Transaction,
  session: Session,
  recommendation: Saved,
  also: Prisma.SessionUncheckedUpdateManyInput = {},
): Promise<void> {
  const { firmId } = session;
  const { id, scenarioSet } = recommendation;
  const goal = await lockGoal(tx, session);
  await changeSession(tx, session, {
    status: "awaiting_review",
    recommendationId: id,
    scenarioSetId: scenarioSet.id,
    flags: flagsFor(recommendation),
    ...also,
  });
  await makeDraft(tx, goal, session, recommendation.origin);
  await refreshGoal(tx, session);
  if (scenarioSet.id !== session.scenarioSetId) {
    await tx.session.updateMany({
      where: { firmId, jointSessionId: session.id },
      data: { scenarioSetId: scenarioSet.id },
    });
  }
}

/** Stores a recommendation and puts it up for review, along with whatever else changes. */
export async function replaceRecommendation(
  actor: Actor,
  session: Session,
  draft: Unsaved,
  also?: Prisma.SessionUncheckedUpdateManyInput,
): Promise<void> {
  await transact(async (tx) => {
    const saved = await insertRecommendation(tx, actor, session, draft);
    await adoptRecommendation(tx, session, saved, also);
  });
}
