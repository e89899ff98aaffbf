import { BallastError } from "@/lib/errors";
import type { AdvisorActor } from "@/lib/server/actor";
import type { Transaction } from "@/lib/server/database/client";
import type { EmailKind } from "@/lib/server/database/generated/enums";
import { enqueue } from "@/lib/server/jobs/enqueue";
import { settings } from "@/lib/server/settings";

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
