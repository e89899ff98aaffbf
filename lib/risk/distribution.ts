import { ascendingOrder, equalShares, inner, total, type Vector } from "./vector";

/** Distinct outcomes, sorted upward, with positive probabilities that sum to 1. Gains are positive. */
export interface Distribution {
  outcomes: number[];
  probabilities: number[];
}

/** Sums of probabilities drift by this much, which must not move a quantile to the next atom. */
const DRIFT = 1e-12;

export function toDistribution(outcomes: Vector, probabilities?: Vector): Distribution {
  const chances = probabilities ?? equalShares(outcomes.length);
  const mass = total(chances);
  const result: Distribution = { outcomes: [], probabilities: [] };
  for (const i of ascendingOrder(outcomes)) {
    if (chances[i] === 0) continue;
    if (result.outcomes.at(-1) !== outcomes[i]) {
      result.outcomes.push(outcomes[i]);
      result.probabilities.push(0);
    }
    result.probabilities[result.outcomes.length - 1] += chances[i] / mass;
  }
  return result;
}

export function mean({ outcomes, probabilities }: Distribution): number {
  return inner(outcomes, probabilities);
}

/** T_X(level): the mean of the worst `level` share, splitting an atom where needed. */
export function tailMean({ outcomes, probabilities }: Distribution, level: number): number {
  let remaining = level;
  let sum = 0;
  for (let i = 0; i < outcomes.length && remaining > 0; i++) {
    const taken = Math.min(probabilities[i], remaining);
    sum += taken * outcomes[i];
    remaining -= taken;
  }
  return sum / (level - remaining);
}

/** The least outcome whose cumulative probability reaches `level`. */
export function quantile({ outcomes, probabilities }: Distribution, level: number): number {
  let cumulative = 0;
  for (let i = 0; i < outcomes.length; i++) {
    cumulative += probabilities[i];
    if (cumulative >= level - DRIFT) return outcomes[i];
  }
  return outcomes[outcomes.length - 1];
}

export function chanceOfLoss({ outcomes, probabilities }: Distribution): number {
  return total(probabilities.filter((_, i) => outcomes[i] < 0));
}
