import { mean } from "@/lib/risk/distribution";
import type { Vector } from "@/lib/risk/vector";
import {
  beyondThreshold,
  distorted,
  expectile,
  exponential,
  meanLessSemideviation,
  monotoneMeanVariance,
  tail,
  type Attitude,
} from "./attitudes";

/** Shares of some of `ATTITUDES`, adding up to 1. */
type Taste = { attitude: number; share: number }[];

/**
 * A plausible client. One with a `limit` goes by the lower of two values: that of their usual
 * taste, and that of a stricter one plus an allowance.
 */
export interface Member {
  taste: Taste;
  limit?: { taste: Taste; allowance: number };
}

const PANEL_SIZE = 8000;
/** The share of members who have a `limit`. */
const LIMITED = 0.25;
const AVERSIONS = [0.3, 0.7, 1.2, 1.8, 2.5, 3.3, 4.3, 5.6, 7.3, 9.5, 12.5, 17, 25, 45];
const THRESHOLDS = [0.32, 0.24, 0.18, 0.135, 0.1, 0.07, 0.045, 0.02];

/** Each family is a grid from bold to cautious. A member interpolates between two neighbours. */
const FAMILIES = {
  mean: [mean],
  entropic: AVERSIONS.map((aversion) => exponential(aversion)),
  meanVariance: AVERSIONS.map(monotoneMeanVariance),
  lossAverse: AVERSIONS.map((aversion) => exponential(aversion / 2, 2)),
  power: [0.95, 0.85, 0.75, 0.65, 0.55, 0.45, 0.3].map((power) => distorted((p) => p ** power)),
  expectile: [1.1, 1.6, 2.3, 3.3, 5, 10].map(expectile),
  tail: [0.85, 0.7, 0.55, 0.4, 0.28, 0.18, 0.1, 0.05, 0.02].map(tail),
  mildThreshold: THRESHOLDS.map((threshold) => beyondThreshold(threshold, 1.5)),
  harshThreshold: THRESHOLDS.map((threshold) => beyondThreshold(threshold, 8)),
  semideviation: [meanLessSemideviation],
} satisfies Record<string, Attitude[]>;

type Family = keyof typeof FAMILIES;

export const ATTITUDES: Attitude[] = Object.values(FAMILIES).flat();

/** An entropic client's worth, between the two nearest in an appraisal. */
export function entropicWorth(appraisal: Vector, aversion: number): number {
  const above = AVERSIONS.findIndex((each) => each > aversion);
  const k = above < 0 ? AVERSIONS.length - 1 : Math.max(1, above);
  const at = ATTITUDES.indexOf(FAMILIES.entropic[k]);
  const share = (AVERSIONS[k] - aversion) / (AVERSIONS[k] - AVERSIONS[k - 1]);
  return appraisal[at] + share * (appraisal[at - 1] - appraisal[at]);
}

/**
 * Members of the family `first`, who take up to `mostShare` of their taste from each of
 * `others`. Strata share the panel in proportion to `count`.
 */
interface Stratum {
  count: number;
  first: Family;
  others?: { family: Family; mostShare: number }[];
}

const withSome = (family: Family, mostShare = 1): { family: Family; mostShare: number } => ({
  family,
  mostShare,
});

const SCALE_INVARIANT: Stratum[] = [
  { count: 6, first: "power" },
  { count: 4, first: "expectile" },
  { count: 4, first: "mean", others: [withSome("semideviation")] },
  { count: 8, first: "mean", others: [withSome("tail", 0.8)] },
  { count: 8, first: "mean", others: [withSome("tail", 0.7), withSome("tail", 0.4)] },
  { count: 3, first: "expectile", others: [withSome("tail", 0.4)] },
];

const SCALE_DEPENDENT: Stratum[] = [
  { count: 12, first: "entropic" },
  { count: 8, first: "meanVariance" },
  { count: 6, first: "lossAverse" },
  { count: 8, first: "harshThreshold", others: [withSome("mildThreshold")] },
  { count: 4, first: "harshThreshold", others: [withSome("entropic")] },
  { count: 10, first: "entropic", others: [withSome("tail", 0.5)] },
  { count: 6, first: "entropic", others: [withSome("expectile")] },
  { count: 6, first: "entropic", others: [withSome("meanVariance")] },
  { count: 5, first: "entropic", others: [withSome("mean", 0.8)] },
  { count: 5, first: "meanVariance", others: [withSome("tail", 0.5)] },
  { count: 5, first: "meanVariance", others: [withSome("expectile")] },
  { count: 4, first: "meanVariance", others: [withSome("power")] },
];

/** Kronecker low-discrepancy sequence: frac(½ + i·√prime). */
const ROOTS_OF_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19].map(Math.sqrt);

function kroneckerPoint(i: number): number[] {
  return ROOTS_OF_PRIMES.map((root) => (0.5 + i * root) % 1);
}

function interpolate(family: Family, position: number, share: number): Taste {
  const grid: Attitude[] = FAMILIES[family];
  const place = position * (grid.length - 1);
  const below = Math.floor(place);
  const attitude = ATTITUDES.indexOf(grid[below]);
  return [
    { attitude, share: share * (1 - (place - below)) },
    { attitude: attitude + 1, share: share * (place - below) },
  ].filter((part) => part.share > 0);
}

function tasteOf(
  { first, others = [] }: Omit<Stratum, "count">,
  [position, ...rest]: number[],
): Taste {
  let left = 1;
  const mixedIn = others.flatMap(({ family, mostShare }, k) => {
    const share = left * mostShare * rest[2 * k];
    left -= share;
    return interpolate(family, rest[2 * k + 1], share);
  });
  return [...interpolate(first, position, left), ...mixedIn];
}

function generate(strata: Stratum[], size: number): Member[] {
  const counted = strata.reduce((sum, { count }) => sum + count, 0);
  return strata.flatMap((stratum) =>
    Array.from({ length: Math.round((size * stratum.count) / counted) }, (_, i) => ({
      taste: tasteOf(stratum, kroneckerPoint(i)),
    })),
  );
}

/** Clients who take risk readily up to a point, and then turn sharply against it. */
function generateLimited(size: number): Member[] {
  return Array.from({ length: size }, (_, i) => {
    const [position, strictPosition, strictShare, reach, usual] = kroneckerPoint(i);
    const first = (["mean", "entropic", "expectile"] as const)[i % 3];
    const strict = i % 4 === 0 ? "entropic" : "tail";
    const share = 0.3 + 0.7 * strictShare;
    return {
      taste: interpolate(first, position / 2, 1),
      limit: {
        taste: [
          ...interpolate(strict, (strict === "tail" ? 0.2 : 0.3) + 0.7 * strictPosition, share),
          ...interpolate("mean", usual, 1 - share),
        ],
        allowance: strict === "tail" ? share * 0.02 * 15 ** reach : 0.03 * reach ** 2,
      },
    };
  });
}

export function generateMembers(
  scaleInvariant: boolean,
  size = scaleInvariant ? PANEL_SIZE / 2 : PANEL_SIZE,
): Member[] {
  if (scaleInvariant) return generate(SCALE_INVARIANT, size);
  return [
    ...generate([...SCALE_DEPENDENT, ...SCALE_INVARIANT], size * (1 - LIMITED)),
    ...generateLimited(size * LIMITED),
  ];
}
