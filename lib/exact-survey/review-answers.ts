import { z } from "zod";
import type { Market } from "@/lib/portfolio/market";
import { findConflicts } from "@/lib/robust/conflicts";
import type { Axioms } from "@/lib/robust/preferences";
import { seeksRisk } from "@/lib/robust/risk-seeking";
import type { Step } from "@/lib/elicitation/question";
import { firstAsked, repeatAgreed, standingAnswers } from "./standing-answers";

/** Steps are indices in the history. */
export const answerReviewSchema = z.object({
  /** Whether the repeated comparison got the same answer both times. */
  repeat: z.enum(["agreed", "disagreed", "unsure", "not_asked"]),
  /** A smallest set of standing answers without which the rest agree. */
  conflicts: z.array(z.int()),
  /** Steps that took on risk for no reward, such as a gamble over its own average. */
  gambles: z.array(z.int()),
  /** "taste" if the client did so more than once, or held to it when asked again. */
  gambling: z.enum(["none", "slip", "taste"]),
});
export type AnswerReview = z.output<typeof answerReviewSchema>;

export interface AnsweredSurvey {
  history: readonly Step[];
  market: Market;
  amount: number;
  axioms: Axioms;
}

function reviewRepeat(history: readonly Step[]): AnswerReview["repeat"] {
  const step = history.findLastIndex(({ question }) => question.purpose === "repeat");
  if (step < 0) return "not_asked";
  const agreed = repeatAgreed(history, step);
  if (agreed === null) return "unsure";
  return agreed ? "agreed" : "disagreed";
}

/** For the standard survey, where answers are expected to conflict and no one set is to blame. */
export function reviewGambles({ history, market, axioms }: AnsweredSurvey): AnswerReview {
  const gambles = standingAnswers(history, market)
    .filter(({ answer }) => seeksRisk(answer, axioms))
    .map(({ step }) => step);
  const heldTo = (step: number): boolean =>
    step !== firstAsked(history, step) &&
    history[step].choice === history[firstAsked(history, step)].choice;
  const isTaste = gambles.length > 1 || gambles.some(heldTo);
  return {
    repeat: reviewRepeat(history),
    conflicts: [],
    gambles,
    gambling: isTaste ? "taste" : gambles.length > 0 ? "slip" : "none",
  };
}

/** What an advisor should know about how far a client's answers can be trusted. */
export function reviewAnswers(survey: AnsweredSurvey): AnswerReview {
  const { history, market, amount, axioms } = survey;
  const standing = standingAnswers(history, market);
  const conflicts = findConflicts({
    amount,
    axioms,
    answers: standing.map(({ answer }) => answer),
  });
  return { ...reviewGambles(survey), conflicts: conflicts.map((answer) => standing[answer].step) };
}
