import { z } from "zod";
import { portfolioReturns, scenarioProbabilities, type Market } from "@/lib/portfolio/market";
import { toDistribution } from "@/lib/risk/distribution";
import { equalShares, total } from "@/lib/risk/vector";
import { YEAR_KINDS, type YearKind } from "@/lib/elicitation/question";

/** The share of scenarios that are of each kind or worse. */
const SHARE_UP_TO: Record<YearKind, number> = { crash: 0.05, slump: 0.25, ordinary: 0.7, boom: 1 };

/** Mixes that differ only by the order of summation are the same. */
const PRECISION = 1e12;

export const kindOfYearSchema = z.object({
  kind: z.enum(YEAR_KINDS),
  probability: z.number(),
  /** The least and the most that an even mix of the market's assets returned in such years. */
  lowestReturn: z.number(),
  highestReturn: z.number(),
});
export type KindOfYear = z.output<typeof kindOfYearSchema>;

export interface SortedYears {
  /** From worst to best. A tiny market may lack some. */
  kinds: KindOfYear[];
  /** One entry a scenario, in the market's order. */
  kindOfScenario: YearKind[];
}

/**
 * Ranks scenarios by the return of an even mix of all assets. About the worst 5 in 100 are crashes,
 * the next 20 slumps, the next 45 ordinary and the best 30 booms. Equal returns share a kind.
 */
export function sortYears(market: Market): SortedYears {
  const evenMix = portfolioReturns(market, equalShares(market.assets.length)).map(
    (value) => Math.round(value * PRECISION) / PRECISION,
  );
  const { outcomes, probabilities } = toDistribution(evenMix, scenarioProbabilities(market));
  let below = 0;
  const kindOfOutcome = probabilities.map((probability) => {
    const middle = Math.round((below + probability / 2) * PRECISION) / PRECISION;
    below += probability;
    return YEAR_KINDS.find((kind) => middle <= SHARE_UP_TO[kind]) ?? "boom";
  });
  const kinds = YEAR_KINDS.filter((kind) => kindOfOutcome.includes(kind)).map((kind) => {
    const [first, last] = [kindOfOutcome.indexOf(kind), kindOfOutcome.lastIndexOf(kind)];
    return {
      kind,
      probability: total(probabilities.slice(first, last + 1)),
      lowestReturn: outcomes[first],
      highestReturn: outcomes[last],
    };
  });
  const kindOfScenario = evenMix.map(
    (value) => (kinds.findLast(({ lowestReturn }) => lowestReturn <= value) ?? kinds[0]).kind,
  );
  return { kinds, kindOfScenario };
}

/**
 * What an option pays in a year of this kind. A later version of a tiny market can have a kind
 * that the option never named; that pays as the nearest kind, the worse one if two are as near.
 */
export function paidIn(kind: YearKind, outcomes: number[], years: YearKind[]): number {
  const distance = (named: YearKind): number =>
    Math.abs(YEAR_KINDS.indexOf(named) - YEAR_KINDS.indexOf(kind) + 0.1);
  const nearest = years.reduce((best, named) => (distance(named) < distance(best) ? named : best));
  return outcomes[years.indexOf(nearest)];
}
