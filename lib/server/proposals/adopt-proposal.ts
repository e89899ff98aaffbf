import { BallastError } from "@/lib/errors";
import type { SessionRef } from "@/lib/inputs/sessions";
import type { Actor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { db } from "@/lib/server/database/client";
import { transact } from "@/lib/server/database/transact";
import { adjustmentsOf, adviceIn, findAdvice } from "@/lib/server/goals/find-advice";
import { findDateMisfit } from "@/lib/server/plans/date-misfit";
import { loadAccountPlan } from "@/lib/server/plans/load-plan";
import { fitToAffordable } from "@/lib/server/plans/save-plan";
import { loadRecommendation } from "@/lib/server/recommendations/load-recommendation";
import { adoptRecommendation } from "@/lib/server/recommendations/save-recommendation";
import { ignoreStale } from "@/lib/server/sessions/change-session";
import { findSession, isUnderReview, type SessionRow } from "@/lib/server/sessions/find-session";
import { getSession } from "@/lib/server/sessions/get-session";

/** The newest proposal that starts from one of the session's mixes, and is not its mix already. */
export async function findOpenProposal(
  session: SessionRow,
  fromId: string,
): Promise<{ toId: string; moved: number; version: number } | null> {
  const { firmId, id: sessionId } = session;
  if (!isUnderReview(session)) return null;
  const proposal = await db().proposal.findFirst({
    where: { firmId, sessionId, fromId, status: "ready" },
    orderBy: { marketVersion: { number: "desc" } },
    include: { marketVersion: { select: { number: true } } },
  });
  if (!proposal?.toId || proposal.toId === session.recommendationId) return null;
  return {
    toId: proposal.toId,
    moved: proposal.moved ?? 0,
    version: proposal.marketVersion.number,
  };
}

/** A proposal knows the plan as it was when the book was re-optimised, and it may have changed since. */
async function holdToPlan(actor: Actor, ref: SessionRef): Promise<void> {
  const { recommendation, ...detail } = await getSession(actor, ref);
  if (!recommendation || !(await loadAccountPlan(detail.session))) return;
  const misfit = await findDateMisfit({ ...detail, recommendation });
  if (misfit?.kind !== "too_bold") return;
  await fitToAffordable(actor, { ...ref, recommendationId: recommendation.id }).catch(ignoreStale);
}

/** Makes it the draft. The client's link shows what it did until this is approved. */
export async function adoptProposal(actor: Actor, { sessionId }: SessionRef): Promise<void> {
  const session = await findSession(actor, sessionId);
  const advice = await findAdvice(session);
  const from = advice?.session.id === sessionId ? advice : adviceIn(session);
  const proposal = from && (await findOpenProposal(session, from.recommendationId));
  if (!proposal) {
    throw new BallastError("conflict", "This session has changed since. Re-optimise it again.");
  }
  const recommendation = await loadRecommendation(actor.firmId, proposal.toId);
  await transact(async (tx) => {
    await adoptRecommendation(tx, session, recommendation, adjustmentsOf(from.session));
    await audit(tx, actor, "market_version.adopted", {
      clientId: session.clientId,
      sessionId,
      detail: { version: proposal.version },
    });
  });
  await holdToPlan(actor, { sessionId });
}
