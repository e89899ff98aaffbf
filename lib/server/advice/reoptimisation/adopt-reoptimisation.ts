import { BallastError } from "@/lib/errors";
import type { SessionRef } from "@/lib/inputs/sessions";
import { adoptRecommendation } from "@/lib/server/advice/drafts/save-recommendation";
import { findDateMisfit } from "@/lib/server/advice/plans/date-misfit";
import { fitToAffordable } from "@/lib/server/advice/plans/save-plan";
import { adjustmentsOf, adviceIn, findAdvice } from "@/lib/server/clients/goals/find-advice";
import { loadGoalPlan } from "@/lib/server/clients/plans/load-plan";
import { ignoreStale } from "@/lib/server/clients/sessions/change-session";
import {
  findSession,
  isUnderReview,
  type SessionRow,
} from "@/lib/server/clients/sessions/find-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";

/** The newest re-optimisation that starts from one of the session's mixes, and is not its mix already. */
export async function findOpenReoptimisation(
  session: SessionRow,
  fromId: string,
): Promise<{ toId: string; moved: number; version: number } | null> {
  const { firmId, id: sessionId } = session;
  if (!isUnderReview(session)) return null;
  const reoptimisation = await db().reoptimisation.findFirst({
    where: { firmId, sessionId, fromId, status: "ready" },
    orderBy: { marketVersion: { number: "desc" } },
    include: { marketVersion: { select: { number: true } } },
  });
  if (!reoptimisation?.toId || reoptimisation.toId === session.recommendationId) return null;
  return {
    toId: reoptimisation.toId,
    moved: reoptimisation.moved ?? 0,
    version: reoptimisation.marketVersion.number,
  };
}

/** A re-optimisation knows the plan as it was when the book was re-optimised, and it may have changed since. */
async function holdToPlan(actor: Actor, ref: SessionRef): Promise<void> {
  const { recommendation, ...detail } = await getSession(actor, ref);
  if (!recommendation || !(await loadGoalPlan(detail.session))) return;
  const misfit = await findDateMisfit({ ...detail, recommendation });
  if (misfit?.kind !== "too_bold") return;
  await fitToAffordable(actor, { ...ref, recommendationId: recommendation.id }).catch(ignoreStale);
}

/** Makes it the draft. The client's link shows what it did until this is approved. */
export async function adoptReoptimisation(actor: Actor, { sessionId }: SessionRef): Promise<void> {
  const session = await findSession(actor, sessionId);
  const advice = await findAdvice(session);
  const from = advice?.session.id === sessionId ? advice : adviceIn(session);
  const reoptimisation = from && (await findOpenReoptimisation(session, from.recommendationId));
  if (!reoptimisation) {
    throw new BallastError("conflict", "This session has changed since. Re-optimise it again.");
  }
  const recommendation = await loadRecommendation(actor.firmId, reoptimisation.toId);
  await transact(async (tx) => {
    await adoptRecommendation(tx, session, recommendation, adjustmentsOf(from.session));
    await audit(tx, actor, "market_version.adopted", {
      clientId: session.clientId,
      sessionId,
      detail: { version: reoptimisation.version },
    });
  });
  await holdToPlan(actor, { sessionId });
}
