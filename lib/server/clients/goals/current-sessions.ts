// The only code that moves a goal's pointers. Each function needs the goal locked, and `refreshGoal` after it.
import { adjustmentsSchema } from "@/lib/advice/adjustments";
import { flagsFor } from "@/lib/advice/flags";
import { isSuperseded } from "@/lib/advice/session-role";
import { changePartners } from "@/lib/server/clients/sessions/change-session";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import { fromJson, type Transaction } from "@/lib/server/platform/database/client";
import type {
  Approval,
  Goal,
  Recommendation,
  Session,
} from "@/lib/server/platform/database/generated/client";

async function point(tx: Transaction, goal: Goal, to: Partial<Pointers>): Promise<Goal> {
  await tx.goal.updateMany({ where: { firmId: goal.firmId, id: goal.id }, data: to });
  return { ...goal, ...to };
}

type Pointers = Pick<
  Goal,
  "approvalId" | "approvedSessionId" | "draftSessionId" | "surveySessionId"
>;

/** Takes a draft off the approved session, with the adjustments that led to it. */
async function restoreApproved(tx: Transaction, { firmId, approvalId }: Goal): Promise<void> {
  if (!approvalId) return;
  const { session, recommendationId, adjustments } = await tx.approval.findFirstOrThrow({
    where: { firmId, id: approvalId },
    select: { session: true, recommendationId: true, adjustments: true },
  });
  if (session.recommendationId === recommendationId) return;
  const approved = await loadRecommendation(firmId, recommendationId, tx);
  const scenarioSetId = approved.scenarioSet.id;
  await tx.session.updateMany({
    where: { firmId, id: session.id },
    data: {
      ...fromJson(adjustmentsSchema, adjustments),
      recommendationId,
      scenarioSetId,
      flags: flagsFor(approved).filter((flag) => flag !== "unaffordable"),
      // Further answers that are still awaited will make a draft of their own.
      ...(session.status === "awaiting_review" && { status: "approved" }),
      revision: { increment: 1 },
    },
  });
  await changePartners(tx, session, { scenarioSetId });
}

const isNewest = ({ approvedSessionId, draftSessionId }: Goal, sessionId: string): boolean =>
  // Ids are ordered by time.
  [approvedSessionId, draftSessionId].every((other) => other === null || other < sessionId);

export async function awaitSurvey(tx: Transaction, goal: Goal, sessionId: string): Promise<void> {
  await point(tx, goal, { surveySessionId: sessionId });
}

/**
 * The session's new recommendation replaces the draft. Answers that come in after a later session has
 * given a mix are on terms that were left behind, and replace nothing.
 */
export async function makeDraft(
  tx: Transaction,
  goal: Goal,
  session: Session,
  origin: Recommendation["origin"],
): Promise<void> {
  const { id } = session;
  if (goal.surveySessionId === id) await point(tx, goal, { surveySessionId: null });
  if (origin === "survey" && isSuperseded({ ...session, goal }) && !isNewest(goal, id)) return;
  if (goal.approvedSessionId !== id) await restoreApproved(tx, goal);
  await point(tx, goal, { draftSessionId: id });
}

export async function dropDraft(tx: Transaction, goal: Goal): Promise<void> {
  await restoreApproved(tx, goal);
  await point(tx, goal, { draftSessionId: null });
}

export async function makeApproved(
  tx: Transaction,
  goal: Goal,
  { id, sessionId }: Pick<Approval, "id" | "sessionId">,
): Promise<void> {
  const draftSessionId = goal.draftSessionId === sessionId ? null : goal.draftSessionId;
  await point(tx, goal, { approvalId: id, approvedSessionId: sessionId, draftSessionId });
}

/** After sessions are closed, what they had superseded counts again. No draft comes back over an approval. */
export async function passOverClosed(tx: Transaction, before: Goal): Promise<void> {
  const { firmId } = before;
  const open = {
    firmId,
    goalId: before.id,
    jointSessionId: null,
    status: { not: "closed" },
  } as const;
  const sessions = await tx.session.findMany({ where: open, orderBy: { id: "desc" } });
  const approval = await tx.approval.findFirst({
    where: { firmId, session: open },
    orderBy: { createdAt: "desc" },
    select: { id: true, sessionId: true },
  });
  const draft =
    sessions.find(({ id }) => id === before.draftSessionId) ??
    (approval ? undefined : sessions.find(({ recommendationId }) => recommendationId));
  const goal = await point(tx, before, {
    approvalId: approval?.id ?? null,
    approvedSessionId: approval?.sessionId ?? null,
    draftSessionId: draft?.id ?? null,
  });
  if (goal.approvedSessionId !== goal.draftSessionId) await restoreApproved(tx, goal);
  const survey = sessions.find(
    ({ id, recommendationId }) => !recommendationId && isNewest(goal, id),
  );
  await point(tx, goal, { surveySessionId: survey?.id ?? null });
}
