import { randomUUID } from "node:crypto";
import { BallastError } from "@/lib/errors";
import type { AddressInput, InvitationRef } from "@/lib/inputs/identity";
import { found, requireOwner, type Actor, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { linkToken } from "@/lib/server/platform/email/link-token";
import { canSendEmail, queueEmail } from "@/lib/server/platform/email/queue-email";
import { settings } from "@/lib/server/platform/settings";
import { throttle } from "@/lib/server/platform/throttle";
import { hashToken, hoursFromNow } from "@/lib/server/platform/tokens";
import { lockAdvisor } from "./advisor";

const LINK_HOURS = 7 * 24;
const BY_FIRM = { attempts: 50, minutes: 60 };

export interface OpenInvitation {
  id: string;
  firmId: string;
  firmName: string;
  email: string;
  expiresAt: Date;
}

export interface NewInvitation {
  invitationId: string;
  email: string;
  url: string;
}

export function joinUrl(token: string): string {
  return `${settings().publicUrl}/join?token=${token}`;
}

export function stillOpen(): Prisma.InvitationWhereInput {
  return { acceptedAt: null, revokedAt: null, expiresAt: { gt: new Date() } };
}

/** A used, revoked, expired and unknown link all look alike. */
export async function findInvitation(token: string): Promise<OpenInvitation | null> {
  const invitation = await db().invitation.findFirst({
    where: { tokenHash: hashToken(token), ...stillOpen() },
    include: { firm: true },
  });
  if (!invitation?.firm || !invitation.email) return null;
  const { id, firm, email, expiresAt } = invitation;
  return { id, firmId: firm.id, firmName: firm.name, email, expiresAt };
}

export async function revokeInvitations(
  tx: Transaction,
  actor: Actor,
  which: { id?: string; email?: string },
): Promise<string[]> {
  const revoked = await tx.invitation.updateManyAndReturn({
    where: { ...which, firmId: actor.firmId, ...stillOpen() },
    data: { revokedAt: new Date() },
  });
  for (const { id } of revoked) {
    await audit(tx, actor, "invitation.revoked", { detail: { invitationId: id } });
  }
  return revoked.map(({ id }) => id);
}

/** Replaces any earlier invitation to the same address. The link in the email is the one returned. */
export async function inviteAdvisor(
  actor: AdvisorActor,
  { email }: AddressInput,
): Promise<NewInvitation> {
  requireOwner(actor);
  const { firmId } = actor;
  await throttle(`invite:${firmId}`, BY_FIRM);
  const invitationId = randomUUID();
  const token = linkToken(invitationId);
  await transact(async (tx) => {
    await lockAdvisor(tx, actor.advisorId);
    await revokeInvitations(tx, actor, { email });
    if (await tx.advisor.findFirst({ where: { firmId, email, removedAt: null } })) {
      throw new BallastError("conflict", "That person is already in your team.");
    }
    const expiresAt = hoursFromNow(LINK_HOURS);
    await tx.invitation.create({
      data: { id: invitationId, firmId, email, tokenHash: hashToken(token), expiresAt },
    });
    await audit(tx, actor, "advisor.invited", { detail: { invitationId } });
    if (canSendEmail()) await queueEmail(tx, actor, { kind: "advisor_invitation", invitationId });
  });
  return { invitationId, email, url: joinUrl(token) };
}

export async function revokeInvitation(
  actor: AdvisorActor,
  { invitationId }: InvitationRef,
): Promise<void> {
  requireOwner(actor);
  const [revoked] = await transact((tx) => revokeInvitations(tx, actor, { id: invitationId }));
  found(revoked, "invitation");
}
