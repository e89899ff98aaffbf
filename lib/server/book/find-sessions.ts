import type { Sorting } from "@/lib/advice/book";
import { watchedSessionId, type SessionInGoal } from "@/lib/advice/session-role";
import { pageOf, type Paging } from "@/lib/inputs/lists";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Figures, Session } from "@/lib/server/platform/database/generated/client";
import { IN_BOOK } from "./filters";
import { orderOf } from "./order";

export interface BookFigures extends Pick<
  Figures,
  "riskLevel" | "heldLevel" | "mismatch" | "isHeldAssumed" | "drift" | "chance" | "isEnough"
> {
  /** It is the one session of its goal that the book counts. */
  isInBook: boolean;
}

export function figuresOf(session: SessionInGoal & { figures: Figures | null }): BookFigures {
  const { id, goal, figures } = session;
  return {
    isInBook: watchedSessionId(goal) === id,
    riskLevel: figures?.riskLevel ?? null,
    heldLevel: figures?.heldLevel ?? null,
    mismatch: figures?.mismatch ?? null,
    isHeldAssumed: figures?.isHeldAssumed ?? false,
    drift: figures?.drift ?? null,
    chance: figures?.chance ?? null,
    isEnough: figures?.isEnough ?? null,
  };
}

export async function findFigures({ firmId, id: sessionId }: Session): Promise<Figures | null> {
  return db().figures.findFirst({ where: { firmId, sessionId } });
}

type Wanted = Paging &
  Partial<Sorting & Pick<Session, "clientId" | "status"> & Pick<BookFigures, "isInBook">>;

/** Newest first, unless sorted otherwise. */
export async function findSessions(
  { firmId }: Actor,
  { clientId, status, isInBook, ...listing }: Wanted,
): Promise<{ sessions: (SessionRow & BookFigures)[]; total: number }> {
  const inBook = isInBook ? IN_BOOK : { NOT: IN_BOOK };
  const where = { firmId, clientId, status, ...(isInBook !== undefined && inBook) };
  const [sessions, total] = await Promise.all([
    db().session.findMany({
      where,
      include: { client: true, goal: true, figures: true },
      orderBy: orderOf(listing),
      ...pageOf(listing),
    }),
    db().session.count({ where }),
  ]);
  return { sessions: sessions.map((session) => ({ ...session, ...figuresOf(session) })), total };
}
