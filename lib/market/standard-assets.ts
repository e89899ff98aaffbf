import type { AssetClass } from "./settings";

/**
 * The kinds of asset that Ballast knows whatever a market calls them. Funds are described as shares
 * of these, and a market's asset may say which it is. The ids are stored, so they never change.
 */
export const STANDARD_IDS = [
  "usLarge",
  "usSmall",
  "developed",
  "emerging",
  "realEstate",
  "usBonds",
  "shortBonds",
  "inflationBonds",
  "highYield",
  "internationalBonds",
  "gold",
  "longTreasuries",
  "commodities",
  "cash",
] as const;

export type StandardId = (typeof STANDARD_IDS)[number];

/** Ballast's own round figures: yearly decimals in US dollars, before fees. */
export interface StandardAsset {
  name: string;
  assetClass: AssetClass;
  compoundReturn: number;
  volatility: number;
  /** About its share of its class in the world's markets. Absent where it is held but not advised. */
  shareOfClass?: number;
}

type Row = [string, AssetClass, compoundReturn: number, volatility: number, shareOfClass?: number];

function asset(...[name, assetClass, compoundReturn, volatility, share]: Row): StandardAsset {
  return { name, assetClass, compoundReturn, volatility, shareOfClass: share };
}

export const STANDARD_ASSETS: Record<StandardId, StandardAsset> = {
  usLarge: asset("US large companies", "stocks", 0.065, 0.165, 0.56),
  usSmall: asset("US small companies", "stocks", 0.068, 0.205, 0.09),
  developed: asset("Developed markets outside the US", "stocks", 0.07, 0.18, 0.25),
  emerging: asset("Emerging markets", "stocks", 0.073, 0.22, 0.1),
  realEstate: asset("Real estate funds", "property", 0.065, 0.18, 1),
  usBonds: asset("US bonds", "bonds", 0.048, 0.055, 0.5),
  shortBonds: asset("Short-term bonds", "bonds", 0.04, 0.02, 0.15),
  inflationBonds: asset("Inflation-protected bonds", "bonds", 0.044, 0.06, 0.15),
  highYield: asset("High-yield bonds", "bonds", 0.058, 0.095, 0.05),
  internationalBonds: asset("International bonds, hedged", "bonds", 0.042, 0.04, 0.15),
  gold: asset("Gold", "commodities", 0.045, 0.17, 1),
  longTreasuries: asset("Long Treasuries", "bonds", 0.049, 0.13),
  commodities: asset("Commodities", "commodities", 0.045, 0.18),
  cash: asset("Cash", "cash", 0.033, 0, 1),
};

/** The mean yearly return of a lognormal with this compound return and volatility. */
export function meanReturn(compoundReturn: number, volatility: number): number {
  // With m = 1 + mean and g = 1 + compound: m⁴ = g²m² + g²σ².
  const square = (1 + compoundReturn) ** 2;
  return Math.sqrt((square + Math.sqrt(square ** 2 + 4 * square * volatility ** 2)) / 2) - 1;
}
