import { listed } from "@/lib/format/lists";
import { percent } from "@/lib/format/numbers";
import type { MarketSettings } from "@/lib/market/settings";

const MOST_NAMED = 20;

/** Where a market's scenarios depart from its history, a sentence each. */
export function describeAssumptions({ assets, cash }: MarketSettings): string[] {
  const shifted = assets.flatMap(({ name, expectedReturn }) =>
    expectedReturn === undefined ? [] : `${name} (${percent(expectedReturn)})`,
  );
  const sentences = [
    shifted.length > 0 &&
      `Past returns were shifted to the firm's own expected yearly return for ${listed(shifted, MOST_NAMED)}.`,
    cash !== undefined && `Cash is assumed to earn ${percent(cash.rate, 2)} a year.`,
  ];
  return sentences.filter((sentence) => sentence !== false);
}
