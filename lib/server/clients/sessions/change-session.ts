import { randomUUID } from "node:crypto";
import type { Question } from "@/lib/elicitation/question";
import { BallastError, isBallastError } from "@/lib/errors";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import type { Prisma, Session } from "@/lib/server/platform/database/generated/client";

const STALE = "This session has changed in the meantime. Reload the page and try again.";

/**
 * Changes a session only if it is still as the caller read it, and locks it until `tx` ends.
 * Every change to a session or its questions starts here, so two at once cannot both succeed.
 */
export async function changeSession(
  tx: Transaction,
  { id, firmId, revision }: Pick<Session, "id" | "firmId" | "revision">,
  data: Prisma.SessionUncheckedUpdateManyInput = {},
): Promise<void> {
  const { count } = await tx.session.updateMany({
    where: { id, firmId, revision },
    data: { ...data, revision: revision + 1 },
  });
  if (count === 0) throw new BallastError("conflict", STALE);
}

/** Follows `changeSession` on a household's session. Whatever a partner has on screen is then stale. */
export async function changePartners(
  tx: Transaction,
  { id, firmId }: Pick<Session, "id" | "firmId">,
  data: Prisma.SessionUncheckedUpdateManyInput = {},
): Promise<void> {
  await tx.session.updateMany({
    where: { firmId, jointSessionId: id },
    data: { ...data, revision: { increment: 1 } },
  });
}

/** `changeSession` and the new question in one statement, since this runs on every answer. */
export async function putQuestion(
  { id, firmId, revision }: Pick<Session, "id" | "firmId" | "revision">,
  question: Question,
): Promise<void> {
  const count = await db().$executeRaw`
    -- prepare put_question
    WITH changed AS (
      UPDATE "Session" SET revision = revision + 1, "updatedAt" = now()
      WHERE id = ${id} AND "firmId" = ${firmId} AND revision = ${revision} RETURNING revision)
    INSERT INTO "Question" (id, "firmId", "sessionId", position, shown, "askedAt")
    SELECT ${randomUUID()}, ${firmId}, ${id}, revision, ${JSON.stringify(question)}::jsonb, ${new Date()} FROM changed`;
  if (count === 0) throw new BallastError("conflict", STALE);
}

/** For work that somebody else's change makes needless. */
export function ignoreStale(error: unknown): void {
  if (!isBallastError(error) || error.message !== STALE) throw error;
}
