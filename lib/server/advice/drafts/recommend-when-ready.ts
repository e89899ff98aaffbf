import type { Responses } from "@/lib/advice/recommendation";
import { withKeptHoldings } from "@/lib/server/clients/holdings/kept-sets";
import { borrowedIn } from "@/lib/server/clients/sessions/carried";
import { ignoreStale } from "@/lib/server/clients/sessions/change-session";
import { reviewedId } from "@/lib/server/clients/sessions/find-session";
import {
  closingOf,
  historyOf,
  loadQuestions,
  medianSeconds,
  openedOf,
} from "@/lib/server/clients/sessions/history";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";
import { draftFor } from "./draft-recommendation";
import { replaceRecommendation } from "./save-recommendation";

const BACKSTOP_SECONDS = 30;

async function responsesIn(session: Session, isSample: boolean): Promise<Responses> {
  const rows = await loadQuestions(session);
  return {
    sessionId: session.id,
    ...openedOf(session),
    steps: historyOf(rows),
    closing: closingOf(session),
    medianSeconds: isSample ? null : medianSeconds(rows),
    ...borrowedIn(session),
  };
}

/**
 * Notes that a session's answers are complete or have changed. The request in hand goes on to call
 * `recommendWhenReady`; the job is there in case that request dies first.
 */
export async function requestRecommendation(tx: Transaction, session: Session): Promise<void> {
  const { firmId } = session;
  await reopenJointSession(tx, session);
  await enqueue(
    tx,
    "recommend",
    { firmId, sessionId: reviewedId(session) },
    { delaySeconds: BACKSTOP_SECONDS },
  );
}

/** A change to a partner's answers outdates whatever their household's session holds. */
export async function reopenJointSession(
  tx: Transaction,
  { firmId, jointSessionId }: Session,
): Promise<void> {
  if (!jointSessionId) return;
  await tx.session.updateMany({
    where: { firmId, id: jointSessionId },
    data: { status: "answering", revision: { increment: 1 } },
  });
}

/** Does nothing unless everyone has answered and no recommendation has followed, so it can be repeated. */
export async function recommendWhenReady(firmId: string, sessionId: string): Promise<void> {
  const session = await db().session.findFirst({
    where: { firmId, id: sessionId, status: { in: ["answering", "answered"] } },
    include: { client: true, partnerSessions: { orderBy: { clientId: "asc" } } },
  });
  if (!session) return;
  const respondents = session.partnerSessions.length > 0 ? session.partnerSessions : [session];
  if (respondents.some(({ status }) => status !== "answered")) return;

  const scenarioSet = await withKeptHoldings(
    session,
    await loadScenarioSet(firmId, session.scenarioSetId),
  );
  const people = await Promise.all(
    respondents.map((each) => responsesIn(each, session.client.isSample)),
  );
  const draft = await draftFor(session, scenarioSet, { from: "survey", people });
  await replaceRecommendation({ firmId, via: "system" }, session, {
    ...draft,
    scenarioSet,
    origin: "survey",
  }).catch(ignoreStale);
}
