import {
  distorted,
  exponential,
  meanLessSemideviation,
  monotoneMeanVariance,
  tail,
  type Attitude,
} from "@/lib/elicitation/attitudes";
import { mean, type Distribution } from "@/lib/risk/distribution";
import { seededRandom, type Random } from "../support/random";

/** Every family is a law-invariant convex risk measure, with its sign turned so that more is better. */
export interface Family {
  name: string;
  /**
   * The panel that chooses questions has members of the "assumed" families only. The "held out"
   * ones must play no part in tuning it either.
   */
  role: "assumed" | "unassumed" | "held out";
  scaleInvariant: boolean;
  /** Their utility has no kink, so that a small risk costs them next to nothing. */
  isSmooth?: boolean;
  /** `caution` runs from 0 to 1. */
  draw(caution: number, random: Random): Attitude;
}

export interface Client {
  family: Family;
  worth: Attitude;
}

const between = (low: number, high: number, share: number): number => low * (high / low) ** share;

function expected(
  { outcomes, probabilities }: Distribution,
  of: (outcome: number) => number,
): number {
  let sum = 0;
  for (let i = 0; i < outcomes.length; i++) sum += probabilities[i] * of(outcomes[i]);
  return sum;
}

function blend(share: number, first: Attitude, second: Attitude = mean): Attitude {
  return (returns) => share * first(returns) + (1 - share) * second(returns);
}

/** The c at which utility(X − c) averages zero. `utility` is concave, rising and zero at zero. */
function shortfall(utility: (gain: number) => number): Attitude {
  return (returns) => {
    let [low, high] = [returns.outcomes[0], mean(returns)];
    while (high - low > 1e-13 * (1 + Math.abs(high))) {
      const middle = (low + high) / 2;
      if (expected(returns, (outcome) => utility(outcome - middle)) >= 0) low = middle;
      else high = middle;
    }
    return low;
  };
}

/** The mean, less `price` times the `order`th root of the mean `order`th power of shortfalls from it. */
function lowerMoment(order: number, price: number): Attitude {
  return (returns) => {
    const centre = mean(returns);
    const moment = expected(returns, (outcome) => Math.max(0, centre - outcome) ** order);
    return centre - price * moment ** (1 / order);
  };
}

function rankDependent(aversion: number, bend: (chance: number) => number): Attitude {
  return ({ outcomes, probabilities }) => {
    let chance = 0;
    const bent = probabilities.map(
      (step) => -bend(chance) + bend((chance = Math.min(1, chance + step))),
    );
    return exponential(aversion)({ outcomes, probabilities: bent });
  };
}

/** Ben-Tal and Teboulle's optimised certainty equivalent, for a utility whose slope falls through 1. */
function optimisedEquivalent(utility: (gain: number) => number): Attitude {
  return (returns) => {
    const worthAt = (now: number): number =>
      now + expected(returns, (outcome) => utility(outcome - now));
    let [low, high] = [returns.outcomes[0], returns.outcomes[returns.outcomes.length - 1]];
    while (high - low > 1e-7) {
      const third = (high - low) / 3;
      if (worthAt(low + third) < worthAt(high - third)) low += third;
      else high -= third;
    }
    return worthAt(low);
  };
}

const assumed = { role: "assumed", scaleInvariant: false } as const;
const unassumed = { role: "unassumed", scaleInvariant: false } as const;
const heldOut = { role: "held out", scaleInvariant: false } as const;

const FAMILIES: Family[] = [
  {
    ...assumed,
    isSmooth: true,
    name: "entropic",
    draw: (caution) => exponential(between(1.5, 20, caution)),
  },
  {
    ...assumed,
    isSmooth: true,
    name: "monotone mean–variance",
    draw: (caution) => monotoneMeanVariance(between(1.5, 20, caution)),
  },
  {
    ...assumed,
    scaleInvariant: true,
    name: "power distortion",
    draw: (caution) => distorted((chance) => chance ** between(0.92, 0.4, caution)),
  },
  {
    ...assumed,
    scaleInvariant: true,
    name: "mean–semideviation",
    draw: (caution) => blend(between(0.25, 1, caution), meanLessSemideviation),
  },
  {
    ...assumed,
    scaleInvariant: true,
    name: "mean and tail mean",
    draw: (caution, random) => blend(between(0.08, 0.6, caution), tail(random.uniform(0.05, 0.3))),
  },
  {
    ...assumed,
    name: "loss threshold",
    draw(caution, random) {
      const [threshold, pain] = [between(0.25, 0.03, caution), random.uniform(2, 8)];
      return shortfall((gain) => gain + pain * Math.min(0, gain + threshold));
    },
  },
  {
    ...assumed,
    name: "tail mean with an allowance",
    draw(caution, random) {
      const [allowance, worst] = [between(0.2, 0.02, caution), tail(random.uniform(0.1, 0.4))];
      return (returns) => Math.min(mean(returns), worst(returns) + allowance);
    },
  },
  {
    ...assumed,
    scaleInvariant: true,
    name: "two tail means",
    draw(caution, random) {
      const tails = blend(random.uniform(0.1, 0.5), tail(random.uniform(0.01, 0.1)), tail(0.5));
      return blend(between(0.15, 0.8, caution), tails);
    },
  },
  {
    ...unassumed,
    name: "quadratic loss aversion",
    draw(caution, random) {
      const kink = random.uniform(1, 2.2);
      return shortfall((gain) =>
        gain >= 0 ? gain : kink * gain - between(1, 30, caution) * gain ** 2,
      );
    },
  },
  {
    ...unassumed,
    isSmooth: true,
    name: "power utility",
    draw(caution) {
      const power = 1 - between(1.5, 14, caution);
      return shortfall((gain) => (gain <= -1 ? -Infinity : ((1 + gain) ** power - 1) / power));
    },
  },
  {
    ...unassumed,
    name: "rank-dependent",
    draw(caution, random) {
      const power = random.uniform(1.1, 1.7);
      return rankDependent(between(1, 12, caution), (chance) => 1 - (1 - chance) ** power);
    },
  },
  {
    ...unassumed,
    name: "in two minds",
    draw(caution, random) {
      const minds = [
        exponential(between(1.5, 16, caution)),
        lowerMoment(1, random.uniform(0.3, 0.9)),
      ];
      return (returns) => Math.min(...minds.map((mind) => mind(returns)));
    },
  },
  {
    ...unassumed,
    scaleInvariant: true,
    name: "Gini",
    draw: (caution) =>
      distorted((chance) => chance + between(0.3, 1, caution) * chance * (1 - chance)),
  },
  {
    ...unassumed,
    scaleInvariant: true,
    name: "proportional odds",
    draw: (caution) =>
      distorted((chance) => chance / (chance + between(0.75, 0.15, caution) * (1 - chance))),
  },
  {
    ...unassumed,
    scaleInvariant: true,
    name: "third lower moment",
    draw: (caution) => lowerMoment(3, between(0.15, 1, caution)),
  },
  {
    ...unassumed,
    isSmooth: true,
    name: "bounded marginal utility",
    draw(caution, random) {
      const [aversion, reach] = [between(2, 25, caution), random.uniform(0.6, 1)];
      return optimisedEquivalent(
        (gain) => gain - (reach ** 2 / aversion) * (Math.hypot(1, (aversion * gain) / reach) - 1),
      );
    },
  },
  {
    ...unassumed,
    scaleInvariant: true,
    name: "exponential spectrum",
    draw: (caution) =>
      distorted(
        (chance) =>
          Math.expm1(-between(0.5, 5, caution) * chance) / Math.expm1(-between(0.5, 5, caution)),
      ),
  },
  {
    ...heldOut,
    isSmooth: true,
    name: "square-root utility",
    draw(caution) {
      const aversion = between(1.5, 25, caution);
      return shortfall((gain) => 1 + aversion * gain - Math.hypot(1, aversion * gain));
    },
  },
  {
    ...heldOut,
    isSmooth: true,
    name: "cubic pain",
    draw: (caution) =>
      optimisedEquivalent((gain) => gain + between(4, 200, caution) * Math.min(0, gain) ** 3),
  },
  {
    ...heldOut,
    isSmooth: true,
    name: "two utilities",
    draw(caution, random) {
      const [aversion, share] = [between(1, 8, caution), random.uniform(0.05, 0.3)];
      const utility = (rate: number, gain: number): number => -Math.expm1(-rate * gain) / rate;
      return shortfall(
        (gain) => (1 - share) * utility(aversion, gain) + share * utility(4 * aversion, gain),
      );
    },
  },
  {
    ...heldOut,
    scaleInvariant: true,
    name: "dual power",
    draw: (caution) => distorted((chance) => 1 - (1 - chance) ** between(1.15, 4, caution)),
  },
  {
    ...heldOut,
    scaleInvariant: true,
    name: "lookback",
    draw(caution) {
      const power = between(1, 0.75, caution);
      const lookback = distorted((chance) => chance ** power * (1 - power * Math.log(chance)));
      return blend(between(0.2, 0.8, caution), lookback);
    },
  },
];

/** `each` clients from every family, spread from bold to cautious. */
export function drawClients(each: number, seed: number): Client[] {
  const random = seededRandom(seed);
  return FAMILIES.flatMap((family) =>
    Array.from({ length: each }, (_, i) => ({
      family,
      worth: family.draw((i + random.uniform()) / each, random),
    })),
  );
}
