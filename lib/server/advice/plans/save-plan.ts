import { isDeepStrictEqual } from "node:util";
import { dateLimit } from "@/lib/advice/plan";
import { BallastError } from "@/lib/errors";
import type { PlanInput, PlanRef } from "@/lib/inputs/plans";
import type { Reviewed } from "@/lib/inputs/review";
import type { SessionRef } from "@/lib/inputs/sessions";
import { draftRecommendation } from "@/lib/server/advice/drafts/draft-recommendation";
import { replaceRecommendation } from "@/lib/server/advice/drafts/save-recommendation";
import { findReviewed } from "@/lib/server/advice/review/find-reviewed";
import { hurryProjection } from "@/lib/server/clients/figures/project-goal";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { findGoal, lockGoal, type GoalKey } from "@/lib/server/clients/goals/find-goal";
import { findAffordable, isTooBold } from "@/lib/server/clients/plans/affordability";
import {
  checkedTerms,
  loadGoalPlan,
  toStore,
  type Planned,
} from "@/lib/server/clients/plans/load-plan";
import { ignoreStale } from "@/lib/server/clients/sessions/change-session";
import {
  findSession,
  isUnderReview,
  reviewedId,
  type SessionRow,
} from "@/lib/server/clients/sessions/find-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { refuseClosed } from "@/lib/server/clients/sessions/refusals";
import { refuseOldVersion, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Goal, Plan } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";

/** A goal has one plan, and saving in another currency would take it from the sessions that use it. */
async function refuseOtherCurrency(
  tx: Transaction,
  goal: Goal,
  session: Planned,
  stored: Plan,
): Promise<void> {
  const { firmId, currency } = stored;
  if (currency === session.currency) return;
  const { approvedSessionId, draftSessionId, surveySessionId } = goal;
  const ids = [approvedSessionId, draftSessionId, surveySessionId].filter((id) => id !== null);
  if ((await tx.session.count({ where: { firmId, currency, id: { in: ids } } })) === 0) return;
  throw new BallastError(
    "conflict",
    `This goal's plan is in ${currency}, for another session. Remove it there, or keep this money in a goal of its own.`,
  );
}

/** For a partner's session, their household's. */
async function findPlanned(actor: Actor, { sessionId }: SessionRef): Promise<SessionRow> {
  const session = await findSession(actor, reviewedId(await findSession(actor, sessionId)));
  refuseClosed(session);
  return session;
}

async function noteChange(
  tx: Transaction,
  actor: Actor,
  session: SessionRow,
  action: `plan.${string}`,
): Promise<number> {
  const { firmId, goalId, clientId, id: sessionId } = session;
  const { planVersion } = await tx.goal.update({
    where: { firmId, id: goalId },
    data: { planVersion: { increment: 1 } },
  });
  await refreshGoal(tx, session);
  await audit(tx, actor, action, { clientId, sessionId, detail: { goalId } });
  return planVersion;
}

async function holdDraftToPlan(actor: Actor, { goalId }: GoalKey): Promise<void> {
  const { draftSessionId: sessionId } = await findGoal(actor, goalId);
  if (!sessionId) return;
  const { session, recommendation } = await getSession(actor, { sessionId });
  if (!recommendation || !isUnderReview(session)) return;
  if (await isTooBold(session, recommendation))
    await fitToAffordable(actor, { sessionId, recommendationId: recommendation.id });
}

/**
 * Stores the plan of a session's goal. A draft that is too bold for it is worked out again, and an
 * approved mix is flagged. No mix becomes bolder.
 */
export async function savePlan(actor: Actor, input: PlanInput): Promise<{ version: number }> {
  const session = await findPlanned(actor, input);
  await checkedTerms(session, input.plan);
  const { firmId, goalId, currency } = session;
  const version = await transact(async (tx) => {
    const goal = await lockGoal(tx, session);
    const stored = await tx.plan.findFirst({ where: { firmId, goalId } });
    const data = { currency, ...toStore(input.plan, stored) };
    // So that a repeat is no conflict, and outdates no report.
    const asRead = { ...stored, ...data, terms: JSON.parse(JSON.stringify(data.terms)) as object };
    if (isDeepStrictEqual(stored, asRead)) return goal.planVersion;
    refuseOldVersion(input.version, goal.planVersion, "this plan");
    if (stored) await refuseOtherCurrency(tx, goal, session, stored);
    await tx.plan.upsert({ where: { goalId }, create: { ...data, firmId, goalId }, update: data });
    return noteChange(tx, actor, session, "plan.saved");
  });
  await holdDraftToPlan(actor, session).catch(ignoreStale);
  await hurryProjection(session);
  return { version };
}

export async function removePlan(actor: Actor, input: PlanRef): Promise<void> {
  const session = await findPlanned(actor, input);
  const { firmId, goalId, currency } = session;
  await transact(async (tx) => {
    const { planVersion } = await lockGoal(tx, session);
    const { count } = await tx.plan.deleteMany({ where: { firmId, goalId, currency } });
    if (count === 0) return;
    refuseOldVersion(input.version, planVersion, "this plan");
    await noteChange(tx, actor, session, "plan.removed");
  });
}

/** Works the mix out again within what the client can afford today, and puts it up for review. */
export async function fitToAffordable(actor: Actor, input: Reviewed): Promise<void> {
  const detail = await findReviewed(actor, input);
  const { session, scenarioSet, recommendation } = detail;
  const { people } = recommendation.findings;
  const plan = await loadGoalPlan(session);
  const maxLevel = dateLimit(await findAffordable(session, scenarioSet, people, plan));
  const draft = await draftRecommendation(session, scenarioSet, people, { maxLevel });
  await replaceRecommendation(actor, session, { ...draft, scenarioSet, origin: "new_bounds" });
}
