import { BallastError } from "@/lib/errors";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { EmailKind } from "@/lib/server/platform/database/generated/enums";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";
import { settings } from "@/lib/server/platform/settings";

/** Somebody is waiting for it, so it goes ahead of a book of clients being re-optimised. */
const PRIORITY = -1;

export function canSendEmail(): boolean {
  return settings().smtpUrl !== undefined;
}

export function requireEmail(): void {
  if (!canSendEmail()) {
    throw new BallastError("conflict", "Ballast cannot send email, because SMTP_URL is not set.");
  }
}

/** Returns the email's id. */
export async function queueEmail(
  tx: Transaction,
  { firmId, advisorId }: AdvisorActor,
  about: { kind: EmailKind; invitationId?: string; sessionId?: string },
): Promise<string> {
  const { id: emailId } = await tx.email.create({ data: { firmId, advisorId, ...about } });
  await enqueue(tx, "send-email", { firmId, emailId }, { priority: PRIORITY });
  return emailId;
}
