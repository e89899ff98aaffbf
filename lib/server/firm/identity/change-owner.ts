import { BallastError } from "@/lib/errors";
import type { ChangeOwnerInput } from "@/lib/inputs/identity";
import { found, requireOwner, type Actor, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { advisorByEmail } from "./advisor";
import { requirePassword } from "./credentials";
import { revokeInvitations } from "./invitations";

/** Handovers in one firm take turns until `tx` ends. Returns the id of its owner. */
async function lockOwner(tx: Transaction, firmId: string): Promise<string> {
  await tx.$queryRaw`SELECT id FROM "Firm" WHERE id = ${firmId} FOR NO KEY UPDATE`;
  return (await tx.advisor.findFirstOrThrow({ where: { firmId, role: "owner" } })).id;
}

async function replaceOwner(actor: Actor, advisorId: string): Promise<void> {
  const { firmId } = actor;
  await transact(async (tx) => {
    const formerOwnerId = await lockOwner(tx, firmId);
    if (actor.via !== "system" && actor.advisorId !== formerOwnerId) {
      throw new BallastError("forbidden", "You are no longer the firm's owner.");
    }
    if (advisorId === formerOwnerId) {
      throw new BallastError("conflict", "That advisor is already the firm's owner.");
    }
    await tx.advisor.update({ where: { id: formerOwnerId, firmId }, data: { role: "advisor" } });
    const [successor] = await tx.advisor.updateManyAndReturn({
      where: { id: advisorId, firmId, removedAt: null },
      data: { role: "owner" },
    });
    found(successor, "advisor");
    // The former owner has a copy of each link, and could come back through one after leaving.
    await revokeInvitations(tx, actor, {});
    await audit(tx, actor, "owner.changed", { detail: { advisorId, formerOwnerId } });
  });
}

/** The former owner stays on as an advisor, with their clients. */
export async function changeOwner(
  actor: AdvisorActor,
  { advisorId, currentPassword }: ChangeOwnerInput,
): Promise<void> {
  requireOwner(actor);
  found(
    await db().advisor.findFirst({ where: { id: advisorId, firmId: actor.firmId } }),
    "advisor",
  );
  await requirePassword(actor, currentPassword);
  await replaceOwner(actor, advisorId);
}

/** For the operator, when an owner has left without handing over. */
export async function appointOwner(email: string): Promise<{ name: string; firmName: string }> {
  const { id, firmId, name } = await advisorByEmail(email);
  await replaceOwner({ firmId, via: "system" }, id);
  const firm = await db().firm.findUniqueOrThrow({ where: { id: firmId } });
  return { name, firmName: firm.name };
}
