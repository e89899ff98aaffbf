import { db } from "@/lib/server/platform/database/client";
import { settings } from "@/lib/server/platform/settings";
import { hashToken, hoursFromNow, newToken } from "@/lib/server/platform/tokens";

const LINK_HOURS = 72;

/** A one-time link that creates a firm. Only the command line makes one. */
export async function newFirmLink(): Promise<string> {
  const token = newToken();
  await db().invitation.create({
    data: { tokenHash: hashToken(token), expiresAt: hoursFromNow(LINK_HOURS) },
  });
  return `${settings().publicUrl}/setup?token=${token}`;
}

export async function hasAccounts(): Promise<boolean> {
  return (await db().advisor.findFirst({ select: { id: true } })) !== null;
}

/** Printed at start, so that only whoever started Ballast can create the first account. */
export async function firstAccountLink(): Promise<string | null> {
  return (await hasAccounts()) ? null : newFirmLink();
}
