import { mean, type Distribution } from "@/lib/risk/distribution";
import type { Vector } from "@/lib/risk/vector";
import type { Axioms } from "@/lib/robust/preferences";
import {
  distorted,
  expectile,
  exponential,
  meanLessSemideviation,
  monotoneMeanVariance,
  tail,
  type Attitude,
} from "./attitudes";

/** A plausible client: a blend of `ATTITUDES`. The panel only ever chooses questions. */
export type Member = { attitude: number; share: number }[];

const PANEL_SIZE = 2000;
const AVERSIONS = [0.3, 0.7, 1.2, 1.8, 2.5, 3.3, 4.3, 5.6, 7.3, 9.5, 12.5, 17, 25, 45];

/** Each ladder runs from bold to cautious. A member stands anywhere between two of its rungs. */
const LADDERS = {
  mean: [mean],
  entropic: AVERSIONS.map((aversion) => exponential(aversion)),
  meanVariance: AVERSIONS.map(monotoneMeanVariance),
  lossAverse: AVERSIONS.map((aversion) => exponential(aversion / 2, 2)),
  power: [0.95, 0.85, 0.75, 0.65, 0.55, 0.45, 0.3].map((power) => distorted((p) => p ** power)),
  expectile: [1.1, 1.6, 2.3, 3.3, 5, 10].map(expectile),
  tail: [0.6, 0.4, 0.25, 0.15, 0.08, 0.03].map(tail),
  semideviation: [meanLessSemideviation],
} satisfies Record<string, Attitude[]>;

type Ladder = keyof typeof LADDERS;

const ATTITUDES: Attitude[] = Object.values(LADDERS).flat();

/** `count` in 100 members take up to `mostShare` of their taste from `second`, the rest from `first`. */
interface Recipe {
  count: number;
  first: Ladder;
  second?: { ladder: Ladder; mostShare: number };
}

const SCALE_INVARIANT: Recipe[] = [
  { count: 8, first: "power" },
  { count: 5, first: "expectile" },
  { count: 5, first: "mean", second: { ladder: "semideviation", mostShare: 1 } },
  { count: 8, first: "mean", second: { ladder: "tail", mostShare: 0.8 } },
  { count: 4, first: "expectile", second: { ladder: "tail", mostShare: 0.4 } },
];

const SCALE_DEPENDENT: Recipe[] = [
  { count: 15, first: "entropic" },
  { count: 10, first: "meanVariance" },
  { count: 8, first: "lossAverse" },
  { count: 10, first: "entropic", second: { ladder: "tail", mostShare: 0.5 } },
  { count: 6, first: "entropic", second: { ladder: "expectile", mostShare: 1 } },
  { count: 6, first: "entropic", second: { ladder: "meanVariance", mostShare: 1 } },
  { count: 5, first: "entropic", second: { ladder: "mean", mostShare: 0.8 } },
  { count: 5, first: "meanVariance", second: { ladder: "tail", mostShare: 0.5 } },
  { count: 5, first: "meanVariance", second: { ladder: "power", mostShare: 1 } },
];

/** Multiples of these, less their whole part, fill the unit cube evenly. */
const STRIDES = [0.8191725134, 0.6710436067, 0.5497004779];

function standOn(ladder: Ladder, height: number, share: number): Member {
  const rungs: Attitude[] = LADDERS[ladder];
  const place = height * (rungs.length - 1);
  const below = Math.floor(place);
  const attitude = ATTITUDES.indexOf(rungs[below]);
  return [
    { attitude, share: share * (1 - (place - below)) },
    { attitude: attitude + 1, share: share * (place - below) },
  ].filter((part) => part.share > 0);
}

function recruit(recipes: Recipe[]): Member[] {
  const counted = recipes.reduce((sum, { count }) => sum + count, 0);
  return recipes.flatMap(({ count, first, second }) =>
    Array.from({ length: Math.round((PANEL_SIZE * count) / counted) }, (_, i) => {
      const [height, secondHeight, blend] = STRIDES.map((stride) => (0.5 + i * stride) % 1);
      if (!second) return standOn(first, height, 1);
      const share = blend * second.mostShare;
      return [...standOn(first, height, 1 - share), ...standOn(second.ladder, secondHeight, share)];
    }),
  );
}

const WHOLE_PANEL = recruit([...SCALE_DEPENDENT, ...SCALE_INVARIANT]);
const SCALE_INVARIANT_PANEL = recruit(SCALE_INVARIANT);

/** Every member obeys these axioms. */
export function panelFor({ scaleInvariant }: Axioms): Member[] {
  return scaleInvariant ? SCALE_INVARIANT_PANEL : WHOLE_PANEL;
}

/** What the returns are worth under each attitude, which `worthTo` blends for any member. */
export function appraise(returns: Distribution): number[] {
  return ATTITUDES.map((attitude) => attitude(returns));
}

export function worthTo(member: Member, appraisal: Vector): number {
  let worth = 0;
  for (const { attitude, share } of member) worth += share * appraisal[attitude];
  return worth;
}

export function attitudeOf(member: Member): Attitude {
  return (returns) =>
    member.reduce((worth, { attitude, share }) => worth + share * ATTITUDES[attitude](returns), 0);
}
