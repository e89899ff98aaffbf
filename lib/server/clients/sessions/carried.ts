import { asEarlier, carriedAnswersSchema, type CarriedAnswers } from "@/lib/advice/carried-answers";
import type { Responses } from "@/lib/advice/recommendation";
import { fromJson } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";

type Carrying = Pick<Session, "basis" | "carried">;

export function carriedIn(session: Carrying): CarriedAnswers | null {
  return fromJson(carriedAnswersSchema, session.carried);
}

/** The answers that a yearly review tests. */
export function earlierIn(session: Carrying): CarriedAnswers["earlier"] {
  const carried = session.basis === "yearly_review" ? carriedIn(session) : null;
  return carried ? asEarlier(carried) : undefined;
}

/** What takes the place of a session's own answers, where it asked none. */
export function borrowedIn(session: Carrying): Partial<Responses> {
  const carried = session.basis === "profile" ? carriedIn(session) : null;
  if (!carried) return {};
  const { source, words, ...answers } = carried;
  return { ...answers, askedOn: source.amount };
}
