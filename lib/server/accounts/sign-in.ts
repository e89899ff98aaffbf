import { isAPIError } from "better-auth/api";
import { BallastError } from "@/lib/errors";
import type { SignInInput } from "@/lib/inputs/accounts";
import type { AdvisorActor } from "@/lib/server/actor";
import { db } from "@/lib/server/database/client";
import { clearThrottle, throttle } from "@/lib/server/throttle";
import { auth } from "./auth";

const ALLOWANCE = { attempts: 10, minutes: 15 };

/** Throttled by account, since a caller can claim any address. */
export async function signIn(
  input: SignInInput,
  headers: Headers,
): Promise<{ needsCode: boolean }> {
  const key = `sign-in:${input.email}`;
  await throttle(key, ALLOWANCE);
  const result = await auth()
    .api.signInEmail({ body: input, headers })
    .catch((error: unknown) => {
      if (!isAPIError(error) || error.statusCode >= 500) throw error;
      throw new BallastError("unauthorised", "That email and password do not match.");
    });
  await clearThrottle(key);
  return { needsCode: "twoFactorRedirect" in result };
}

export async function signOut(headers: Headers): Promise<void> {
  await auth().api.signOut({ headers });
}

export async function findSignedInAdvisor(headers: Headers): Promise<AdvisorActor | null> {
  const signedIn = await auth().api.getSession({ headers });
  if (!signedIn) return null;
  const advisor = await db().advisor.findFirst({
    where: { id: signedIn.user.id, removedAt: null },
  });
  if (!advisor) return null;
  const { firmId, id, name, role } = advisor;
  return { via: "advisor", firmId, advisorId: id, name, role };
}
