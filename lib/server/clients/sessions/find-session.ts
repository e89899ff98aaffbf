import { isSuperseded, type SessionInGoal } from "@/lib/advice/session-role";
import { found, type Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Client, Goal, Session } from "@/lib/server/platform/database/generated/client";

export type SessionRow = Session & { client: Client; goal: Goal };

export async function findSession({ firmId }: Actor, sessionId: string): Promise<SessionRow> {
  return found(
    await db().session.findFirst({
      where: { id: sessionId, firmId },
      include: { client: true, goal: true },
    }),
    "session",
  );
}

/** Its recommendation reflects all its answers. */
export function hasSettledMix({ status }: Pick<Session, "status">): boolean {
  return status === "awaiting_review" || status === "approved";
}

/** An advisor can work on its mix, which is the goal's draft or the approved one. */
export function isUnderReview(session: SessionInGoal): boolean {
  return hasSettledMix(session) && !isSuperseded(session);
}

/** The session that carries the recommendation: for a partner, their household's. */
export function reviewedId(session: Pick<Session, "id" | "jointSessionId">): string {
  return session.jointSessionId ?? session.id;
}
