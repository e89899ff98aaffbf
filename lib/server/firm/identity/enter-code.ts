import { BallastError, isBallastError } from "@/lib/errors";
import type { SignInCodeInput } from "@/lib/inputs/identity";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import { throttle } from "@/lib/server/platform/throttle";
import { actorOf } from "./advisor";
import { auth, isRefusal } from "./auth";
import { clearSignInThrottle } from "./sign-in";

const APP_CODE = /^\d{6}$/;
/** A code is accepted for 90 seconds. */
const ONCE = { attempts: 1, minutes: 2 };

/** better-auth allows 5 wrong codes a sign-in, and locks an account for 15 minutes after 10 in a row. */
export function explainCodeRefusal(error: unknown): never {
  if (!isRefusal(error)) throw error;
  switch (error.body?.code) {
    case "INVALID_CODE":
    case "INVALID_BACKUP_CODE":
      throw new BallastError("unauthorised", "That code is not right. Check it and try again.");
    case "TOO_MANY_ATTEMPTS_REQUEST_NEW_CODE":
      throw new BallastError("rate_limited", "Too many wrong codes. Start again.");
    case "ACCOUNT_TEMPORARILY_LOCKED":
      throw new BallastError("rate_limited", "Too many wrong codes. Try again in 15 minutes.");
    default:
      throw new BallastError("unauthorised", "This step has expired. Start again.");
  }
}

/** better-auth would accept a code again from somebody who saw it typed. */
async function refuseRepeat(advisorId: string, code: string, signInToken: string): Promise<void> {
  await throttle(`used-code:${advisorId}:${code}`, ONCE).catch(async (error: unknown) => {
    await db().signIn.deleteMany({ where: { token: signInToken } });
    if (!isBallastError(error)) throw error;
    throw new BallastError("unauthorised", "That code has been used. Start again with the next.");
  });
}

/** The second step of signing in: a code from the advisor's app, or one of their backup codes. */
export async function enterCode({ code }: SignInCodeInput, headers: Headers): Promise<void> {
  const request = { body: { code }, headers };
  if (APP_CODE.test(code)) {
    const { user, token } = await auth().api.verifyTOTP(request).catch(explainCodeRefusal);
    await refuseRepeat(user.id, code, token);
    await clearSignInThrottle(user.email);
  } else {
    const { user } = await auth().api.verifyBackupCode(request).catch(explainCodeRefusal);
    const advisor = await db().advisor.findUniqueOrThrow({ where: { id: user.id } });
    await audit(db(), actorOf(advisor), "backup_code.used");
    await clearSignInThrottle(user.email);
  }
}
