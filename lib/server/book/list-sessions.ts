import type { Reason } from "@/lib/advice/attention";
import type { Sorting } from "@/lib/advice/book";
import { pageOf, sortingOf, type DashboardInput } from "@/lib/inputs/lists";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type {
  Client,
  Goal,
  Prisma,
  Session,
} from "@/lib/server/platform/database/generated/client";
import { CURRENT, sessionFilter, withReasons } from "./filters";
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

const SESSION = {
  id: true,
  clientId: true,
  goalId: true,
  jointSessionId: true,
  status: true,
  flags: true,
  amount: true,
  currency: true,
  horizonMonths: true,
  createdAt: true,
} as const;

export type DashboardRow = Pick<Session, keyof typeof SESSION> &
  BookFigures & { goal: Goal; client: Client & { advisor: { name: string } }; reasons: Reason[] };

export interface Dashboard {
  rows: DashboardRow[];
  total: number;
  counts: Record<(typeof VIEWS)[number], number>;
  hasClients: boolean;
}

const byId = <Row extends { id: string }>(rows: Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [row.id, row]));

/** Newest first, unless sorted otherwise. */
export async function findRows(
  firmId: string,
  where: Prisma.SessionWhereInput,
  page: { take: number; skip?: number },
  sorting: Partial<Sorting> = {},
): Promise<DashboardRow[]> {
  const orderBy = orderOf(sorting);
  const sessions = await db().session.findMany({ where, select: SESSION, orderBy, ...page });
  // Prisma's `include` follows a composite key with one OR a row, which is slow for an export's batch.
  const among = (key: "id" | "clientId" | "goalId"): { in: string[] } => ({
    in: sessions.map((session) => session[key]),
  });
  const [clients, goals, figures, advisors] = await Promise.all([
    db()
      .client.findMany({ where: { firmId, id: among("clientId") } })
      .then(byId),
    db()
      .goal.findMany({ where: { firmId, id: among("goalId") } })
      .then(byId),
    db()
      .figures.findMany({ where: { firmId, sessionId: among("id") } })
      .then((rows) => new Map(rows.map((row) => [row.sessionId, row]))),
    db()
      .advisor.findMany({ where: { firmId }, select: { id: true, name: true } })
      .then(byId),
  ]);
  return withReasons(
    sessions.flatMap((session) => {
      const [client, goal] = [clients.get(session.clientId), goals.get(session.goalId)];
      const advisor = client && advisors.get(client.advisorId);
      // Erased in between.
      if (!goal || !advisor) return [];
      const row = { ...session, goal, client: { ...client, advisor } };
      return { ...row, ...figuresOf({ ...row, figures: figures.get(session.id) ?? null }) };
    }),
  );
}

export async function listSessions(actor: AdvisorActor, input: DashboardInput): Promise<Dashboard> {
  const { firmId } = actor;
  const within = (view: DashboardInput["view"]): Prisma.SessionWhereInput =>
    sessionFilter(actor, { ...input, view });
  const size = (view: DashboardInput["view"]): Promise<number> =>
    db().session.count({ where: within(view) });
  const [rows, anyClient, groups, attention, book, approved, all] = await Promise.all([
    findRows(firmId, within(input.view), pageOf(input), sortingOf(input)),
    db().client.findFirst({ where: { firmId }, select: { id: true } }),
    db().session.groupBy({
      by: "status",
      where: { AND: [within("all"), CURRENT], status: { not: "approved" } },
      _count: true,
    }),
    size("attention"),
    size("book"),
    size("approved"),
    size("all"),
  ]);
  const {
    invited = 0,
    answering = 0,
    answered = 0,
    awaiting_review = 0,
  } = Object.fromEntries(groups.map(({ status, _count }) => [status, _count]));
  const counts = {
    attention,
    book,
    invited,
    answering: answering + answered,
    awaiting_review,
    approved,
    all,
  };
  const shown = VIEWS.find((view) => view === input.view);
  const total = shown ? counts[shown] : await size(input.view);
  return { rows, total, counts, hasClients: anyClient !== null };
}
