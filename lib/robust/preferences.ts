import type { Payoff } from "@/lib/risk/payoff";

export interface Axioms {
  lawInvariant: boolean;
  scaleInvariant: boolean;
}

/** R_LE: a scale-invariant client who is offered cash would hold all of it or none. */
export const DEFAULT_AXIOMS: Axioms = { lawInvariant: true, scaleInvariant: false };

/** `preferred` is at least as good as `over`. With `indifferent`, the reverse holds too. */
export interface Answer {
  preferred: Payoff;
  over: Payoff;
  indifferent?: boolean;
}

/** All that is known of one client's taste for risk. Payoffs are money, on `amount`. */
export interface Preferences {
  amount: number;
  axioms: Axioms;
  answers: Answer[];
}

/** One direction of the answer with index `answer`. Indifference gives two. */
export interface Comparison {
  answer: number;
  preferred: Payoff;
  over: Payoff;
}

export function comparisonsOf(answers: readonly Answer[]): Comparison[] {
  return answers.flatMap(({ preferred, over, indifferent }, answer) => [
    { answer, preferred, over },
    ...(indifferent ? [{ answer, preferred: over, over: preferred }] : []),
  ]);
}
