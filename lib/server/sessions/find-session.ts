import { found, type Actor } from "@/lib/server/actor";
import { db } from "@/lib/server/database/client";
import type { Client, Session } from "@/lib/server/database/generated/client";

/** Far more than anyone would answer, and few enough to keep each next question quick. */
export const MOST_STEPS = 100;

export type SessionRow = Session & { client: Client };

export async function findSession({ firmId }: Actor, sessionId: string): Promise<SessionRow> {
  return found(
    await db().session.findFirst({ where: { id: sessionId, firmId }, include: { client: true } }),
    "session",
  );
}

/** The session that carries the recommendation: for a partner, their household's. */
export function reviewedId(session: Pick<Session, "id" | "jointSessionId">): string {
  return session.jointSessionId ?? session.id;
}
