import { IN_LINE } from "@/lib/advice/book";
import type { DashboardInput } from "@/lib/inputs/lists";
import { bookOf, type Book, type BookGroup } from "@/lib/presentation/book";
import { BANDS } from "@/lib/profile/bands";
import { today } from "@/lib/server/firm/today";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import { Prisma } from "@/lib/server/platform/database/generated/client";

/** The firm's whole book, or the advisor's. Postgres adds it up, so that few rows cross the wire. */
export async function summariseBook(
  { firmId, advisorId }: AdvisorActor,
  { whose }: Pick<DashboardInput, "whose">,
): Promise<Book> {
  const starts = BANDS.slice(0, -1).map(({ top }) => top + 1);
  // Few clients are samples or due, so these cost half of what a join with all of them would.
  const isClientWho = (test: Prisma.Sql): Prisma.Sql =>
    Prisma.sql`"clientId" IN (SELECT id FROM "Client" WHERE "firmId" = ${firmId} AND ${test})`;
  const isSample = isClientWho(Prisma.sql`"isSample"`);
  const isDue = isClientWho(Prisma.sql`"nextReviewOn" <= ${today()}::date`);
  const isTheirs = whose ? isClientWho(Prisma.sql`"advisorId" = ${advisorId}`) : Prisma.sql`true`;
  const groups = await db().$queryRaw<BookGroup[]>`
    SELECT width_bucket("riskLevel", ${starts}::int[]) AS band,
      CASE WHEN mismatch IS NULL THEN 'unknown' WHEN mismatch <= ${IN_LINE} THEN 'in_line'
        WHEN "heldLevel" > "riskLevel" THEN 'riskier' ELSE 'safer' END AS fit,
      currency, "approvalId" IS NOT NULL AS "isApproved",
      count(*)::int AS goals, sum(amount) AS amount,
      count(*) FILTER (WHERE ${isSample})::int AS samples,
      count(chance)::int AS plans, count(*) FILTER (WHERE NOT "isEnough")::int AS "shortPlans",
      count(*) FILTER (WHERE "approvalId" IS NOT NULL AND ${isDue})::int AS "reviewsDue"
    FROM "Goal" g JOIN "Figures" f ON f."sessionId" = coalesce("approvedSessionId", "draftSessionId")
    WHERE g."firmId" = ${firmId} AND f."firmId" = ${firmId} AND ${isTheirs}
    GROUP BY 1, 2, 3, 4`;
  return bookOf(groups);
}
