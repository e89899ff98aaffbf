import { BallastError } from "@/lib/errors";
import type { RenameGoalInput } from "@/lib/inputs/goals";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Goal } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { findGoal } from "./find-goal";

export function sameName(one: string, other: string): boolean {
  return one.localeCompare(other, "en", { sensitivity: "accent" }) === 0;
}

export function nameTaken(name: string): BallastError {
  return new BallastError("conflict", `This client already has a goal called "${name}".`);
}

/** A client's goals, whose names nobody else can add to or change until `tx` ends. */
export async function lockGoalNames(
  tx: Transaction,
  { firmId }: Actor,
  clientId: string,
): Promise<Goal[]> {
  const locked = await tx.$executeRaw`
    SELECT FROM "Client" WHERE id = ${clientId} AND "firmId" = ${firmId} FOR NO KEY UPDATE`;
  found(locked === 0 ? null : locked, "client");
  return tx.goal.findMany({ where: { firmId, clientId } });
}

export async function renameGoal(actor: Actor, { goalId, name }: RenameGoalInput): Promise<void> {
  const { firmId, clientId } = await findGoal(actor, goalId);
  await transact(async (tx) => {
    // The goal before the client, which is the order that an approval takes them in.
    await tx.$executeRaw`
      SELECT FROM "Goal" WHERE id = ${goalId} AND "firmId" = ${firmId} FOR UPDATE`;
    const goals = await lockGoalNames(tx, actor, clientId);
    const namesake = goals.find((each) => each.id !== goalId && sameName(each.name, name));
    if (namesake) throw nameTaken(namesake.name);
    await tx.goal.updateMany({ where: { firmId, id: goalId }, data: { name } });
    await audit(tx, actor, "goal.renamed", { clientId, detail: { goalId } });
  });
}
