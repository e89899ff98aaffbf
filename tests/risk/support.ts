import { randomProbabilities, times } from "../robust/support";

/** Whole numbers, so that some tie. Half the samples have unequal probabilities, some of them zero. */
export function randomSample(random, count = 1 + random.index(12)) {
  return {
    outcomes: times(count, () => Math.round(6 * random.normal())),
    probabilities:
      random.uniform() < 0.5 ? randomProbabilities(random, count) : times(count, () => 1 / count),
  };
}
