import type { UpdateClientInput } from "@/lib/inputs/clients";
import { found, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";

export async function updateClient(
  actor: AdvisorActor,
  { clientId, name, email }: UpdateClientInput,
): Promise<void> {
  const { firmId } = actor;
  const where = { firmId, id: clientId };
  await transact(async (tx) => {
    const before = found(
      await tx.client.findFirst({ where, include: { household: true } }),
      "client",
    );
    await tx.client.updateMany({ where, data: { name, email: email ?? null } });
    await audit(tx, actor, "client.edited", { clientId });

    // A household is named after its partners, unless the advisor has named it otherwise.
    const parts = before.household?.name.split(" and ") ?? [];
    if (!before.household || name === before.name || !parts.includes(before.name)) return;
    await tx.client.updateMany({
      where: { firmId, id: before.household.id },
      data: { name: parts.with(parts.indexOf(before.name), name).join(" and ") },
    });
    await audit(tx, actor, "client.edited", { clientId: before.household.id });
  });
}
