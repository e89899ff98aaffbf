import { BallastError } from "@/lib/errors";
import type { Actor } from "@/lib/server/actor";
import { db } from "@/lib/server/database/client";
import type { Question, Session } from "@/lib/server/database/generated/client";
import { hashToken } from "@/lib/server/tokens";
import { loadQuestions } from "./history";

/** A session as its client's link reaches it. */
export interface Survey {
  actor: Actor;
  session: Session;
  questions: Question[];
  names: { firmName: string; advisorName: string; clientName: string };
}

type Row = Session & Survey["names"];

/** An unknown, expired and revoked link all look alike. */
export async function openLink(token: string): Promise<Survey> {
  // One statement where Prisma would send five: this runs on every answer.
  const [row] = await db().$queryRaw<(Row | undefined)[]>`
    SELECT s.*, f.name AS "firmName", a.name AS "advisorName", c.name AS "clientName"
    FROM "SurveyLink" l
    JOIN "Session" s ON s.id = l."sessionId"
    JOIN "Client" c ON c.id = s."clientId"
    JOIN "Advisor" a ON a.id = c."advisorId"
    JOIN "Firm" f ON f.id = s."firmId"
    WHERE l."tokenHash" = ${hashToken(token)} AND l."revokedAt" IS NULL AND l."expiresAt" > now()
      AND s.status <> 'closed'`;
  if (!row) {
    throw new BallastError(
      "not_found",
      "This link has expired or is no longer in use. Ask your advisor for a new one.",
    );
  }
  const { firmName, advisorName, clientName, ...session } = row;
  return {
    actor: { firmId: session.firmId, via: "client" },
    session,
    questions: await loadQuestions(session),
    names: { firmName, advisorName, clientName },
  };
}
