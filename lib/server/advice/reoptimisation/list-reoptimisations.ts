import { allocationLines, type AllocationLine } from "@/lib/advice/allocation";
import { NOTICEABLE_MOVE } from "@/lib/advice/mix";
import { holdsApproval, isSuperseded } from "@/lib/advice/session-role";
import { pageOf, type Paging } from "@/lib/inputs/lists";
import type { MarketRef } from "@/lib/inputs/markets";
import { renamed } from "@/lib/market/asset-identity";
import { loadRecommendedSet } from "@/lib/server/clients/holdings/kept-sets";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import { latestVersionId } from "@/lib/server/markets/scenario-sets";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { outdated } from "./reoptimise";

export interface ReoptimisationRow {
  sessionId: string;
  clientName: string;
  isSample: boolean;
  amount: number;
  currency: string;
  before: AllocationLine[];
  /** Null, like `moved`, where it failed. */
  after: AllocationLine[] | null;
  moved: number | null;
  problem: string | null;
  /** "outdated": the session has changed since, so this can no longer be adopted. */
  standing: "open" | "adopted" | "outdated";
  /** Which of `before` and `after` is the approved mix, if either is. */
  approved: "before" | "after" | null;
  /** Adopting it would replace a draft of the advisor's. */
  replacesDraft: boolean;
}

/** How re-optimising on a market's latest version stands. */
export interface Reoptimisations {
  /** How many sessions `reoptimise` would queue now. */
  affected: number;
  waiting: number;
  ready: number;
  failed: number;
  moving: number;
  /** Those that failed, then those that would move, furthest first. */
  rows: ReoptimisationRow[];
}

const MIX = { select: { weights: true, scenarioSetId: true, kept: true } } as const;
const WITH = {
  session: { include: { client: true, figures: true, goal: true } },
  from: MIX,
  to: MIX,
} as const;

type Row = Prisma.ReoptimisationGetPayload<{ include: typeof WITH }>;

function standingOf({ session, fromId, to }: Row): ReoptimisationRow["standing"] {
  if (session.status === "closed" || isSuperseded(session)) return "outdated";
  if (session.scenarioSetId === to?.scenarioSetId) return "adopted";
  return isUnderReview(session) && session.figures?.recommendationId === fromId
    ? "open"
    : "outdated";
}

async function describe(row: Row): Promise<ReoptimisationRow> {
  const { firmId, sessionId, session, moved, problem } = row;
  const { amount, currency, client, goal } = session;
  const newest = await loadRecommendedSet(firmId, row.to ?? row.from);
  const linesOf = async (mix: typeof row.from): Promise<AllocationLine[]> => {
    const { market, assets } = await loadRecommendedSet(firmId, mix);
    return allocationLines(renamed(market.assets, assets, newest.assets), mix.weights, amount);
  };
  const approvedId = holdsApproval(session) ? session.figures?.recommendationId : undefined;
  return {
    sessionId,
    clientName: client.name,
    isSample: client.isSample,
    amount,
    currency,
    before: await linesOf(row.from),
    after: row.to && (await linesOf(row.to)),
    moved,
    problem,
    standing: standingOf(row),
    approved:
      (approvedId === row.fromId && "before") ||
      (approvedId && approvedId === row.toId ? "after" : null),
    replacesDraft: approvedId === row.fromId && goal.draftSessionId !== null,
  };
}

export async function listReoptimisations(
  { firmId }: Actor,
  { marketId, ...paging }: MarketRef & Paging,
): Promise<Reoptimisations> {
  const marketVersionId = await latestVersionId(firmId, marketId);
  const where = { firmId, marketVersionId };
  const moves = { moved: { gte: NOTICEABLE_MOVE } };
  const [[{ affected }], groups, moving, rows] = await Promise.all([
    db().$queryRaw<{ affected: number }[]>`
      SELECT count(*)::int AS affected ${outdated(firmId, marketId, marketVersionId)}`,
    db().reoptimisation.groupBy({ by: ["status"], where, _count: true }),
    db().reoptimisation.count({ where: { ...where, ...moves } }),
    db().reoptimisation.findMany({
      where: { ...where, OR: [moves, { status: "failed" }] },
      orderBy: [{ moved: { sort: "desc", nulls: "first" } }, { sessionId: "asc" }],
      include: WITH,
      ...pageOf(paging),
    }),
  ]);
  const counts = { waiting: 0, ready: 0, failed: 0 };
  for (const { status, _count } of groups) counts[status] = _count;
  return { ...counts, affected, moving, rows: await Promise.all(rows.map(describe)) };
}
