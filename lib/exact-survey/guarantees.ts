import type { Payoff } from "@/lib/risk/payoff";
import { calibrate } from "@/lib/robust/calibrate";
import { comparisonsOf, type Preferences } from "@/lib/robust/preferences";
import { profiler, type Profile } from "@/lib/robust/profiles";

/** Chains through older answers are ignored, which bounds the work on a very long list. */
const MOST_LINKS = 30;

/** What dominance and the answers prove of each sketch. All in money. */
export interface Guarantees {
  /** The least that each sketch is worth now. */
  now: number[];
  /** The least that each sketch would be worth above sketch `k`, and the most that `k` is worth. */
  from(k: number): { leads: number[]; upperBound: number };
}

/** The most cash that can be taken from `upper` while it still dominates `lower`. */
type Margin = (upper: Payoff, lower: Payoff) => number;

interface Known {
  profile: Profile;
  /** The profile at each of its own points. */
  own: number[];
  /** The margins worked out so far. */
  over: Map<Payoff, number>;
}

function marginsOn(profileOf: (payoff: Payoff) => Profile): Margin {
  const known = new Map<Payoff, Known>();
  const lookUp = (payoff: Payoff): Known => {
    let entry = known.get(payoff);
    if (!entry) {
      const profile = profileOf(payoff);
      entry = { profile, own: profile.points.map(profile.at), over: new Map() };
      known.set(payoff, entry);
    }
    return entry;
  };
  return (upper, lower) => {
    const above = lookUp(upper);
    let least = above.over.get(lower);
    if (least !== undefined) return least;
    // Between its breakpoints the upper curve of tail sums is straight, and the lower one is convex.
    const below = lookUp(lower);
    least = Infinity;
    for (let k = 0; k < above.own.length; k++) {
      least = Math.min(least, above.own[k] - below.profile.at(above.profile.points[k]));
    }
    above.over.set(lower, least);
    return least;
  };
}

/**
 * Bounds what the two programs would find, by longest paths (Bellman–Ford) through the answers.
 * It follows single payoffs and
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
  const margin = marginsOn(profileOf);
  const lowerBound = (payoff: Payoff, known: { payoff: Payoff; value: number }[]): number =>
    known.reduce(
      (most, other) => Math.max(most, other.value + margin(payoff, other.payoff)),
      -Infinity,
    );
  const steps = links.map((link) =>
    links.map((other) => margin(link.over, other.preferred) - inconsistency),
  );

  return {
    now: sketches.map((sketch) => lowerBound(sketch, [{ payoff: zero, value: 0 }, ...anchors])),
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
        leads: sketches.map((sketch) => lowerBound(sketch, known)),
        upperBound: -lowerBound(zero, known),
      };
    },
  };
}
