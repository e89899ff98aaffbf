import type { Market } from "@/lib/portfolio/market";
import type { Payoff } from "@/lib/risk/payoff";
import type { Answer } from "@/lib/robust/preferences";
import { paidIn, sortYears } from "./kinds-of-year";
import type { SurveyPlan } from "./plan";
import { YEAR_KINDS, type Option, type Step, type YearKind } from "@/lib/elicitation/question";

export interface StandingAnswer {
  /** The index in the history of the step that gave this answer. */
  step: number;
  answer: Answer;
}

/** The scenarios of a market, or groups of them, on which payoffs tied to years are written out. */
export interface States {
  kinds: YearKind[];
  probabilities?: number[];
}

/** One state for each of the plan's kinds of year. */
export function statesOf({ kinds }: SurveyPlan): States {
  return {
    kinds: kinds.map(({ kind }) => kind),
    probabilities: kinds.map(({ probability }) => probability),
  };
}

export function toPayoff(option: Option, { kinds, probabilities }: States): Payoff {
  if ("sure" in option) return { sure: option.sure };
  const { outcomes, years } = option;
  if (!years) return { outcomes, probabilities: option.probabilities };
  const paid = YEAR_KINDS.map((kind) => paidIn(kind, outcomes, years));
  return {
    outcomes: kinds.map((kind) => paid[YEAR_KINDS.indexOf(kind)]),
    ...(probabilities && { probabilities }),
  };
}

/** What a step says of the client's taste. "Not sure" says nothing. */
export function toAnswer({ question, choice }: Step, states: States): Answer | null {
  if (choice === "unsure") return null;
  const [first, second] = question.options.map((option) => toPayoff(option, states));
  if (choice === "indifferent") return { preferred: first, over: second, indifferent: true };
  return choice === "first"
    ? { preferred: first, over: second }
    : { preferred: second, over: first };
}

/** The step at which a comparison was first put, however often it came back. */
export function firstAsked(history: readonly Step[], step: number): number {
  const { about } = history[step].question;
  return about !== undefined && about >= 0 && about < step ? firstAsked(history, about) : step;
}

/** A repeat only measures. A revisit takes the place of the comparison that it is about. */
export function standingAnswersOn(history: readonly Step[], states: States): StandingAnswer[] {
  const lastWord = new Map<number, number>();
  history.forEach(({ question }, step) => {
    if (question.purpose !== "repeat") lastWord.set(firstAsked(history, step), step);
  });
  return [...lastWord.values()]
    .sort((a, b) => a - b)
    .flatMap((step) => {
      const answer = toAnswer(history[step], states);
      return answer ? [{ step, answer }] : [];
    });
}

/** The answers that count for the two programs, with one outcome a scenario where tied to years. */
export function standingAnswers(history: readonly Step[], market: Market): StandingAnswer[] {
  const namesYears = history.some(({ question }) =>
    question.options.some((option) => "years" in option),
  );
  const kinds = namesYears ? sortYears(market).kindOfScenario : [];
  return standingAnswersOn(history, { kinds, probabilities: market.probabilities });
}

/** Whether a repeat, whose sides are swapped, got the same answer. Null if it cannot tell. */
export function repeatAgreed(history: readonly Step[], step: number): boolean | null {
  const { question, choice } = history[step];
  if (question.purpose !== "repeat" || choice === "unsure") return null;
  const before = history[firstAsked(history, step)].choice;
  return choice === "indifferent" || before === "indifferent" || choice !== before;
}
