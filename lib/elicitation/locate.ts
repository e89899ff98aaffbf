import { difference, inner } from "@/lib/risk/vector";
import { topBy } from "./best-by";
import { chanceOfChoosing } from "./chance-of-choosing";
import { roundTo, lessFee } from "./money";
import { quantilesOf, type Outlook, type Prospect } from "./outlook";
import type { Option } from "./question";

/** As a return. A larger fee would leave a lottery unlike any real portfolio. */
const MOST_FEE = 0.03;
/** A question is judged by how well it sorts this many of the likeliest candidates. */
const CONTENDERS = 10;
/** Every pair of this many sketches is weighed. */
const SIDES = 18;
/** Above 1, the sides crowd towards the likeliest candidates. */
const CROWDING = 1.5;
/** The most telling pairs are tried again, with fees that split the belief at each of `SPLITS`. */
const PAIRS_REFINED = 12;
const SPLITS = [0.25, 0.38, 0.5, 0.62, 0.75];

type Side = Pick<Prospect, "option" | "sketchWorth">;

/** The candidates that are best for the most guesses, each with that share of the belief. */
function contendersOf({ prospects, weights }: Outlook): { prospect: Prospect; share: number }[] {
  const shares = prospects.map((prospect) => {
    let share = 0;
    for (let g = 0; g < weights.length; g++) if (prospect.regret[g] === 0) share += weights[g];
    return { prospect, share };
  });
  return topBy(shares, ({ share }) => share, CONTENDERS).filter(({ share }) => share > 0);
}

/**
 * Scores a comparison by how far its answer would move the contenders' expected regrets against
 * each other. The first side is worth `leads[g] − handicap` more to guess g.
 */
function teacher(outlook: Outlook): (leads: Float64Array, handicap: number) => number {
  const { weights, noises } = outlook;
  const contenders = contendersOf(outlook);
  const mass = contenders.reduce((sum, { share }) => sum + share, 0);
  const usual = weights.map((_, g) =>
    contenders.reduce((sum, { prospect, share }) => sum + (share / mass) * prospect.regret[g], 0),
  );
  const usualMean = inner(weights, usual);
  const surprises = contenders.map(({ prospect: { regret, expectedRegret } }) =>
    weights.map((weight, g) => weight * (regret[g] - usual[g] - expectedRegret + usualMean)),
  );
  const chances = weights.slice();
  return (leads, handicap) => {
    for (let g = 0; g < chances.length; g++) {
      chances[g] = chanceOfChoosing(leads[g] - handicap, noises[g]);
    }
    const first = inner(weights, chances);
    let explained = 0;
    for (let k = 0; k < contenders.length; k++) {
      explained += contenders[k].share * inner(surprises[k], chances) ** 2;
    }
    return explained / (first * (1 - first));
  };
}

/** Likely sketches, sketches from all over the market, and a sure amount. */
function sidesOf(outlook: Outlook): Side[] {
  const likely = topBy(outlook.prospects, ({ expectedRegret }) => -expectedRegret);
  const last = likely.length - 1;
  const picks = Array.from({ length: SIDES }, (_, i) =>
    Math.round(last * (i / (SIDES - 1)) ** CROWDING),
  );
  const sure = { option: { sure: 0 }, sketchWorth: () => outlook.weights.map(() => 0) };
  return [
    sure,
    ...[...new Set(picks)].map((i) => likely[i]).filter(({ option }) => !("sure" in option)),
  ];
}

interface Proposal {
  options: [Option, Option];
  value: number;
}

interface Pair {
  first: Side;
  second: Side;
  /** How much more the first side is worth, to each guess. */
  leads: Float64Array;
}

/**
 * Comparisons that tell apart the clients who need different portfolios, the most telling first.
 * The side that would win pays a fee, so that the answer could go either way. A bonus for the other
 * side would teach as much, but show the client a lottery better than any real portfolio.
 */
export function proposeLocating(outlook: Outlook): [Option, Option][] {
  const { amount, scale, unit, weights } = outlook;
  const teaches = teacher(outlook);
  const mostFee = MOST_FEE * scale;
  const balance = ({ first, second, leads }: Pair, lead: number): Proposal => {
    const isSure = "sure" in second.option;
    const shift = roundTo(
      unit,
      amount * Math.max(-mostFee, Math.min(isSure ? Infinity : mostFee, lead)),
    );
    const fee = isSure ? 0 : Math.max(0, shift);
    return {
      options: [lessFee(first.option, fee), lessFee(second.option, fee - shift)],
      value: teaches(leads, shift / amount),
    };
  };
  const sides = sidesOf(outlook);
  const pairs = sides.flatMap((first, i) =>
    sides.slice(0, i).map((second) => ({
      first,
      second,
      leads: difference(first.sketchWorth(), second.sketchWorth()),
    })),
  );
  const even = (pair: Pair): number => inner(weights, pair.leads);
  const promising = topBy(pairs, (pair) => balance(pair, even(pair)).value, PAIRS_REFINED);
  const proposals = promising.flatMap((pair) =>
    [...new Set([even(pair), ...quantilesOf(pair.leads, weights, SPLITS)])].map((lead) =>
      balance(pair, lead),
    ),
  );
  return topBy(proposals, ({ value }) => value).map(({ options }) => options);
}
