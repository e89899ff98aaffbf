import { BallastError } from "@/lib/errors";
import type { Conventions } from "@/lib/format/conventions";
import type { Asked } from "@/lib/server/clients/sessions/history";
import type { Actor } from "@/lib/server/platform/actor";
import { adoptConventions } from "@/lib/server/platform/convention-scope";
import { db } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { hashToken } from "@/lib/server/platform/tokens";

/** A session as its client's link reaches it. */
export interface Survey {
  actor: Actor;
  session: Session;
  questions: Asked[];
  names: { firmName: string; advisorName: string; clientName: string };
  /** The firm shows no mix until an advisor has approved one. */
  holdsMix: boolean;
  asksForFacts: boolean;
}

type Row = Survey["names"] &
  Conventions &
  Pick<Survey, "session" | "questions" | "holdsMix" | "asksForFacts">;

/** An unknown, expired and revoked link all look alike. */
export async function openLink(token: string): Promise<Survey> {
  // One statement where Prisma would send six: this runs on every answer.
  const [row] = await db().$queryRaw<(Row | undefined)[]>`
    -- prepare open_link
    SELECT to_json(s) AS session, f.name AS "firmName", a.name AS "advisorName", c.name AS "clientName",
      f.locale, f."timeZone", f."holdsMix", f."asksForFacts",
      (SELECT coalesce(json_agg(q ORDER BY q.position), '[]') FROM "Question" q
       WHERE q."sessionId" = s.id) AS questions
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
  const { session, questions, holdsMix, asksForFacts, locale, timeZone, ...names } = row;
  adoptConventions({ locale, timeZone });
  const dates = { createdAt: new Date(session.createdAt), updatedAt: new Date(session.updatedAt) };
  return {
    actor: { firmId: session.firmId, via: "client" },
    session: { ...session, ...dates },
    questions,
    names,
    holdsMix,
    asksForFacts,
  };
}
