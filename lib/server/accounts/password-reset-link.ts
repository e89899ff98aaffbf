import { found } from "@/lib/server/actor";
import { db } from "@/lib/server/database/client";
import { settings } from "@/lib/server/settings";
import { hashToken, hoursFromNow, newToken } from "@/lib/server/tokens";

const LINK_HOURS = 2;

export async function passwordResetLink(email: string): Promise<string> {
  const advisor = found(
    await db().advisor.findFirst({ where: { email: email.trim().toLowerCase(), removedAt: null } }),
    "advisor",
  );
  const token = newToken();
  await db().verification.create({
    data: {
      identifier: `password-reset:${hashToken(token)}`,
      value: advisor.id,
      expiresAt: hoursFromNow(LINK_HOURS),
    },
  });
  return `${settings().publicUrl}/reset-password?token=${token}`;
}
