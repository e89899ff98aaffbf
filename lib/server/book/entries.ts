import type { Transaction } from "@/lib/server/database/client";
import type { Session } from "@/lib/server/database/generated/client";

/**
 * The book has one session of each goal, so that no money counts twice: the approved one, or else
 * the newest with a recommendation.
 * Call this, with the goal locked, after a session gains a recommendation, is approved or is closed.
 */
export async function chooseBookEntry(
  tx: Transaction,
  { firmId, goalId }: Pick<Session, "firmId" | "goalId">,
): Promise<void> {
  await tx.$executeRaw`
    WITH entry AS (
      SELECT id FROM "Session"
      WHERE "firmId" = ${firmId} AND "goalId" = ${goalId}
        AND status <> 'closed' AND "recommendationId" IS NOT NULL
      ORDER BY "isCurrent" DESC, status = 'approved' DESC, id DESC LIMIT 1)
    UPDATE "Session" SET "isInBook" = NOT "isInBook"
    WHERE "firmId" = ${firmId} AND "goalId" = ${goalId}
      AND "isInBook" <> (id IN (SELECT id FROM entry))`;
}

/** For a session that is closed, since nothing would keep its figures true. */
export const NO_FIGURES = {
  isInBook: false,
  riskLevel: null,
  heldLevel: null,
  isHeldAssumed: false,
  mismatch: null,
  chance: null,
  isEnough: null,
  figuresDueAt: null,
} satisfies Partial<Session>;
