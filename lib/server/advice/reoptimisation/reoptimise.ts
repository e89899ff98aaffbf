import type { MarketRef } from "@/lib/inputs/markets";
import { latestVersionId } from "@/lib/server/markets/scenario-sets";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";

/** A second or two of work, so that other jobs get in between and workers share the book. */
const BATCH = 25;
/** Behind email and surveys, for which somebody is waiting. */
const PRIORITY = 1;

/** Each goal's approved mix, or its draft until it has one, that rests on an older version and has no re-optimisation yet. */
export function outdated(firmId: string, marketId: string, versionId: string): Prisma.Sql {
  return Prisma.sql`
    FROM "Goal" g
    JOIN "Session" s ON s.id = coalesce(g."approvedSessionId", g."draftSessionId")
    LEFT JOIN "Approval" a ON a.id = g."approvalId"
    JOIN "Recommendation" r ON r.id = coalesce(a."recommendationId", s."recommendationId")
    JOIN "ScenarioSet" c ON c.id = r."scenarioSetId"
    JOIN "MarketVersion" v ON v.id = c."marketVersionId"
    WHERE g."firmId" = ${firmId} AND v."marketId" = ${marketId} AND v.id <> ${versionId}
      AND s.status IN ('awaiting_review', 'approved')
      AND NOT EXISTS (
        SELECT FROM "Reoptimisation" p
        WHERE p."marketVersionId" = ${versionId} AND p."sessionId" = s.id
          AND p."fromId" = r.id AND p.status <> 'failed')`;
}

/** Queues a re-optimisation for every affected client. Those that failed before are tried again. */
export async function reoptimise(
  actor: Actor,
  { marketId }: MarketRef,
): Promise<{ queued: number }> {
  const { firmId } = actor;
  const marketVersionId = await latestVersionId(firmId, marketId);
  return transact(async (tx) => {
    // Holds a second click back until the first has committed.
    await tx.$executeRaw`
      SELECT FROM "Market" WHERE id = ${marketId} AND "firmId" = ${firmId} FOR NO KEY UPDATE`;
    const rows = await tx.$queryRaw<{ sessionId: string }[]>`
      INSERT INTO "Reoptimisation" ("firmId", "marketVersionId", "sessionId", "fromId")
      SELECT s."firmId", ${marketVersionId}, s.id, r.id
      ${outdated(firmId, marketId, marketVersionId)}
      ON CONFLICT ("marketVersionId", "sessionId") DO UPDATE SET status = 'waiting',
        "fromId" = excluded."fromId", "toId" = NULL, moved = NULL, problem = NULL
      RETURNING "sessionId"`;
    for (let start = 0; start < rows.length; start += BATCH) {
      const sessionIds = rows.slice(start, start + BATCH).map(({ sessionId }) => sessionId);
      const batch = { firmId, marketVersionId, sessionIds };
      await enqueue(tx, "reoptimise", batch, { priority: PRIORITY });
    }
    const queued = rows.length;
    if (queued > 0)
      await audit(tx, actor, "reoptimisation.started", { detail: { marketId, queued } });
    return { queued };
  });
}
