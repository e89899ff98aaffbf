import { uncharged } from "@/lib/advice/extra-fee";
import type { Opening } from "@/lib/advice/opening";
import { progressOf, type Progress } from "@/lib/advice/progress";
import type { Recommendation, ScenarioSet } from "@/lib/advice/recommendation";
import type { Step } from "@/lib/elicitation/question";
import type { SessionRef } from "@/lib/inputs/sessions";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import { findSession, type SessionRow } from "./find-session";
import { historyOf, loadQuestions, openingOf } from "./history";
import { loadRecommendation } from "./load-recommendation";

/** Someone who answers: the session's client, or each partner in a household. */
export interface Respondent {
  session: SessionRow;
  opening: Opening;
  steps: Step[];
  progress: Progress;
  /** When the last of their working links runs out. Null where none works. */
  linkExpiresAt: Date | null;
}

export interface SessionDetail {
  session: SessionRow;
  /** The recommendation's where there is one, so with any kept positions, but with no model's fees. */
  scenarioSet: ScenarioSet;
  respondents: Respondent[];
  recommendation: Recommendation | null;
}

async function describeRespondent(session: SessionRow): Promise<Respondent> {
  const [questions, links] = await Promise.all([
    loadQuestions(session),
    db().surveyLink.aggregate({
      where: {
        firmId: session.firmId,
        sessionId: session.id,
        revokedAt: null,
        expiresAt: { gt: new Date() },
      },
      _max: { expiresAt: true },
    }),
  ]);
  const steps = historyOf(questions);
  return {
    session,
    opening: openingOf(session),
    steps,
    progress: progressOf(session, steps),
    linkExpiresAt: links._max.expiresAt,
  };
}

export async function getSession(actor: Actor, { sessionId }: SessionRef): Promise<SessionDetail> {
  const { firmId } = actor;
  const session = await findSession(actor, sessionId);
  const answering = session.client.isHousehold
    ? await db().session.findMany({
        where: { firmId, jointSessionId: sessionId },
        include: { client: true, goal: true },
        orderBy: { clientId: "asc" },
      })
    : [session];
  const [scenarioSet, respondents, recommendation] = await Promise.all([
    loadScenarioSet(firmId, session.scenarioSetId),
    Promise.all(answering.map(describeRespondent)),
    session.recommendationId ? loadRecommendation(firmId, session.recommendationId) : null,
  ]);
  return {
    session,
    scenarioSet: uncharged(recommendation?.scenarioSet ?? scenarioSet),
    respondents,
    recommendation,
  };
}
