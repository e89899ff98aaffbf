import { audit } from "@/lib/server/platform/audit/record";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import type { Advisor, Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { settings } from "@/lib/server/platform/settings";
import { hashToken, hoursFromNow, newToken } from "@/lib/server/platform/tokens";
import { advisorByEmail } from "./advisor";

export const RESET_HOURS = 2;

const identifierOf = (token: string): string => `password-reset:${hashToken(token)}`;

export function resetUrl(token: string): string {
  return `${settings().publicUrl}/reset-password?token=${token}`;
}

export function workingReset(token: string): Prisma.VerificationWhereInput {
  return { identifier: identifierOf(token), expiresAt: { gt: new Date() } };
}

/** The advisor whose password this link would set, if it still works. */
export async function findResetAdvisor(token: string): Promise<Advisor | null> {
  const link = await db().verification.findFirst({ where: workingReset(token) });
  return link && db().advisor.findFirst({ where: { id: link.value, removedAt: null } });
}

export async function insertResetLink(
  tx: Transaction,
  { id, firmId }: Advisor,
  token: string,
): Promise<void> {
  await tx.verification.create({
    data: { identifier: identifierOf(token), value: id, expiresAt: hoursFromNow(RESET_HOURS) },
  });
  // Anyone can ask for one, so the advisor is its subject and not its actor.
  await audit(tx, { firmId, via: "system" }, "password_reset.requested", {
    detail: { advisorId: id },
  });
}

export async function passwordResetLink(email: string): Promise<string> {
  const advisor = await advisorByEmail(email);
  const token = newToken();
  await transact((tx) => insertResetLink(tx, advisor, token));
  return resetUrl(token);
}
