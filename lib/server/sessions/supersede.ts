import { lockGoal } from "@/lib/server/goals/find-goal";
import type { Transaction } from "@/lib/server/database/client";
import type { Session } from "@/lib/server/database/generated/client";

type Owned = Pick<Session, "id" | "firmId" | "goalId">;

/**
 * A goal has one approved mix at a time. Only that one is watched for drift, and re-optimised.
 * A unique index refuses a second, so call this before the session becomes approved.
 */
export async function supersedeOthers(tx: Transaction, session: Owned): Promise<void> {
  const { id, firmId, goalId } = session;
  await lockGoal(tx, session);
  await tx.session.updateMany({
    where: { firmId, goalId, status: "approved", NOT: { id } },
    data: { isCurrent: false },
  });
}

/**
 * After a session is closed, the goal's last approval that still stands counts again.
 * The caller has locked the goal.
 */
export async function reinstateLastApproved(
  tx: Transaction,
  { firmId, goalId }: Owned,
): Promise<void> {
  const approved = { firmId, goalId, status: "approved" } as const;
  if (await tx.session.count({ where: { ...approved, isCurrent: true } })) return;
  const last = await tx.approval.findFirst({
    where: { firmId, session: { firmId, goalId, status: { not: "closed" } } },
    orderBy: { createdAt: "desc" },
    select: { sessionId: true },
  });
  // If that session is under review again, no older approval takes its place.
  if (last)
    await tx.session.updateMany({
      where: { ...approved, id: last.sessionId },
      data: { isCurrent: true },
    });
}
