import { found, type Actor } from "@/lib/server/platform/actor";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import type { Goal, Session } from "@/lib/server/platform/database/generated/client";

export type GoalKey = Pick<Session, "firmId" | "goalId">;

export const OLDEST_FIRST = [{ createdAt: "asc" as const }, { id: "asc" as const }];

export async function findGoal({ firmId }: Actor, goalId: string): Promise<Goal> {
  return found(await db().goal.findFirst({ where: { firmId, id: goalId } }), "goal");
}

/** One of this client's goals. A caller who names none means their first. */
export async function findClientGoal(
  tx: Transaction,
  { firmId }: Actor,
  { clientId, goalId }: { clientId: string; goalId?: string },
): Promise<Goal> {
  const where = { firmId, clientId, id: goalId };
  return found(await tx.goal.findFirst({ where, orderBy: OLDEST_FIRST }), "goal");
}

/** Holds other changes to the goal back until `tx` ends. Take it before any session's lock. */
export async function lockGoal(tx: Transaction, { firmId, goalId }: GoalKey): Promise<Goal> {
  const goals = await tx.$queryRaw<Goal[]>`
    SELECT * FROM "Goal" WHERE id = ${goalId} AND "firmId" = ${firmId} FOR UPDATE`;
  return found(goals.at(0), "goal");
}
