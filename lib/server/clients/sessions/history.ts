import { sessionClosingSchema, type Closing } from "@/lib/advice/closing";
import { openingSchema, type Opened, type Opening } from "@/lib/advice/opening";
import { sessionAxiomsSchema } from "@/lib/advice/survey-design";
import {
  isPutToClient,
  questionSchema,
  type Question,
  type Step,
} from "@/lib/elicitation/question";
import { CURRENT_MODEL } from "@/lib/profile/model";
import { quantile, toDistribution } from "@/lib/risk/distribution";
import { db, fromJson } from "@/lib/server/platform/database/client";
import type {
  Question as QuestionRow,
  Session,
} from "@/lib/server/platform/database/generated/client";
import { earlierIn } from "./carried";

/** As much of a stored question as a survey needs. */
export interface Asked extends Pick<QuestionRow, "id" | "position" | "shown" | "choice"> {
  withdrawnAt: Date | string | null;
}

export async function loadQuestions({
  id,
  firmId,
}: Pick<Session, "id" | "firmId">): Promise<QuestionRow[]> {
  return db().question.findMany({ where: { firmId, sessionId: id }, orderBy: { position: "asc" } });
}

export function openingOf(session: Pick<Session, "opening">): Opening {
  return fromJson(openingSchema, session.opening);
}

export function openedOf(
  session: Pick<Session, "opening" | "survey" | "axioms" | "basis" | "carried">,
): Opened {
  const axioms = fromJson(sessionAxiomsSchema, session.axioms) ?? undefined;
  const opening = openingOf(session);
  return {
    opening,
    // A session that borrows its answers has no survey under way.
    model: session.basis === "profile" ? CURRENT_MODEL : opening.model,
    survey: session.survey,
    axioms,
    earlier: earlierIn(session),
  };
}

export function closingOf(session: Pick<Session, "closing">): Closing | undefined {
  return fromJson(sessionClosingSchema, session.closing) ?? undefined;
}

export function shownIn(row: Asked): Question {
  return fromJson(questionSchema, row.shown);
}

export function openQuestion(rows: Asked[]): Asked | undefined {
  return rows.find(({ choice }) => choice === null);
}

/** The client's own answers that they have not taken back. */
export function answeredByClient<Row extends Asked>(rows: Row[]): Row[] {
  return rows.filter((row) => row.choice && !row.withdrawnAt && isPutToClient(shownIn(row)));
}

/** The client's typical time over a comparison. */
export function medianSeconds(rows: QuestionRow[]): number | null {
  const seconds = answeredByClient(rows).map(
    ({ askedAt, answeredAt }) => (Number(answeredAt) - Number(askedAt)) / 1000,
  );
  return seconds.length === 0 ? null : quantile(toDistribution(seconds), 0.5);
}

/**
 * The rows behind the history. A client only ever takes back their last answer, so it drops out.
 * An advisor can withdraw any entry, so it keeps its place: later steps refer to earlier ones by index.
 */
export function historyRows(rows: Asked[]): Asked[] {
  return rows.filter(
    (row) => row.choice && (!row.withdrawnAt || shownIn(row).purpose === "advisor"),
  );
}

export function historyOf(rows: Asked[]): Step[] {
  return historyRows(rows).map((row) => ({
    question: shownIn(row),
    choice: row.withdrawnAt || !row.choice ? "unsure" : row.choice,
  }));
}
