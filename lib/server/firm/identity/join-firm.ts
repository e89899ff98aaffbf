import { BallastError } from "@/lib/errors";
import type { JoinFirmInput } from "@/lib/inputs/identity";
import { audit } from "@/lib/server/platform/audit/record";
import type { Advisor } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { actorOf } from "./advisor";
import { setPassword } from "./credentials";
import { findInvitation, stillOpen } from "./invitations";
import { clearSignInThrottle } from "./sign-in";

const SPENT = "This invitation has been used, revoked or has expired. Ask for a new one.";

/** A removed advisor comes back to their own row, so that their earlier approvals stay theirs. */
export async function joinFirm({ token, name, password }: JoinFirmInput): Promise<Advisor> {
  const invitation = await findInvitation(token);
  if (!invitation) throw new BallastError("unauthorised", SPENT);
  const { id, firmId, email } = invitation;
  const joined = await transact(async (tx) => {
    const { count } = await tx.invitation.updateMany({
      where: { id, firmId, ...stillOpen() },
      data: { acceptedAt: new Date() },
    });
    if (count === 0) throw new BallastError("unauthorised", SPENT);
    const earlier = await tx.advisor.findUnique({ where: { email } });
    if (earlier && (earlier.firmId !== firmId || !earlier.removedAt)) {
      throw new BallastError(
        "conflict",
        "That email already has an account. Ask for an invitation to another address.",
      );
    }
    const advisor = earlier
      ? await tx.advisor.update({ where: { id: earlier.id }, data: { name, removedAt: null } })
      : await tx.advisor.create({ data: { firmId, role: "advisor", name, email } });
    await setPassword(tx, advisor.id, password);
    await audit(tx, actorOf(advisor), "advisor.joined", { detail: { invitationId: id } });
    return advisor;
  });
  await clearSignInThrottle(email);
  return joined;
}
