import { BallastError } from "@/lib/errors";
import type { SessionRef } from "@/lib/inputs/sessions";
import type { Delivery, SurveyEmailKind } from "@/lib/presentation/delivery";
import { findSession, type SessionRow } from "@/lib/server/clients/sessions/find-session";
import { refuseClosed } from "@/lib/server/clients/sessions/refusals";
import type { Actor, AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { linkToken } from "@/lib/server/platform/email/link-token";
import { canSendEmail, queueEmail, requireEmail } from "@/lib/server/platform/email/queue-email";
import { throttle } from "@/lib/server/platform/throttle";
import { isOpen } from "@/lib/server/survey/current-step";
import { insertLink } from "@/lib/server/survey/links";

const BY_SESSION = { attempts: 5, minutes: 60 };

export interface ClientEmails {
  /** What `emailClient` would send now. */
  next: SurveyEmailKind;
  last: Delivery | null;
}

async function nextKind(session: SessionRow): Promise<SurveyEmailKind> {
  if (!isOpen(session)) return "survey_result";
  const sent = await db().email.count({
    where: { firmId: session.firmId, sessionId: session.id, status: "sent" },
  });
  return sent === 0 && session.status === "invited" ? "survey_invitation" : "survey_reminder";
}

/** Null where Ballast sends no email. */
export async function getClientEmails(
  { firmId }: Actor,
  session: SessionRow,
): Promise<ClientEmails | null> {
  if (!canSendEmail()) return null;
  const [next, last] = await Promise.all([
    nextKind(session),
    db().email.findFirst({ where: { firmId, sessionId: session.id }, orderBy: { id: "desc" } }),
  ]);
  return { next, last };
}

/** Emails the client a link of their own: as an invitation, as a reminder, or to see their result. */
export async function emailClient(actor: AdvisorActor, { sessionId }: SessionRef): Promise<void> {
  const session = await findSession(actor, sessionId);
  const { firmId, clientId, client } = session;
  requireEmail();
  refuseClosed(session);
  if (client.isHousehold) throw new BallastError("conflict", "Email each partner instead.");
  if (!client.email) {
    throw new BallastError("conflict", "This client has no email address. Add one on their page.");
  }
  await throttle(`email-client:${sessionId}`, BY_SESSION);
  const kind = await nextKind(session);
  await transact(async (tx) => {
    // A lock, where `changeSession` would make the answer that the client is giving stale.
    await tx.$executeRaw`
      SELECT FROM "Session" WHERE id = ${sessionId} AND "firmId" = ${firmId} FOR NO KEY UPDATE`;
    const where = { firmId, sessionId, status: "waiting" } as const;
    if (await tx.email.findFirst({ where: { ...where, failures: 0 } })) {
      throw new BallastError("conflict", "An email to this client is already on its way.");
    }
    // One that the mail server put off may not be tried again for hours.
    await tx.email.updateMany({ where, data: { status: "cancelled" } });
    const emailId = await queueEmail(tx, actor, { kind, sessionId });
    await insertLink(tx, actor, session, { token: linkToken(emailId) });
    await audit(tx, actor, "email.requested", { clientId, sessionId, detail: { kind } });
  });
}
