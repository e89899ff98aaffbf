import { inner, total } from "@/lib/risk/vector";
import type { AssetClass } from "./settings";
import { meanReturn, STANDARD_ASSETS, type StandardId } from "./standard-assets";

/** A calm decade takes a fund's swings down to about this share of the usual. Less is another thing. */
const CALM = 0.6;
const BONDS_BY_SWING = ["cash", "shortBonds", "usBonds", "longTreasuries"] as const;
const TYPICAL: Partial<Record<AssetClass, StandardId>> = {
  stocks: "usLarge",
  property: "realEstate",
  commodities: "commodities",
};

/** What is known of one asset. A premium is a mean yearly return less the cash rate. */
export interface Evidence {
  assetClass: AssetClass;
  standard?: StandardId;
  yearlySwing: number;
  /** Its share of the market's stocks. */
  shareOfStocks: number;
  /** The premium that the reference mix implies, and the one that its stocks alone do. */
  byReference: number;
  byStocks: number;
}

function premiumOf(id: StandardId): number {
  const { compoundReturn, volatility } = STANDARD_ASSETS[id];
  return meanReturn(compoundReturn, volatility) - STANDARD_ASSETS.cash.compoundReturn;
}

/** Home prices are no real estate fund: a stock-like return for their swings would be a gift. */
function premiumAs(id: StandardId, yearlySwing: number): number {
  return premiumOf(id) * Math.min(1, yearlySwing / (CALM * STANDARD_ASSETS[id].volatility));
}

/** Linear between the standard bonds, whose swings tell their length. */
function bondPremium(yearlySwing: number): number {
  const swings = BONDS_BY_SWING.map((id) => STANDARD_ASSETS[id].volatility);
  const premiums = BONDS_BY_SWING.map(premiumOf);
  const k = swings.findIndex((swing) => swing > yearlySwing);
  if (k < 0) return premiums[premiums.length - 1];
  const along = (yearlySwing - swings[k - 1]) / (swings[k] - swings[k - 1]);
  return premiums[k - 1] + along * (premiums[k] - premiums[k - 1]);
}

/** Each asset's premium at the level of the standard assets. */
export function standardPremiums(assets: Evidence[]): number[] {
  const named = assets.map(({ standard, assetClass }) =>
    standard && STANDARD_ASSETS[standard].assetClass === assetClass ? standard : undefined,
  );
  const alike = assets.map(({ assetClass, yearlySwing, byReference }, i) => {
    const id = named[i] ?? TYPICAL[assetClass];
    if (id && id !== "cash") return premiumAs(id, yearlySwing);
    // Bonds that fall with stocks are paid for that, if it is more than their length earns.
    return assetClass === "bonds" ? Math.max(byReference, bondPremium(yearlySwing)) : byReference;
  });
  const shares = assets.map(({ shareOfStocks }) => shareOfStocks);
  const implied = total(assets.map(({ shareOfStocks, byStocks }) => shareOfStocks * byStocks));
  // A sector or a company earns what the market's stocks do, times its beta to them.
  return assets.map(({ assetClass, byStocks }, i) =>
    assetClass === "stocks" && !named[i] && implied > 0
      ? (inner(shares, alike) * byStocks) / implied
      : alike[i],
  );
}
