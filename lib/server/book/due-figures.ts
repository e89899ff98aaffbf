import { db, type Transaction } from "@/lib/server/database/client";
import type { Prisma, Session } from "@/lib/server/database/generated/client";
import { enqueue } from "@/lib/server/jobs/enqueue";
import { planAgesAt } from "@/lib/server/plans/load-plan";
import { willItBeEnough } from "@/lib/server/plans/will-it-be-enough";
import { loadRecommendation } from "@/lib/server/recommendations/load-recommendation";
import { levelsOf } from "./levels";

type Owned = Pick<Session, "firmId" | "goalId">;

// A chance takes a projection, which is too slow for the transaction that outdates it. So that
// transaction clears it and sets `figuresDueAt`, and a job fills it in.

/** Call this, with the goal locked, when its plan or one of its mixes has changed. */
export async function outdateChances(tx: Transaction, { firmId, goalId }: Owned): Promise<void> {
  const outdated = await tx.$queryRaw<{ id: string }[]>`
    UPDATE "Session" s SET chance = NULL, "isEnough" = NULL, "figuresDueAt" = ${new Date()}
    WHERE "firmId" = ${firmId} AND "goalId" = ${goalId}
      AND status <> 'closed' AND "recommendationId" IS NOT NULL
      AND ("figuresDueAt" IS NOT NULL
        OR EXISTS (SELECT FROM "Plan" p WHERE p."goalId" = s."goalId" AND p.currency = s.currency))
    RETURNING id`;
  if (outdated.length > 0)
    await enqueue(tx, "work-out-figures", { firmId, sessionIds: outdated.map(({ id }) => id) });
}

async function workOut(session: Session): Promise<void> {
  const { id, firmId, recommendationId, figuresDueAt, updatedAt } = session;
  if (!recommendationId) return;
  const recommendation = await loadRecommendation(firmId, recommendationId);
  // Version 0.1.0 stored no levels. Whoever has stored them since knew the newer holdings.
  if (session.riskLevel === null) {
    await db().session.updateMany({
      where: { firmId, id, updatedAt },
      data: { ...(await levelsOf(db(), session, recommendation)), updatedAt },
    });
  }
  const dueAt = await planAgesAt(session);
  const answer = await willItBeEnough(session, recommendation);
  // A change made meanwhile has moved `figuresDueAt`, and has a job of its own.
  await db().$executeRaw`
    UPDATE "Session"
    SET chance = ${answer?.chance ?? null}, "isEnough" = ${answer?.isEnough ?? null}, "figuresDueAt" = ${dueAt}
    WHERE id = ${id} AND "firmId" = ${firmId} AND "recommendationId" = ${recommendationId}
      AND "figuresDueAt" = ${figuresDueAt} AND "riskLevel" IS NOT NULL`;
}

/** Of those among these sessions that are still due. It changes no recommendation. */
export async function workOutFigures(
  firmId: string,
  among: Prisma.SessionWhereInput,
): Promise<void> {
  const due = await db().session.findMany({
    where: {
      ...among,
      firmId,
      figuresDueAt: { not: null },
      OR: [{ chance: null }, { figuresDueAt: { lte: new Date() } }],
    },
  });
  const failures: unknown[] = [];
  // One that fails must not keep the rest of its batch waiting for good.
  for (const session of due) await workOut(session).catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}

/** Spares an advisor the wait for the job. Their change is stored, so a failure is left to that job. */
export async function hurryChances({ firmId, goalId }: Owned): Promise<void> {
  await workOutFigures(firmId, { goalId }).catch(() => {});
}
