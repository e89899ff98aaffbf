import type { UpdateClientInput } from "@/lib/inputs/clients";
import { found, type AdvisorActor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { db } from "@/lib/server/database/client";

export async function updateClient(
  actor: AdvisorActor,
  { clientId, name, email }: UpdateClientInput,
): Promise<void> {
  await db().$transaction(async (tx) => {
    const [client] = await tx.client.updateManyAndReturn({
      where: { id: clientId, firmId: actor.firmId },
      data: { name, email: email ?? null },
    });
    await audit(tx, actor, "client.edited", { clientId: found(client, "client").id });
  });
}
