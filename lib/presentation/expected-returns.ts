import { listed } from "@/lib/format/lists";
import { percent } from "@/lib/locale/formats";
import { areOthersAlternatives } from "@/lib/market/classes";
import { cashRateOf, type MarketSettings } from "@/lib/market/settings";

export const HISTORY_WARNING =
  "History's means are mostly luck. Mixes built on them crowd into the past's winners, and " +
  "promise far more than they go on to earn.";

export function highReturnsWarning(stocks: number): string {
  return `Stocks are assumed to earn ${percent(stocks)} a year, where most published forecasts say about 8%. That makes a plan look safer than it is.`;
}

/** Whether some asset is expected to earn what it did in the past. */
export function usesHistoryMeans({ assets, expectedReturns }: MarketSettings): boolean {
  return (
    expectedReturns?.source !== "implied" &&
    assets.some(({ expectedReturn }) => expectedReturn === undefined)
  );
}

/** Where the expected returns come from, for an advisor. */
export function describeSource(settings: MarketSettings): string {
  const { assets, expectedReturns } = settings;
  const own = assets.filter(({ expectedReturn }) => expectedReturn !== undefined).length;
  if (own === assets.length) return "Every asset is expected to earn your firm's own figure.";
  const subject = own > 0 ? "Where your firm gives no figure, an asset" : "Each asset";
  if (expectedReturns?.source !== "implied")
    return `${subject} is expected to earn the mean of its history.`;
  const reward = expectedReturns.level
    ? "what investments of its kind are assumed to earn over cash"
    : "a reward for the risk that it adds to the reference mix";
  return `${subject} is expected to earn today's cash rate of ${percent(cashRateOf(settings), 2)}, plus ${reward}.`;
}

/** What becomes of assets that have no class, where they are more than a few alternatives. */
export function unclassifiedWarning({
  assets,
  expectedReturns,
}: MarketSettings): string | undefined {
  const others = assets.filter(({ assetClass }) => assetClass === "other").map(({ name }) => name);
  if (!expectedReturns || others.length === 0 || areOthersAlternatives(assets)) return undefined;
  return (
    `Classed as Other: ${listed(others)}. Each counts as stocks, bonds or cash by the size of its ` +
    `swings, so gold or property would count as stocks and go uncapped. Give each its class.`
  );
}
