import { BallastError } from "@/lib/errors";
import type { AdvisorRef } from "@/lib/inputs/identity";
import { found, requireOwner, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { dropPassword } from "./credentials";
import { dropTwoFactor } from "./two-factor";

/** Ends every way in that the advisor had, for good: being invited back revives none of them. */
export async function removeAdvisor(actor: AdvisorActor, { advisorId }: AdvisorRef): Promise<void> {
  requireOwner(actor);
  if (advisorId === actor.advisorId) {
    throw new BallastError("conflict", "A firm cannot be without its owner. Hand it over first.");
  }
  const { firmId } = actor;
  const theirs = { firmId, advisorId };
  await transact(async (tx) => {
    const now = new Date();
    const [advisor] = await tx.advisor.updateManyAndReturn({
      // By role too, since the firm may be passing to them at this moment.
      where: { id: advisorId, firmId, role: "advisor", removedAt: null },
      data: { removedAt: now },
    });
    found(advisor, "advisor");
    await dropPassword(tx, advisorId);
    await dropTwoFactor(tx, advisorId);
    const keys = await tx.apiKey.updateMany({
      where: { ...theirs, revokedAt: null },
      data: { revokedAt: now },
    });
    // Before the clients move: this waits for any prospect who is arriving through the link.
    await tx.intakeLink.updateMany({ where: theirs, data: { enabled: false } });
    const clients = await tx.client.updateMany({
      where: theirs,
      data: { advisorId: actor.advisorId },
    });
    await audit(tx, actor, "advisor.removed", {
      detail: { advisorId, clientsPassedOn: clients.count, keysRevoked: keys.count },
    });
  });
}
