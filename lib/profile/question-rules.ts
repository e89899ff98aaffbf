import type { Check } from "./checks";
import type { ModelVersion } from "./model";

/** What a model's survey asks. A survey under way finishes by the rules that it began with. */
export interface QuestionRules {
  /** The chances of a loss, perhaps a middling gain, and a large gain. */
  shapes: number[][];
  /** No lottery has the chances or the loss of the one before it. */
  isVaried: boolean;
  /** The choices, counted from 0, whose lottery is a plain win or loss. The others have three outcomes. */
  plainAt: number[];
  /** The least and the most that is offered for sure, a year. Never a loss: people gamble to escape those. */
  sures: [number, number];
  checks: Check[];
  /** Everyone gets a check after this many choices. Further ones come late, and only where there is doubt. */
  routineChecksAfter: number[];
  lateChecksAfter: number;
}

/**
 * People overweight small chances. So none is under 1 in 10, and the two ends are about equally
 * likely, as a portfolio's are: a rare loss beside a likely gain makes people seem more cautious than
 * they are about a portfolio.
 */
const THREE_OUTCOMES = [
  [0.1, 0.8, 0.1],
  [0.2, 0.6, 0.2],
  [0.3, 0.4, 0.3],
  [0.1, 0.7, 0.2],
  [0.3, 0.5, 0.2],
  [0.2, 0.7, 0.1],
];

/** The usual answer is on each side in turn, and is the sure amount half the time. */
function checksAgainst(sures: number[]): Check[] {
  return [
    { outcomes: [-0.02, 0.2], probabilities: [0.1, 0.9], sureFirst: false },
    { outcomes: [-0.2, 0.04, 0.12], probabilities: [0.3, 0.5, 0.2], sureFirst: false },
    { outcomes: [-0.15, 0.1], probabilities: [0.4, 0.6], sureFirst: true },
    { outcomes: [-0.03, 0.16, 0.3], probabilities: [0.05, 0.55, 0.4], sureFirst: true },
  ].map((check, k) => ({ ...check, sure: sures[k] }));
}

export const QUESTION_RULES: Record<ModelVersion, QuestionRules> = {
  1: {
    shapes: THREE_OUTCOMES,
    isVaried: false,
    plainAt: [],
    sures: [0, Infinity],
    checks: checksAgainst([0.03, 0.09, 0.08, 0.04]),
    routineChecksAfter: [4, 8],
    lateChecksAfter: 12,
  },
  2: {
    shapes: [...THREE_OUTCOMES, [0.5, 0.5], [0.4, 0.6], [0.3, 0.7]],
    isVaried: true,
    plainAt: [0, 5, 9, 12],
    // Less than cash pays would be no real offer, and would tell less about a loss-averse client.
    sures: [0.035, 0.075],
    checks: checksAgainst([0.03, 0.06, 0.06, 0.04]),
    routineChecksAfter: [3, 7],
    lateChecksAfter: 10,
  },
};
