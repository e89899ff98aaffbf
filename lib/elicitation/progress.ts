import type { Step } from "./question";

export const DEFAULT_LENGTH = 12;

/** A shorter survey has no repeat: the client would simply remember the first answer. */
export const SHORTEST_WITH_REPEAT = 4;

/** "Not sure" uses a question too. */
export function countsTowardsLength({ question: { purpose } }: Step): boolean {
  return purpose === "locate" || purpose === "confirm";
}

/** How much of the survey's `length` is used up. */
export function countAsked(history: readonly Step[]): number {
  return history.filter(countsTowardsLength).length;
}

/**
 * For a progress bar. The one repeat comes on top of `length`, as does each comparison asked again,
 * once it is answered. Steps entered by an advisor are left out. A survey can end before `total`.
 */
export function surveyProgress(
  history: readonly Step[],
  length: number,
): { answered: number; total: number } {
  const answered = history.filter(({ question }) => question.purpose !== "advisor").length;
  const repeatToCome =
    length >= SHORTEST_WITH_REPEAT &&
    !history.some(({ question }) => question.purpose === "repeat");
  const toCome = Math.max(0, length - countAsked(history)) + Number(repeatToCome);
  return { answered, total: answered + toCome };
}
