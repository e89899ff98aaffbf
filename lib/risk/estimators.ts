import betainc from "@stdlib/math-base-special-betainc";
import normalQuantile from "@stdlib/stats-base-dists-normal-quantile";
import { equalShares, inner, total } from "./vector";

/** Observations sorted upward. Unlike a distribution it keeps ties apart, since its size matters. */
export interface Sample {
  outcomes: number[];
  probabilities: number[];
}

export function toSample(outcomes: number[], probabilities = equalShares(outcomes.length)): Sample {
  const mass = total(probabilities);
  const order = outcomes
    .flatMap((_, i) => (probabilities[i] > 0 ? [i] : []))
    .sort((i, j) => outcomes[i] - outcomes[j] || probabilities[i] - probabilities[j]);
  return {
    outcomes: order.map((i) => outcomes[i]),
    probabilities: order.map((i) => probabilities[i] / mass),
  };
}

/** Kish's effective size, which is the count where probabilities are equal. */
function effectiveSize({ probabilities }: Sample): number {
  return 1 / inner(probabilities, probabilities);
}

/** Trzpiot's Definition 12: a straight line between the observations on either side of `level`. */
export function interpolatedQuantile({ outcomes, probabilities }: Sample, level: number): number {
  let cumulative = probabilities[0];
  if (level <= cumulative) return outcomes[0];
  for (let i = 1; i < outcomes.length; i++) {
    const step = (level - cumulative) / probabilities[i];
    if (step <= 1) return outcomes[i - 1] + step * (outcomes[i] - outcomes[i - 1]);
    cumulative += probabilities[i];
  }
  return outcomes[outcomes.length - 1];
}

/** Every observation, weighted by the chance that a beta variable around `level` falls on it. */
export function harrellDavisQuantile(sample: Sample, level: number): number {
  const { outcomes, probabilities } = sample;
  const shape = effectiveSize(sample) + 1;
  let cumulative = 0;
  let result = outcomes[0];
  for (let i = 1; i < outcomes.length; i++) {
    cumulative = Math.min(1, cumulative + probabilities[i - 1]);
    const chanceAbove = 1 - betainc(cumulative, shape * level, shape * (1 - level));
    result += chanceAbove * (outcomes[i] - outcomes[i - 1]);
  }
  return result;
}

/** Definition 10: the normal quantile, corrected for skewness and excess kurtosis. */
export function cornishFisherQuantile(sample: Sample, level: number): number {
  const { outcomes, probabilities } = sample;
  const mean = inner(outcomes, probabilities);
  const moment = (order: number, unit = 1): number =>
    inner(
      outcomes.map((outcome) => ((outcome - mean) / unit) ** order),
      probabilities,
    );
  const spread = Math.sqrt(moment(2));
  const size = effectiveSize(sample);
  if (spread === 0 || size <= 1) return mean;
  const skewness = moment(3, spread);
  const kurtosis = moment(4, spread) - 3;
  const z = normalQuantile(level, 0, 1);
  const corrected =
    z +
    (skewness / 6) * (z ** 2 - 1) +
    (kurtosis / 24) * (z ** 3 - 3 * z) -
    (skewness ** 2 / 36) * (2 * z ** 3 - 5 * z);
  return mean + corrected * spread * Math.sqrt(size / (size - 1));
}
