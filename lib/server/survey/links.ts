import { BallastError } from "@/lib/errors";
import type { SessionRef } from "@/lib/inputs/sessions";
import { findSession } from "@/lib/server/clients/sessions/find-session";
import { refuseClosed } from "@/lib/server/clients/sessions/refusals";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { settings } from "@/lib/server/platform/settings";
import { hashToken, hoursFromNow, newToken } from "@/lib/server/platform/tokens";

const LINK_HOURS = 30 * 24;
const MEETING_HOURS = 12;

export interface SurveyLink {
  token: string;
  url: string;
  expiresAt: Date;
}

export function surveyUrl(token: string): string {
  return `${settings().publicUrl}/survey/${token}`;
}

/** Only the token's hash is stored, so this is the one time that the link can be read. */
export async function insertLink(
  tx: Transaction,
  actor: Actor,
  { id: sessionId, clientId }: { id: string; clientId: string },
  { token = newToken(), hours = LINK_HOURS }: { token?: string; hours?: number } = {},
): Promise<SurveyLink> {
  const expiresAt = hoursFromNow(hours);
  await tx.surveyLink.createMany({
    data: { firmId: actor.firmId, sessionId, tokenHash: hashToken(token), expiresAt },
  });
  await audit(tx, actor, "link.created", { clientId, sessionId });
  return { token, url: surveyUrl(token), expiresAt };
}

async function createLinkFor(actor: Actor, sessionId: string, hours: number): Promise<SurveyLink> {
  const session = await findSession(actor, sessionId);
  refuseClosed(session);
  if (session.client.isHousehold) {
    throw new BallastError(
      "conflict",
      "A household has no link of its own: each partner's session has one.",
    );
  }
  return transact((tx) => insertLink(tx, actor, session, { hours }));
}

export async function createLink(actor: Actor, { sessionId }: SessionRef): Promise<SurveyLink> {
  return createLinkFor(actor, sessionId, LINK_HOURS);
}

/** Short-lived, because it stays in the history of the advisor's own browser. */
export async function createMeetingLink(
  actor: Actor,
  { sessionId }: SessionRef,
): Promise<SurveyLink> {
  return createLinkFor(actor, sessionId, MEETING_HOURS);
}

export async function revokeLinks(
  actor: Actor,
  { sessionId }: SessionRef,
): Promise<{ revoked: number }> {
  const { clientId, firmId } = await findSession(actor, sessionId);
  return transact(async (tx) => {
    const { count } = await tx.surveyLink.updateMany({
      where: { firmId, sessionId, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    if (count > 0)
      await audit(tx, actor, "links.revoked", { clientId, sessionId, detail: { count } });
    return { revoked: count };
  });
}
