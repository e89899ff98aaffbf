import { hashPassword, verifyPassword } from "better-auth/crypto";
import { BallastError } from "@/lib/errors";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import { clearThrottle, throttle } from "@/lib/server/platform/throttle";
import { lockAdvisor } from "./advisor";

export const PASSWORD_GUESSES = { attempts: 10, minutes: 15 };

/** Deletes the password, and with it sign-ins, reset links and sign-ins that wait for a code. */
export async function dropPassword(
  tx: Transaction,
  advisorId: string,
  keptSignInId?: string,
): Promise<void> {
  await tx.credential.deleteMany({ where: { userId: advisorId } });
  await tx.verification.deleteMany({ where: { value: advisorId } });
  await tx.signIn.deleteMany({ where: { userId: advisorId, NOT: { id: keptSignInId } } });
}

/** Ends whatever the old password let in, but for `keptSignInId`. */
export async function setPassword(
  tx: Transaction,
  advisorId: string,
  password: string,
  keptSignInId?: string,
): Promise<void> {
  const hash = await hashPassword(password);
  await lockAdvisor(tx, advisorId);
  await dropPassword(tx, advisorId, keptSignInId);
  await tx.credential.create({
    data: { userId: advisorId, accountId: advisorId, providerId: "credential", password: hash },
  });
}

/** Throttled, so that a browser left signed in cannot be used to guess the password. */
export async function requirePassword(
  { advisorId }: AdvisorActor,
  password: string,
): Promise<void> {
  const key = `current-password:${advisorId}`;
  await throttle(key, PASSWORD_GUESSES);
  const hash = (await db().credential.findFirst({ where: { userId: advisorId } }))?.password;
  if (!hash || !(await verifyPassword({ hash, password }))) {
    throw new BallastError("unauthorised", "That is not your current password.");
  }
  await clearThrottle(key);
}
