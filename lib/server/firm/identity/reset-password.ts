import { BallastError } from "@/lib/errors";
import type { ResetPasswordInput } from "@/lib/inputs/identity";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { actorOf, lockAdvisor } from "./advisor";
import { setPassword } from "./credentials";
import { findResetAdvisor, workingReset } from "./password-reset-link";
import { clearSignInThrottle } from "./sign-in";

const SPENT = "This link has been used or has expired. Ask for a new one.";

/** Signs nobody in, so that whoever reads the advisor's email still needs their second factor. */
export async function resetPassword({ token, password }: ResetPasswordInput): Promise<void> {
  const advisor = await findResetAdvisor(token);
  if (!advisor) throw new BallastError("unauthorised", SPENT);
  await transact(async (tx) => {
    await lockAdvisor(tx, advisor.id);
    const { count } = await tx.verification.deleteMany({ where: workingReset(token) });
    if (count === 0) throw new BallastError("unauthorised", SPENT);
    await setPassword(tx, advisor.id, password);
    await audit(tx, actorOf(advisor), "password.reset");
  });
  await clearSignInThrottle(advisor.email);
}
