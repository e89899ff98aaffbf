import { STANDARD_ASSETS, STANDARD_IDS, type StandardId } from "../standard-assets";
import { fromTriangle } from "./correlations";
import type { Worksheet } from "./worksheet";

export const STANDARD_SOURCE =
  "Ballast's own round figures, set among published long-term forecasts";

/** Ballast's figures cannot be passed off as another currency's. */
export function currencyFault(source: string, currency = "USD"): string | undefined {
  if (currency === "USD" || !source.startsWith(STANDARD_SOURCE)) return undefined;
  return `Ballast's figures are in USD, and calling them ${currency} would convert nothing. Paste a table that was published in ${currency}, or enter your own figures and name their source.`;
}

const IDS: StandardId[] = STANDARD_IDS.filter((id) => id !== "cash");

/** In the order of `STANDARD_IDS`. */
const CORRELATIONS = fromTriangle([
  [],
  [0.85],
  [0.8, 0.75],
  [0.7, 0.65, 0.8],
  [0.7, 0.7, 0.65, 0.55],
  [0.3, 0.25, 0.3, 0.3, 0.4],
  [0.15, 0.1, 0.25, 0.25, 0.2, 0.8],
  [0.25, 0.2, 0.25, 0.25, 0.4, 0.7, 0.6],
  [0.65, 0.65, 0.65, 0.65, 0.65, 0.45, 0.3, 0.4],
  [0.2, 0.15, 0.15, 0.1, 0.3, 0.75, 0.6, 0.55, 0.25],
  [0.05, 0, 0.15, 0.25, 0.1, 0.35, 0.4, 0.45, 0.15, 0.2],
  [0.05, -0.05, 0.05, 0.05, 0.25, 0.8, 0.6, 0.6, 0.05, 0.7, 0.3],
  [0.35, 0.3, 0.4, 0.45, 0.3, 0.05, 0, 0.2, 0.35, -0.15, 0.3, -0.2],
]);

export function standardCorrelation(one: StandardId, other: StandardId): number {
  return CORRELATIONS[IDS.indexOf(one)][IDS.indexOf(other)];
}

export const STANDARD_WORKSHEET: Worksheet = {
  source: STANDARD_SOURCE,
  asOf: "2026-12-01",
  currency: "USD",
  basis: "compound",
  cashRate: STANDARD_ASSETS.cash.compoundReturn,
  assets: IDS.map((standard) => {
    const { name, assetClass, compoundReturn, volatility } = STANDARD_ASSETS[standard];
    return { name, assetClass, standard, return: compoundReturn, volatility };
  }),
  correlations: CORRELATIONS,
};
