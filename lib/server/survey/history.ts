import type { Question, Step } from "@/lib/elicitation/question";
import type { Opening } from "@/lib/presentation/opening";
import { db, fromJson } from "@/lib/server/database/client";
import type { Question as QuestionRow, Session } from "@/lib/server/database/generated/client";

export async function loadQuestions({
  id,
  firmId,
}: Pick<Session, "id" | "firmId">): Promise<QuestionRow[]> {
  return db().question.findMany({ where: { firmId, sessionId: id }, orderBy: { position: "asc" } });
}

export function openingOf(session: Pick<Session, "opening">): Opening {
  return fromJson<Opening>(session.opening);
}

export function shownIn(row: QuestionRow): Question {
  return fromJson<Question>(row.shown);
}

export function openQuestion(rows: QuestionRow[]): QuestionRow | undefined {
  return rows.find(({ choice }) => choice === null);
}

/** The client's own answers that they have not taken back. */
export function answeredByClient(rows: QuestionRow[]): QuestionRow[] {
  return rows.filter((row) => row.choice && !row.withdrawnAt && shownIn(row).purpose !== "advisor");
}

/**
 * The rows behind the history. A client only ever takes back their last answer, so it drops out.
 * An advisor can withdraw any entry, so it keeps its place: later steps refer to earlier ones by index.
 */
export function historyRows(rows: QuestionRow[]): QuestionRow[] {
  return rows.filter(
    (row) => row.choice && (!row.withdrawnAt || shownIn(row).purpose === "advisor"),
  );
}

export function historyOf(rows: QuestionRow[]): Step[] {
  return historyRows(rows).map((row) => ({
    question: shownIn(row),
    choice: row.withdrawnAt || !row.choice ? "unsure" : row.choice,
  }));
}
