import type { Reason } from "@/lib/advice/attention";
import type { Sorting } from "@/lib/advice/book";
import { pageOf, sortingOf, type DashboardInput } from "@/lib/inputs/lists";
import type { AdvisorActor } from "@/lib/server/actor";
import { db } from "@/lib/server/database/client";
import type { Prisma } from "@/lib/server/database/generated/client";
import { sessionFilter, withReasons } from "./filters";
import { figuresOf, type BookFigures } from "./find-sessions";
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
  jointSessionId: true,
  figures: true,
  amount: true,
  currency: true,
  horizonMonths: true,
  createdAt: true,
  goal: {
    select: {
      name: true,
      approvedSessionId: true,
      draftSessionId: true,
      surveySessionId: true,
      figuresDueAt: true,
    },
  },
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

export type DashboardRow = Prisma.SessionGetPayload<{ select: typeof COLUMNS }> &
  BookFigures & {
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
  return withReasons(sessions.map((session) => ({ ...session, ...figuresOf(session) })));
}

export async function listSessions(actor: AdvisorActor, input: DashboardInput): Promise<Dashboard> {
  const within = (view: DashboardInput["view"]): Prisma.SessionWhereInput =>
    sessionFilter(actor, { ...input, view });
  const [rows, anyClient, ...sizes] = await Promise.all([
    findRows(within(input.view), pageOf(input), sortingOf(input)),
    db().client.findFirst({ where: { firmId: actor.firmId }, select: { id: true } }),
    ...VIEWS.map((view) => db().session.count({ where: within(view) })),
  ]);
  const counts = Object.fromEntries(VIEWS.map((view, k) => [view, sizes[k]]));
  return {
    rows,
    total: counts[input.view] ?? (await db().session.count({ where: within(input.view) })),
    counts: counts as Dashboard["counts"],
    hasClients: anyClient !== null,
  };
}
