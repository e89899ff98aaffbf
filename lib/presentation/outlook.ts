import { apportion } from "@/lib/format/apportion";
import { assetColour } from "@/lib/format/colours";
import { percent } from "@/lib/format/numbers";
import { CAPACITY_LEVEL } from "@/lib/inputs/circumstances";
import { portfolioDistribution, type Market } from "@/lib/portfolio/market";
import { chanceOfLoss, mean, quantile, tailMean } from "@/lib/risk/distribution";

export interface AllocationLine {
  asset: string;
  colour: string;
  /** To a tenth of a percent. The lines' shares add up to exactly 100%. */
  share: number;
  /** Whole money. The lines' amounts add up to exactly the whole. */
  amount: number;
}

/** One line an asset, in the market's order, whether held or not. */
export function allocationLines(
  assets: string[],
  weights: number[],
  amount: number,
): AllocationLine[] {
  const thousandths = apportion(weights, 1000);
  const amounts = apportion(weights, amount);
  return assets.map((asset, i) => ({
    asset,
    colour: assetColour(assets, i),
    share: thousandths[i] / 1000,
    amount: amounts[i],
  }));
}

/** The lines that hold money, each with its share in words. A sliver must not read as "0.0%". */
export function heldLines(lines: AllocationLine[]): (AllocationLine & { shareText: string })[] {
  return lines
    .filter(({ amount, share }) => amount > 0 || share > 0)
    .map((line) => ({ ...line, shareText: line.share > 0 ? percent(line.share) : "under 0.1%" }));
}

const MOST_CHANGES_NAMED = 3;

/** The largest changes between two allocations: "US stocks 40.0% to 55.0%; Cash 60.0% to 45.0%". */
export function describeChanges(before: AllocationLine[], after: AllocationLine[]): string {
  const [was, is] = [before, after].map((lines) => new Map(lines.map((l) => [l.asset, l.share])));
  return [...new Set([...was.keys(), ...is.keys()])]
    .map((asset) => ({ asset, from: was.get(asset) ?? 0, to: is.get(asset) ?? 0 }))
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from))
    .slice(0, MOST_CHANGES_NAMED)
    .map(({ asset, from, to }) => `${asset} ${percent(from)} to ${percent(to)}`)
    .join("; ");
}

/** Gains and losses in money over the horizon. */
export interface Outlook {
  worst: number;
  /** The mean of the worst 5 in 100 scenarios: the figure that a client's bearable loss limits. */
  bad: number;
  /** The lower quartile. */
  weak: number;
  /** The median. */
  typical: number;
  /** The upper quartile. */
  good: number;
  mean: number;
  chanceOfLoss: number;
}

export function outlook(market: Market, weights: number[], amount: number): Outlook {
  const returns = portfolioDistribution(market, weights);
  return {
    worst: amount * returns.outcomes[0],
    bad: amount * tailMean(returns, CAPACITY_LEVEL),
    weak: amount * quantile(returns, 0.25),
    typical: amount * quantile(returns, 0.5),
    good: amount * quantile(returns, 0.75),
    mean: amount * mean(returns),
    chanceOfLoss: chanceOfLoss(returns),
  };
}

const LONGEST_LUCKY_MONTHS = 24;
const WIDE_SWING = 0.1;

/** No real investment swings widely and yet gains in its bad years. A history that shows one is too kind. */
export function restsOnLuck(
  { market, horizonMonths }: { market: Market; horizonMonths: number },
  weights: number[],
): boolean {
  const { bad, good } = outlook(market, weights, 1);
  return (
    horizonMonths <= LONGEST_LUCKY_MONTHS &&
    bad > 0.001 &&
    good - bad > WIDE_SWING * Math.max(1, horizonMonths / 12)
  );
}

export const LUCKY_HISTORY =
  "This mix swings widely, yet it gained even in its bad years. That is luck in this stretch of history, and no sign of safety: it can lose heavily.";

/** Stands beside every projection, on screen and on paper. */
export const HYPOTHETICAL =
  "These figures are hypothetical. They replay past markets with this mix bought at the start and " +
  "left alone, after the funds' stated fees and before advice fees, tax and inflation. They are " +
  "no forecast, and the future can be worse than anything on record.";
