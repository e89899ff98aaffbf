import { listed } from "@/lib/format/lists";
import { percent } from "@/lib/locale/formats";
import { cashRateOf, type MarketSettings } from "@/lib/market/settings";

const MOST_NAMED = 20;

/** Where a market's scenarios depart from its history, a sentence each. */
export function describeAssumptions(settings: MarketSettings): string[] {
  const { assets, cash, expectedReturns, withinClass } = settings;
  const shifted = assets.flatMap(({ name, expectedReturn }) =>
    expectedReturn === undefined ? [] : `${name} (${percent(expectedReturn)})`,
  );
  const source = shifted.length < assets.length ? expectedReturns?.source : undefined;
  const subject = shifted.length > 0 ? "Each other investment" : "Each investment";
  const hasTwins = new Set(assets.map(({ assetClass }) => assetClass)).size < assets.length;
  const reward = expectedReturns?.level
    ? "what investments of its kind are assumed to earn over cash"
    : "a reward for the risk that it adds to a broad mix";
  const sentences = [
    shifted.length > 0 &&
      `Past returns were shifted to the firm's own expected yearly return for ${listed(shifted, MOST_NAMED)}.`,
    source === "implied" &&
      `${subject} keeps its past swings, but not its past average, which is mostly luck. It is expected to earn today's cash rate of ${percent(cashRateOf(settings), 2)}, plus ${reward}.`,
    source === "history" &&
      `${subject} is expected to earn what it did in the past, which is often more than it goes on to earn.`,
    withinClass !== undefined &&
      hasTwins &&
      "Limits within each class keep the money spread among similar investments.",
    cash !== undefined && `Cash is assumed to earn ${percent(cash.rate, 2)} a year.`,
  ];
  return sentences.filter((sentence) => sentence !== false);
}
