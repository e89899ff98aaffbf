import { holdsApproval } from "@/lib/advice/session-role";
import { purposeSource } from "@/lib/advice/who-said";
import { BallastError } from "@/lib/errors";
import type { CorrectTermsInput } from "@/lib/inputs/goals";
import type { SessionRef } from "@/lib/inputs/sessions";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { adviceIn, findAdvice, type Advice } from "@/lib/server/clients/goals/find-advice";
import { lockGoal } from "@/lib/server/clients/goals/find-goal";
import { requireProfile } from "@/lib/server/clients/goals/find-profile";
import { changePartners, changeSession } from "@/lib/server/clients/sessions/change-session";
import {
  findSession,
  reviewedId,
  type SessionRow,
} from "@/lib/server/clients/sessions/find-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { refuseClosed, refuseSuperseded } from "@/lib/server/clients/sessions/refusals";
import { latestScenarioSetId } from "@/lib/server/markets/scenario-sets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { carryOver } from "./carry-over";
import { openWithAnswers, type Terms } from "./open-from-profile";
import { recommendWhenReady } from "./recommend-when-ready";

const withPartners = ({ firmId, id }: Session): { firmId: string; OR: object[] } => ({
  firmId,
  OR: [{ id }, { jointSessionId: id }],
});

/** Until a choice is made nothing rests on the terms, so the session itself can take the new ones. */
async function correctInPlace(actor: Actor, session: SessionRow, terms: Terms): Promise<void> {
  const { firmId, id: sessionId, clientId } = session;
  const last = session.basis === "survey" ? null : await findAdvice(session);
  const carried = last ? await carryOver(last, terms) : {};
  await transact(async (tx) => {
    await lockGoal(tx, session);
    await changeSession(tx, session, { ...terms, ...carried });
    await changePartners(tx, session, terms);
    const asked = { firmId, session: withPartners(session) };
    if (
      await tx.question.count({ where: { ...asked, choice: { not: null }, withdrawnAt: null } })
    ) {
      throw new BallastError(
        "conflict",
        "The client is partway through their choices, which are about these terms. Correct them once the survey is finished: the answers carry over.",
      );
    }
    await tx.question.deleteMany({ where: { ...asked, choice: null } });
    await refreshGoal(tx, session);
    await audit(tx, actor, "terms.corrected", { clientId, sessionId });
  });
  await recommendWhenReady(firmId, sessionId);
}

/** The links that the client already has then lead to the corrected mix. */
async function moveLinks(tx: Transaction, from: Session, { sessionId }: SessionRef): Promise<void> {
  const { firmId } = from;
  const sessions = await tx.session.findMany({ where: withPartners({ ...from, id: sessionId }) });
  for (const { id, clientId } of sessions) {
    await tx.surveyLink.updateMany({
      where: { firmId, session: { ...withPartners(from), clientId } },
      data: { sessionId: id },
    });
  }
}

async function correctAfresh(
  actor: Actor,
  session: SessionRow,
  last: Advice,
  terms: Terms,
): Promise<SessionRef> {
  const { respondents } = await getSession(actor, { sessionId: session.id });
  const people = await Promise.all(
    respondents.map(async ({ session: { id, client, basis }, opening }) => {
      const { goal, neededIn, bearableLoss } = found(opening.circumstances, "survey");
      const profile = await requireProfile(client, id);
      return {
        clientId: client.id,
        profile,
        purpose: { goal, neededIn, bearableLoss },
        purposeFrom: purposeSource(opening, basis === "profile"),
      };
    }),
  );
  return openWithAnswers(actor, { ...session, terms, people, last }, async (tx, opened) => {
    // A second click finds the session changed, and opens nothing.
    await changeSession(tx, session);
    if (!holdsApproval(session)) await moveLinks(tx, session, opened);
    await audit(tx, actor, "terms.corrected", { clientId: session.clientId, ...opened });
  });
}

/**
 * Corrects the amount, currency, horizon or market, and keeps the client's answers. A recommendation
 * never changes, so where there is one the correction is a new session, whose mix replaces the draft.
 */
export async function correctTerms(
  actor: Actor,
  { sessionId, marketId, amount, currency, horizonMonths }: CorrectTermsInput,
): Promise<SessionRef> {
  const session = await findSession(actor, reviewedId(await findSession(actor, sessionId)));
  refuseClosed(session);
  refuseSuperseded(session);
  const scenarioSetId = await latestScenarioSetId(actor.firmId, marketId, horizonMonths);
  const terms = { amount, currency, horizonMonths, scenarioSetId };
  const last = adviceIn(session);
  if (last) return correctAfresh(actor, session, last, terms);
  await correctInPlace(actor, session, terms);
  return { sessionId: session.id };
}
