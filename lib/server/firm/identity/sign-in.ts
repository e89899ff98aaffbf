import { BallastError } from "@/lib/errors";
import type { SignInInput } from "@/lib/inputs/identity";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { adoptConventions } from "@/lib/server/platform/convention-scope";
import { db } from "@/lib/server/platform/database/client";
import { clearThrottle, throttle } from "@/lib/server/platform/throttle";
import { actorOf } from "./advisor";
import { auth, isRefusal } from "./auth";
import { PASSWORD_GUESSES } from "./credentials";

const throttleKey = (email: string): string => `sign-in:${email}`;

export async function clearSignInThrottle(email: string): Promise<void> {
  await clearThrottle(throttleKey(email));
}

/** Throttled by account, since a caller can claim any address. */
export async function signIn(
  input: SignInInput,
  headers: Headers,
): Promise<{ needsCode: boolean }> {
  await throttle(throttleKey(input.email), PASSWORD_GUESSES);
  const result = await auth()
    .api.signInEmail({ body: input, headers })
    .catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      throw new BallastError("unauthorised", "That email and password do not match.");
    });
  const needsCode = "twoFactorRedirect" in result;
  // Each sign-in brings fresh guesses at the code, so it counts until the code is right too.
  if (!needsCode) await clearSignInThrottle(input.email);
  return { needsCode };
}

export async function signOut(headers: Headers): Promise<void> {
  await auth().api.signOut({ headers });
}

export async function findSignedInAdvisor(headers: Headers): Promise<AdvisorActor | null> {
  const signedIn = await auth().api.getSession({ headers });
  if (!signedIn) return null;
  const advisor = await db().advisor.findFirst({
    where: { id: signedIn.user.id, removedAt: null },
    include: { firm: { select: { locale: true, timeZone: true } } },
  });
  if (advisor) adoptConventions(advisor.firm);
  return advisor && actorOf(advisor);
}
