import { difference, inner } from "@/lib/risk/vector";
import { topBy } from "@/lib/elicitation/best-by";
import { chanceOfChoosing } from "./chance-of-choosing";
import { roundTo, lessFee } from "./money";
import { quantilesOf, type Decision, type Prospect } from "./decision";
import type { Option } from "@/lib/elicitation/question";

/** As a return. A larger fee would leave a lottery unlike any real portfolio. */
const MOST_FEE = 0.03;
/** A question is judged by how well it sorts this many of the likeliest candidates. */
const CONTENDERS = 10;
/** Every pair of this many sketches is weighed. */
const SIDES = 18;
/** Above 1, the sides are drawn more densely from the likeliest candidates. */
const RANK_EXPONENT = 1.5;
/** The best-scoring pairs are tried again, with fees that split the belief at each of `SPLITS`. */
const PAIRS_REFINED = 12;
const SPLITS = [0.25, 0.38, 0.5, 0.62, 0.75];

type Side = Pick<Prospect, "option" | "sketchWorth">;

/** The candidates that are best for the most particles, each with that share of the belief. */
function contendersOf({ prospects, weights }: Decision): { prospect: Prospect; share: number }[] {
  const shares = prospects.map((prospect) => {
    let share = 0;
    for (let g = 0; g < weights.length; g++) if (prospect.regret[g] === 0) share += weights[g];
    return { prospect, share };
  });
  return topBy(shares, ({ share }) => share, CONTENDERS).filter(({ share }) => share > 0);
}

/**
 * Scores a comparison by how far its answer would move the contenders' expected regrets against
 * each other: the variance of their posterior means. The first side is worth `leads[g] − offset`
 * more to particle g.
 */
function informationScore(decision: Decision): (leads: Float64Array, offset: number) => number {
  const { weights, noises } = decision;
  const contenders = contendersOf(decision);
  const mass = contenders.reduce((sum, { share }) => sum + share, 0);
  const usual = weights.map((_, g) =>
    contenders.reduce((sum, { prospect, share }) => sum + (share / mass) * prospect.regret[g], 0),
  );
  const usualMean = inner(weights, usual);
  const centredRegrets = contenders.map(({ prospect: { regret, expectedRegret } }) =>
    weights.map((weight, g) => weight * (regret[g] - usual[g] - expectedRegret + usualMean)),
  );
  const chances = weights.slice();
  return (leads, offset) => {
    for (let g = 0; g < chances.length; g++) {
      chances[g] = chanceOfChoosing(leads[g] - offset, noises[g]);
    }
    const first = inner(weights, chances);
    let explained = 0;
    for (let k = 0; k < contenders.length; k++) {
      explained += contenders[k].share * inner(centredRegrets[k], chances) ** 2;
    }
    return explained / (first * (1 - first));
  };
}

/** Likely sketches, sketches from all over the market, and a sure amount. */
function sidesOf(decision: Decision): Side[] {
  const likely = topBy(decision.prospects, ({ expectedRegret }) => -expectedRegret);
  const last = likely.length - 1;
  const picks = Array.from({ length: SIDES }, (_, i) =>
    Math.round(last * (i / (SIDES - 1)) ** RANK_EXPONENT),
  );
  const sure = { option: { sure: 0 }, sketchWorth: () => decision.weights.map(() => 0) };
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
  /** How much more the first side is worth, to each particle. */
  leads: Float64Array;
}

/**
 * Comparisons that tell apart the clients who need different portfolios, the most informative first.
 * The side that would win pays a fee, so that the answer could go either way. A bonus for the other
 * side would tell as much, but show the client a lottery better than any real portfolio.
 */
export function proposeLocating(decision: Decision): [Option, Option][] {
  const { amount, scale, unit, weights } = decision;
  const score = informationScore(decision);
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
      value: score(leads, shift / amount),
    };
  };
  const sides = sidesOf(decision);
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
