import type { Recommendation } from "@/lib/advice/recommendation";
import { holdsDraft, isSuperseded } from "@/lib/advice/session-role";
import { comfortOf } from "@/lib/presentation/comfort";
import { linkView } from "@/lib/presentation/link-view";
import type { ResultStep, SurveyStep } from "@/lib/presentation/survey-state";
import { listApprovals, type ApprovalEntry } from "@/lib/server/advice/review/list-approvals";
import { isLeftBehind } from "@/lib/server/advice/review/outdated";
import { willItBeEnough } from "@/lib/server/clients/plans/will-it-be-enough";
import { findSession, reviewedId } from "@/lib/server/clients/sessions/find-session";
import { openingOf } from "@/lib/server/clients/sessions/history";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import { db } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import type { Survey } from "./open-link";

export async function latestApproval(session: Session): Promise<ApprovalEntry | null> {
  return (await listApprovals(session, { sessionId: reviewedId(session) })).at(0) ?? null;
}

/** A survey's result that keeps nothing promises nothing about the holdings. */
async function keepsOtherSums(session: Session, mix: Recommendation): Promise<boolean> {
  return mix.scenarioSet.kept !== undefined && isLeftBehind(session, mix);
}

/**
 * The approved result where there is one, and otherwise what the survey itself gave, unless the firm
 * holds that back. An advisor's unapproved drafts are never shown.
 */
export async function resultStep({ actor, session, holdsMix }: Survey): Promise<SurveyStep> {
  const { firmId } = session;
  const [approval, fromSurvey, reviewed] = await Promise.all([
    latestApproval(session),
    db().recommendation.findFirst({
      where: { firmId, sessionId: reviewedId(session), origin: "survey" },
      orderBy: { createdAt: "desc" },
      select: { id: true, createdAt: true },
    }),
    findSession(actor, reviewedId(session)),
  ]);
  const shownId = approval?.recommendationId ?? fromSurvey?.id;
  if (!shownId) return { kind: "waiting" };

  const recommendation = await loadRecommendation(firmId, shownId);
  if (!approval && (holdsMix || (await keepsOtherSums(reviewed, recommendation)))) {
    const [own] = recommendation.findings.people.filter(
      ({ sessionId }) => sessionId === session.id,
    );
    // The step that every released program takes as the end of its part.
    return { kind: "waiting", review: { level: comfortOf(own) } };
  }
  const acknowledged = approval?.acknowledgedBy.find(({ sessionId }) => sessionId === session.id);
  let overtakenBy: ResultStep["overtakenBy"] = null;
  if (approval && fromSurvey && holdsDraft(reviewed) && fromSurvey.createdAt > approval.createdAt)
    overtakenBy = "new_answers";
  if (approval ? approval.id !== reviewed.goal.approvalId : isSuperseded(reviewed))
    overtakenBy = "later_session";
  // A plan that the advisor made alone is theirs to present.
  const wasAsked = openingOf(session).circumstances?.figures !== undefined;
  const goal = wasAsked ? await willItBeEnough(session, recommendation) : null;
  return {
    kind: "result",
    overtakenBy,
    result: linkView(recommendation, session.id),
    ...(goal && { goal }),
    approval: approval && {
      advisorName: approval.advisorName,
      approvedAt: approval.createdAt.toISOString(),
      acknowledgedAt: acknowledged?.createdAt.toISOString() ?? null,
    },
  };
}
