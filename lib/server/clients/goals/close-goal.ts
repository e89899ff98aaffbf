import type { GoalRef } from "@/lib/inputs/goals";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { passOverClosed } from "./current-sessions";
import { findGoal, lockGoal } from "./find-goal";

/** For money that is spent or gone. Closes all the goal's sessions; its record stays. */
export async function closeGoal(actor: Actor, { goalId }: GoalRef): Promise<void> {
  const { firmId, clientId } = await findGoal(actor, goalId);
  await transact(async (tx) => {
    const goal = await lockGoal(tx, { firmId, goalId });
    const { count } = await tx.session.updateMany({
      where: { firmId, goalId, status: { not: "closed" } },
      data: { status: "closed", revision: { increment: 1 } },
    });
    await passOverClosed(tx, goal);
    await refreshGoal(tx, { firmId, goalId });
    if (count > 0) await audit(tx, actor, "goal.closed", { clientId, detail: { goalId } });
  });
}
