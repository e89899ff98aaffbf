import { setTimeout as sleep } from "node:timers/promises";
import type { AddressInput } from "@/lib/inputs/identity";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { linkToken } from "@/lib/server/platform/email/link-token";
import { queueEmail, requireEmail } from "@/lib/server/platform/email/queue-email";
import { throttle } from "@/lib/server/platform/throttle";
import { actorOf } from "./advisor";
import { insertResetLink } from "./password-reset-link";

const BY_CALLER = { attempts: 20, minutes: 60 };
const BY_ADDRESS = { attempts: 3, minutes: 60 };
/** Far longer than queueing an email takes, so that the wait does not tell who has an account. */
const REPLY_MS = 300;

async function emailResetLink(email: string): Promise<void> {
  const advisor = await db().advisor.findFirst({ where: { email, removedAt: null } });
  if (!advisor) return;
  await transact(async (tx) => {
    const emailId = await queueEmail(tx, actorOf(advisor), { kind: "password_reset" });
    await insertResetLink(tx, advisor, linkToken(emailId));
  });
}

/** Replies, and is throttled, in the same way whether or not the address has an account. */
export async function requestPasswordReset({ email }: AddressInput, caller: string): Promise<void> {
  requireEmail();
  await throttle(`reset-caller:${caller}`, BY_CALLER);
  await throttle(`reset-address:${email}`, BY_ADDRESS);
  await Promise.all([emailResetLink(email), sleep(REPLY_MS)]);
}
