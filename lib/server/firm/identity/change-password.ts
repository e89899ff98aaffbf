import type { ChangePasswordInput } from "@/lib/inputs/identity";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { auth } from "./auth";
import { requirePassword, setPassword } from "./credentials";

/** Ends every sign-in but the one that `headers` carry. */
export async function changePassword(
  actor: AdvisorActor,
  { currentPassword, password }: ChangePasswordInput,
  headers: Headers,
): Promise<void> {
  await requirePassword(actor, currentPassword);
  const current = await auth().api.getSession({ headers });
  await transact(async (tx) => {
    await setPassword(tx, actor.advisorId, password, current?.session.id);
    await audit(tx, actor, "password.changed");
  });
}
