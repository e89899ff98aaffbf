import { FITS, type Fit } from "@/lib/advice/book";
import { count, numeral } from "@/lib/locale/formats";
import { BANDS, type Band } from "@/lib/profile/bands";
import { total } from "@/lib/risk/vector";

const COUNTS = ["goals", "samples", "plans", "shortPlans", "reviewsDue"] as const;

type Counts = Record<(typeof COUNTS)[number], number>;
type ByFit = Record<Fit, number>;

/** Goals that are alike. */
export interface BookGroup extends Counts {
  /** An index into `BANDS`, or null while the level is being worked out. */
  band: number | null;
  fit: Fit;
  currency: string;
  isApproved: boolean;
  amount: number;
}

/** Currencies are never added together. The one with the most goals comes first. */
export type Sums = { currency: string; amount: number }[];

export interface Book extends Counts {
  /** By the level of the advised mix. */
  bands: { name: Band; fits: ByFit }[];
  fits: ByFit;
  /** Goals whose levels are still being worked out. */
  waiting: number;
  approved: Sums;
  unapproved: Sums;
}

const goalsIn = (groups: BookGroup[]): number => total(groups.map(({ goals }) => goals));

function byFit(groups: BookGroup[]): ByFit {
  const having = (fit: string): number => goalsIn(groups.filter((group) => group.fit === fit));
  return Object.fromEntries(Object.keys(FITS).map((fit) => [fit, having(fit)])) as ByFit;
}

function sumsOf(groups: BookGroup[]): Sums {
  return [...new Set(groups.map(({ currency }) => currency))]
    .sort()
    .map((currency) => groups.filter((group) => group.currency === currency))
    .sort((one, other) => goalsIn(other) - goalsIn(one))
    .map((alike) => ({
      currency: alike[0].currency,
      amount: total(alike.map(({ amount }) => amount)),
    }));
}

export function bookOf(groups: BookGroup[]): Book {
  const counts = COUNTS.map((name) => [name, total(groups.map((group) => group[name]))]);
  return {
    ...(Object.fromEntries(counts) as Counts),
    bands: BANDS.map(({ name }, k) => ({
      name,
      fits: byFit(groups.filter(({ band }) => band === k)),
    })),
    fits: byFit(groups),
    waiting: goalsIn(groups.filter(({ band }) => band === null)),
    approved: sumsOf(groups.filter(({ isApproved }) => isApproved)),
    unapproved: sumsOf(groups.filter(({ isApproved }) => !isApproved)),
  };
}

/** What the chart shows. A goal with no holdings on record is never said to be in line. */
export function bookFinding({ fits, goals }: Book): string {
  const { riskier, safer } = fits;
  const known = goals - fits.unknown;
  if (known === 0) return "Record what clients hold, to see who is far from your advice";
  const subject = count(known, "goal") + (known < goals ? " with known holdings" : "");
  if (riskier + safer === 0)
    return `Risk is in line with your advice in ${known > 1 ? "all " : "the "}${subject}`;
  const verb = (number: number): string => (number === 1 ? "holds" : "hold");
  const first = riskier || safer;
  const finding = `${numeral(first)} of ${subject} ${verb(first)} ${riskier > 0 ? "more" : "less"} risk than advised`;
  return riskier > 0 && safer > 0
    ? `${finding}, and ${numeral(safer)} ${verb(safer)} less`
    : finding;
}
