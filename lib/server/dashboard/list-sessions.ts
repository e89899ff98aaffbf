import type { Reason } from "@/lib/advice/attention";
import type { Sorting } from "@/lib/advice/book";
import { pageOf, sortingOf, type DashboardInput } from "@/lib/inputs/lists";
import type { AdvisorActor } from "@/lib/server/actor";
import { db } from "@/lib/server/database/client";
import type { Prisma } from "@/lib/server/database/generated/client";
import { sessionFilter, withReasons } from "./filters";
import { orderOf } from "./order";

export const VIEWS = [
  "attention",
  "book",
  "invited",
  "answering",
  "awaiting_review",
  "approved",
  "all",
] as const;

const COLUMNS = {
  id: true,
  clientId: true,
  status: true,
  flags: true,
  drift: true,
  isInBook: true,
  riskLevel: true,
  heldLevel: true,
  mismatch: true,
  isHeldAssumed: true,
  chance: true,
  isEnough: true,
  figuresDueAt: true,
  isCurrent: true,
  amount: true,
  currency: true,
  horizonMonths: true,
  createdAt: true,
  goal: { select: { name: true } },
  client: {
    select: {
      name: true,
      email: true,
      isSample: true,
      isHousehold: true,
      consentedAt: true,
      nextReviewOn: true,
      advisor: { select: { name: true } },
    },
  },
} as const;

export type DashboardRow = Prisma.SessionGetPayload<{ select: typeof COLUMNS }> & {
  reasons: Reason[];
};

export interface Dashboard {
  rows: DashboardRow[];
  total: number;
  counts: Record<(typeof VIEWS)[number], number>;
  hasClients: boolean;
}

/** Newest first, unless sorted otherwise. */
export async function findRows(
  where: Prisma.SessionWhereInput,
  page: { take: number; skip?: number },
  sorting: Partial<Sorting> = {},
): Promise<DashboardRow[]> {
  const sessions = await db().session.findMany({
    where,
    select: COLUMNS,
    orderBy: orderOf(sorting),
    ...page,
  });
  return withReasons(sessions);
}

export async function listSessions(actor: AdvisorActor, input: DashboardInput): Promise<Dashboard> {
  const within = (view: DashboardInput["view"]): Prisma.SessionWhereInput =>
    sessionFilter(actor, { ...input, view });
  const [rows, attention, groups, anyClient] = await Promise.all([
    findRows(within(input.view), pageOf(input), sortingOf(input)),
    db().session.count({ where: within("attention") }),
    db().session.groupBy({ by: ["status", "isInBook"], where: within("all"), _count: true }),
    db().client.findFirst({ where: { firmId: actor.firmId }, select: { id: true } }),
  ]);
  const counts = {
    attention,
    book: 0,
    all: 0,
    invited: 0,
    answering: 0,
    answered: 0,
    awaiting_review: 0,
    approved: 0,
    closed: 0,
  };
  for (const { status, isInBook, _count } of groups) {
    counts[status] += _count;
    counts.all += _count;
    if (isInBook) counts.book += _count;
  }
  counts.answering += counts.answered;
  return { rows, total: counts[input.view], counts, hasClients: anyClient !== null };
}
