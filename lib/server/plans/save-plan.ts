import { dateLimit } from "@/lib/advice/plan";
import { BallastError } from "@/lib/errors";
import type { PlanInput } from "@/lib/inputs/plans";
import type { Reviewed } from "@/lib/inputs/review";
import type { SessionRef } from "@/lib/inputs/sessions";
import type { DatedTerms } from "@/lib/planning/terms";
import { riskLevel } from "@/lib/profile/risk-level";
import { lockGoal } from "@/lib/server/goals/find-goal";
import type { Actor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { hurryChances, outdateChances } from "@/lib/server/book/due-figures";
import { db, type Transaction } from "@/lib/server/database/client";
import type { Plan } from "@/lib/server/database/generated/client";
import { transact } from "@/lib/server/database/transact";
import { draftRecommendation } from "@/lib/server/recommendations/draft-recommendation";
import { replaceRecommendation } from "@/lib/server/recommendations/save-recommendation";
import { findReviewed, type Recommended } from "@/lib/server/review/find-reviewed";
import { ignoreStale } from "@/lib/server/sessions/change-session";
import { findSession, reviewedId, type SessionRow } from "@/lib/server/sessions/find-session";
import { getSession } from "@/lib/server/sessions/get-session";
import { refuseClosed } from "@/lib/server/sessions/refusals";
import { findAffordable } from "./affordability";
import { checkedTerms, loadAccountPlan, toStore, type Planned } from "./load-plan";
import { setUnaffordable } from "./unaffordable-flag";

async function limitFor(detail: Recommended, terms: DatedTerms | null): Promise<number> {
  const { session, scenarioSet, recommendation } = detail;
  return dateLimit(
    await findAffordable(session, scenarioSet, recommendation.findings.people, terms),
  );
}

interface Judged extends Reviewed {
  isApproved: boolean;
  isTooBold: boolean;
}

/** The goal's sessions that have a mix in force or under review, each with whether `terms` rule it out. */
async function judgeSessions(
  actor: Actor,
  { firmId, goalId, currency }: SessionRow,
  terms: DatedTerms | null,
): Promise<Judged[]> {
  const rows = await db().session.findMany({
    where: {
      firmId,
      goalId,
      currency,
      isCurrent: true,
      status: { in: ["awaiting_review", "approved"] },
    },
    select: { id: true },
  });
  const judged = rows.map(async ({ id: sessionId }) => {
    const { recommendation, ...detail } = await getSession(actor, { sessionId });
    if (!recommendation) return [];
    const level = riskLevel(detail.scenarioSet, recommendation.weights);
    return {
      sessionId,
      recommendationId: recommendation.id,
      isApproved: detail.session.status === "approved",
      isTooBold: terms !== null && level > (await limitFor({ ...detail, recommendation }, terms)),
    };
  });
  return (await Promise.all(judged)).flat();
}

/** A goal has one plan, and saving in another currency would take it from the sessions that use it. */
async function refuseOtherCurrency(tx: Transaction, session: Planned, stored: Plan): Promise<void> {
  const { firmId, goalId, currency } = stored;
  if (currency === session.currency) return;
  const inUse = await tx.session.count({
    where: { firmId, goalId, currency, isCurrent: true, status: { not: "closed" } },
  });
  if (inUse === 0) return;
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

/**
 * Stores the plan of a session's goal. A mix that is too bold for it is held back if it awaits
 * review, and flagged if it is approved. No mix becomes bolder.
 */
export async function savePlan(actor: Actor, input: PlanInput): Promise<void> {
  const session = await findPlanned(actor, input);
  const judged = await judgeSessions(actor, session, checkedTerms(input.plan));
  const { firmId, goalId, clientId, currency } = session;
  await transact(async (tx) => {
    await lockGoal(tx, session);
    const stored = await tx.plan.findFirst({ where: { firmId, goalId } });
    if (stored) await refuseOtherCurrency(tx, session, stored);
    const data = { currency, ...toStore(input.plan, stored) };
    await tx.plan.upsert({
      where: { goalId },
      create: { ...data, firmId, goalId },
      update: data,
    });
    for (const { sessionId, isTooBold } of judged)
      await setUnaffordable(tx, firmId, sessionId, isTooBold);
    await outdateChances(tx, session);
    await audit(tx, actor, "plan.saved", {
      clientId,
      sessionId: session.id,
      detail: { goalId },
    });
  });
  for (const each of judged) {
    if (each.isTooBold && !each.isApproved) await fitToAffordable(actor, each).catch(ignoreStale);
  }
  await hurryChances(session);
}

export async function removePlan(actor: Actor, input: SessionRef): Promise<void> {
  const session = await findPlanned(actor, input);
  const judged = await judgeSessions(actor, session, null);
  const { firmId, goalId, clientId, currency } = session;
  await transact(async (tx) => {
    await lockGoal(tx, session);
    const { count } = await tx.plan.deleteMany({ where: { firmId, goalId, currency } });
    if (count === 0) return;
    for (const { sessionId } of judged) await setUnaffordable(tx, firmId, sessionId, false);
    await outdateChances(tx, session);
    await audit(tx, actor, "plan.removed", {
      clientId,
      sessionId: session.id,
      detail: { goalId },
    });
  });
  await hurryChances(session);
}

/** Works the mix out again within what the client can afford today, and puts it up for review. */
export async function fitToAffordable(actor: Actor, input: Reviewed): Promise<void> {
  const detail = await findReviewed(actor, input);
  const { session, scenarioSet, recommendation } = detail;
  const maxLevel = await limitFor(detail, await loadAccountPlan(session));
  const draft = await draftRecommendation(session, scenarioSet, recommendation.findings.people, {
    maxLevel,
  });
  await replaceRecommendation(actor, session, { ...draft, scenarioSet, origin: "new_bounds" });
}
