import type { Distribution } from "./distribution";

/** Which of two distributions dominates, if either, and in the strongest order that holds. */
export type Dominance =
  { verdict: "better" | "worse"; order: 1 | 2 } | { verdict: "same" | "neither" };

/** Relative to the largest outcome. A solver's rounding must not decide a verdict. */
const ROUNDING = 1e-9;
/** What is left of an atom when two sums of probabilities should have been equal. */
const SLIVER = 1e-12;

/** Left minus right, in quantiles and in tail means, at every level where either one steps. */
function gaps(
  left: Distribution,
  right: Distribution,
): { quantiles: number[]; tailMeans: number[] } {
  const quantiles: number[] = [];
  const tailMeans: number[] = [];
  let [i, j, level, area] = [0, 0, 0, 0];
  let [leftEnd, rightEnd] = [left.probabilities[0], right.probabilities[0]];
  while (i < left.outcomes.length && j < right.outcomes.length) {
    const gap = left.outcomes[i] - right.outcomes[j];
    const end = Math.min(leftEnd, rightEnd);
    area += gap * (end - level);
    level = end;
    quantiles.push(gap);
    tailMeans.push(area / level);
    if (leftEnd <= end * (1 + SLIVER)) leftEnd += left.probabilities[++i];
    if (rightEnd <= end * (1 + SLIVER)) rightEnd += right.probabilities[++j];
  }
  return { quantiles, tailMeans };
}

/** First order: no quantile is lower. Second order: no tail mean is lower. The verdict is on `left`. */
export function dominance(left: Distribution, right: Distribution): Dominance {
  const size = [...left.outcomes, ...right.outcomes].reduce(
    (most, outcome) => Math.max(most, Math.abs(outcome)),
    0,
  );
  const { quantiles, tailMeans } = gaps(left, right);
  for (const [order, differences] of [
    [1, quantiles],
    [2, tailMeans],
  ] as const) {
    const isEverHigher = differences.some((gap) => gap > ROUNDING * size);
    const isEverLower = differences.some((gap) => gap < -ROUNDING * size);
    if (isEverHigher && isEverLower) continue;
    if (!isEverHigher && !isEverLower) return { verdict: "same" };
    return { verdict: isEverHigher ? "better" : "worse", order };
  }
  return { verdict: "neither" };
}
