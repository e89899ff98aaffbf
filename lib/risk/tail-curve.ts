import type { Distribution } from "./distribution";

/** T_X at any level in logarithmic time, for programs that ask for it again and again. */
export interface TailCurve {
  /** The cumulative probabilities, where the curve bends. */
  levels: number[];
  at(level: number): number;
}

export function tailCurve({ outcomes, probabilities }: Distribution): TailCurve {
  const levels: number[] = [];
  const sums: number[] = [];
  outcomes.forEach((outcome, k) => {
    levels.push((levels[k - 1] ?? 0) + probabilities[k]);
    sums.push((sums[k - 1] ?? 0) + probabilities[k] * outcome);
  });
  return {
    levels,
    at(level) {
      let low = 0;
      let high = levels.length - 1;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (levels[middle] < level) low = middle + 1;
        else high = middle;
      }
      if (low === 0) return outcomes[0];
      return (sums[low - 1] + (level - levels[low - 1]) * outcomes[low]) / level;
    },
  };
}
