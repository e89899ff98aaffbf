import { total } from "@/lib/risk/vector";
import { areOthersAlternatives } from "./classes";
import type { History } from "./history";
import type { AssetClass, MarketSettings, ReferenceMix } from "./settings";
import { deepestFall, summariseAssets } from "./statistics";

/** Yearly swings. Bills' rates have moved by 3% from year to year, and ten-year bonds swing by 8%. */
export const MOST_BILL_SWING = 0.05;
export const MOST_BOND_SWING = 0.1;
const MOST_BILL_FALL = 0.02;

export interface Roles {
  /** The class that each asset counts with. */
  classes: AssetClass[];
  /** The asset that stands for each period's riskless rate, if there is one. */
  bills?: number;
  yearlySwings: number[];
}

const isBillLike = (swing: number, returns: number[]): boolean =>
  swing < MOST_BILL_SWING && deepestFall(returns) < MOST_BILL_FALL;

export function classBySwing(swing: number, returns: number[]): AssetClass {
  if (isBillLike(swing, returns)) return "cash";
  return swing < MOST_BOND_SWING ? "bonds" : "stocks";
}

/** `chosen` has a column for each of `assets`. An unclassified asset counts with what it swings like. */
export function rolesOf(chosen: History, assets: MarketSettings["assets"]): Roles {
  const swings = summariseAssets(chosen).map(({ yearlySwing }) => yearlySwing);
  const returnsOf = (i: number): number[] => chosen.returns.map((row) => row[i]);
  const keepsOthers = areOthersAlternatives(assets);
  const classes = assets.map(({ assetClass }, i): AssetClass => {
    if (assetClass !== "other" || keepsOthers) return assetClass;
    return classBySwing(swings[i], returnsOf(i));
  });
  const [bills] = [...classes.keys()]
    .filter((i) => classes[i] === "cash" && isBillLike(swings[i], returnsOf(i)))
    .sort((i, j) => swings[i] - swings[j]);
  return { classes, bills, yearlySwings: swings };
}

/** Each asset's share of the reference mix. The classes that the market lacks are left out of it. */
export function referenceWeights(
  assets: MarketSettings["assets"],
  classes: AssetClass[],
  mix: ReferenceMix,
): number[] {
  const inClass = new Map<AssetClass, number>();
  assets.forEach(({ weightInClass = 1 }, i) =>
    inClass.set(classes[i], (inClass.get(classes[i]) ?? 0) + weightInClass),
  );
  const weights = assets.map(({ weightInClass = 1 }, i) => {
    const assetClass = classes[i];
    if (assetClass === "cash") return 0;
    return (mix[assetClass] * weightInClass) / (inClass.get(assetClass) ?? 1);
  });
  const whole = total(weights) || 1;
  return weights.map((weight) => weight / whole);
}
