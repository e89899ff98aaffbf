/** The kinds of market year, from worst to best. */
export const YEAR_KINDS = ["crash", "slump", "ordinary", "boom"] as const;
export type YearKind = (typeof YEAR_KINDS)[number];

/**
 * One side of a question, exactly as the client sees it: whole round money, at most six outcomes
 * running upward, chances in whole hundredths. With `years`, outcome k is paid in years of kind
 * `years[k]`, and the probabilities are for display only.
 */
export type Option =
  { sure: number } | { outcomes: number[]; probabilities: number[]; years?: YearKind[] };

export interface Question {
  /**
   * Only "locate" and "confirm" count towards a survey's length. An "advisor" step was entered in
   * a meeting; its answer counts like any other.
   */
  purpose: "locate" | "confirm" | "repeat" | "revisit" | "advisor";
  options: [Option, Option];
  /** The index in the history of the step that is repeated or asked again. */
  about?: number;
}

export type Choice = "first" | "second" | "unsure" | "indifferent";

export interface Step {
  question: Question;
  choice: Choice;
}
