import type { Payoff } from "@/lib/risk/payoff";
import { calibrate } from "@/lib/robust/calibrate";
import { comparisonsOf, type Preferences } from "@/lib/robust/preferences";
import { profiler } from "@/lib/robust/profiles";

/** Chains through older answers are ignored, which bounds the work on a very long list. */
const MOST_LINKS = 30;

/** What dominance and the answers prove of each sketch. All in money. */
export interface Guarantees {
  /** The least that each sketch is worth now. */
  now: number[];
  /** The least that each sketch would be worth above sketch `k`, and the most that `k` is worth. */
  from(k: number): { leads: number[]; ceiling: number };
}

/**
 * Foresees the two programs without solving them for every question. It follows single payoffs and
 * leaves out their mixtures, so it can only understate.
 */
export function findGuarantees(preferences: Preferences, sketches: Payoff[]): Guarantees {
  const { anchors, inconsistency } = calibrate(preferences);
  const zero = { sure: 0 };
  const links = comparisonsOf(preferences.answers.slice(-MOST_LINKS));
  const payoffs = [
    zero,
    ...sketches,
    ...anchors.map(({ payoff }) => payoff),
    ...links.flatMap(({ preferred, over }) => [preferred, over]),
  ];
  const profileOf = profiler(preferences.axioms, payoffs, 1);
  const profiles = new Map(payoffs.map((payoff) => [payoff, profileOf(payoff)]));
  /** The most cash that can be taken from `upper` while it still dominates `lower`. */
  const margin = (upper: Payoff, lower: Payoff): number => {
    const [above, below] = [upper, lower].map(
      (payoff) => profiles.get(payoff) ?? profileOf(payoff),
    );
    let least = Infinity;
    for (const point of below.points) least = Math.min(least, above.at(point) - below.at(point));
    for (const point of above.points) least = Math.min(least, above.at(point) - below.at(point));
    return least;
  };
  const floorOf = (payoff: Payoff, known: { payoff: Payoff; value: number }[]): number =>
    known.reduce(
      (most, other) => Math.max(most, other.value + margin(payoff, other.payoff)),
      -Infinity,
    );
  const steps = links.map((link) =>
    links.map((other) => margin(link.over, other.preferred) - inconsistency),
  );

  return {
    now: sketches.map((sketch) => floorOf(sketch, [{ payoff: zero, value: 0 }, ...anchors])),
    from(k) {
      let values = links.map(({ over }) => margin(over, sketches[k]) - inconsistency);
      for (let round = 1; round < links.length; round++) {
        const before = values;
        values = before.map((value, i) =>
          Math.max(value, ...steps[i].map((step, j) => before[j] + step)),
        );
        if (values.every((value, i) => value === before[i])) break;
      }
      const known = [
        { payoff: sketches[k], value: 0 },
        ...links.map(({ preferred }, i) => ({ payoff: preferred, value: values[i] })),
      ];
      return {
        leads: sketches.map((sketch) => floorOf(sketch, known)),
        ceiling: -floorOf(zero, known),
      };
    },
  };
}
