import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import type { EmailStatus } from "@/lib/server/platform/database/generated/enums";
import { transact } from "@/lib/server/platform/database/transact";
import { handOver, SmtpError } from "@/lib/server/platform/email/smtp";
import { log } from "@/lib/server/platform/log";
import { compose } from "./compose";

interface EmailKey {
  id: string;
  firmId: string;
}

async function settle(key: EmailKey, status: Exclude<EmailStatus, "waiting">): Promise<void> {
  await transact(async (tx) => {
    const [email] = await tx.email.updateManyAndReturn({
      where: { ...key, status: { notIn: ["sent", status] } },
      data: { status, sentAt: status === "sent" ? new Date() : null },
      include: { session: { select: { clientId: true } } },
    });
    if (!email) return;
    await audit(tx, { firmId: key.firmId, via: "system" }, `email.${status}`, {
      clientId: email.session?.clientId,
      sessionId: email.sessionId ?? undefined,
      detail: { kind: email.kind },
    });
  });
}

/** Throws to have the job tried again. Once an email is settled, running it again does nothing. */
export async function sendEmail(key: EmailKey, isLastAttempt: boolean): Promise<void> {
  const waiting = { ...key, status: "waiting" } as const;
  const email = await db().email.findFirst({ where: waiting, include: { advisor: true } });
  if (!email) return;
  const message = await compose(email);
  if (!message) return settle(key, "cancelled");
  try {
    await handOver(email.id, message);
  } catch (error) {
    await db().email.updateMany({ where: waiting, data: { failures: { increment: 1 } } });
    if (!isLastAttempt && !(error instanceof SmtpError && error.isFinal)) throw error;
    log.error("email.failed", { emailId: email.id, error });
    return settle(key, "failed");
  }
  await settle(key, "sent");
}
