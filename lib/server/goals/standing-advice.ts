import { db } from "@/lib/server/database/client";
import type { Session } from "@/lib/server/database/generated/client";

export interface StandingAdvice {
  session: Session;
  recommendationId: string;
  /** Null where the goal has never had a mix approved. */
  approvedAt: Date | null;
}

/**
 * What a goal's client was last told: the last approval that stands, or else the newest
 * recommendation. With `before`, as things stood when that session was opened.
 */
export async function findStandingAdvice(
  { firmId, goalId }: Pick<Session, "firmId" | "goalId">,
  before?: Pick<Session, "createdAt">,
): Promise<StandingAdvice | null> {
  const createdAt = before && { lt: before.createdAt };
  const open = { firmId, goalId, status: { not: "closed" as const } };
  const approval = await db().approval.findFirst({
    where: { firmId, createdAt, session: open },
    orderBy: { createdAt: "desc" },
    select: { session: true, recommendationId: true, createdAt: true },
  });
  if (approval) {
    const { session, recommendationId, createdAt: approvedAt } = approval;
    return { session, recommendationId, approvedAt };
  }
  const session = await db().session.findFirst({
    where: { ...open, createdAt, recommendationId: { not: null } },
    orderBy: { id: "desc" },
  });
  return session?.recommendationId
    ? { session, recommendationId: session.recommendationId, approvedAt: null }
    : null;
}
