import { adjustmentsSchema, type Adjustments } from "@/lib/advice/adjustments";
import { db, fromJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Approval, Session } from "@/lib/server/platform/database/generated/client";
import type { GoalKey } from "./find-goal";

export interface Advice {
  /** With the bounds, the partners' say and the kept positions that this mix was worked out on. */
  session: Session;
  recommendationId: string;
  /** Null for a draft. */
  approvedAt: Date | null;
}

const APPROVAL = { session: true, recommendationId: true, createdAt: true, adjustments: true };

function asApproved(
  approval: Pick<Approval, "recommendationId" | "createdAt" | "adjustments"> & { session: Session },
): Advice {
  const { session, recommendationId, createdAt, adjustments } = approval;
  const asItWas = { ...session, ...fromJson(adjustmentsSchema, adjustments) };
  return { session: asItWas, recommendationId, approvedAt: createdAt };
}

/** For putting them on a session again. */
export function adjustmentsOf({ bounds, partnerTerms, keeps }: Session): Adjustments {
  return fromJson(adjustmentsSchema, { bounds, partnerTerms, keeps });
}

/** A session's own recommendation, whatever has become of it. */
export function adviceIn(session: Session | null): Advice | null {
  const recommendationId = session?.recommendationId;
  return recommendationId ? { session, recommendationId, approvedAt: null } : null;
}

/** A goal's approved mix, or its draft until there is one. */
export async function findAdvice(
  { firmId, goalId }: GoalKey,
  tx: Transaction = db(),
): Promise<Advice | null> {
  const { approval, draftSession } = await tx.goal.findFirstOrThrow({
    where: { firmId, id: goalId },
    select: { approval: { select: APPROVAL }, draftSession: true },
  });
  return approval ? asApproved(approval) : adviceIn(draftSession);
}

/** What the client had last been told when this session was opened. */
export async function findEarlierAdvice(session: Session): Promise<Advice | null> {
  const { firmId, goalId } = session;
  const createdAt = { lt: session.createdAt };
  const open = { firmId, goalId, status: { not: "closed" as const } };
  const approval = await db().approval.findFirst({
    where: { firmId, createdAt, session: open },
    orderBy: { createdAt: "desc" },
    select: APPROVAL,
  });
  if (approval) return asApproved(approval);
  const where = { ...open, createdAt, recommendationId: { not: null } };
  return adviceIn(await db().session.findFirst({ where, orderBy: { id: "desc" } }));
}
