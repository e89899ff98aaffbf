import type { AddClientInput } from "@/lib/inputs/clients";
import type { Actor, AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";

export const FIRST_GOAL = "Main account";

export async function insertClient(
  tx: Transaction,
  actor: Actor,
  client: Omit<Prisma.ClientCreateManyInput, "firmId">,
): Promise<{ clientId: string }> {
  const { firmId } = actor;
  const { id: clientId } = await tx.client.create({
    data: { ...client, firmId, goals: { create: { name: FIRST_GOAL } } },
  });
  await audit(tx, actor, "client.added", { clientId });
  return { clientId };
}

export async function addClient(
  actor: AdvisorActor,
  { name, email }: AddClientInput,
): Promise<{ clientId: string }> {
  return transact((tx) => insertClient(tx, actor, { name, email, advisorId: actor.advisorId }));
}
