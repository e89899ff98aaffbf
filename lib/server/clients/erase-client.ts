import { BallastError } from "@/lib/errors";
import type { EraseClientInput } from "@/lib/inputs/records";
import { found, requireOwner, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";

/**
 * Deletes a client with everything under them. A partner's household goes too, since its name and
 * its recommendations hold that partner's data. The audit trail stays: it holds only ids.
 */
export async function eraseClient(
  actor: AdvisorActor,
  { clientId, name }: EraseClientInput,
): Promise<void> {
  requireOwner(actor);
  const { firmId } = actor;
  await transact(async (tx) => {
    const client = found(await tx.client.findFirst({ where: { firmId, id: clientId } }), "client");
    if (client.name.normalize() !== name.normalize()) {
      throw new BallastError(
        "invalid_input",
        "That is not this client's name. Nothing was erased.",
      );
    }
    for (const id of [client.householdId, clientId].filter((each) => each !== null)) {
      // Postgres 14 cannot clear one column of a foreign key by itself.
      await tx.client.updateMany({
        where: { firmId, householdId: id },
        data: { householdId: null },
      });
      const { count } = await tx.client.deleteMany({ where: { firmId, id } });
      if (count > 0) await audit(tx, actor, "client.erased", { clientId: id });
    }
  });
}
