import type { History } from "../history";
import { DEFAULT_EXPECTED_RETURNS, type MarketSettings } from "../settings";
import { STANDARD_ASSETS, STANDARD_IDS } from "../standard-assets";
import { fromTriangle } from "./correlations";
import { generateHistory, meanOf } from "./generate";
import type { Assumptions } from "./table";

export const STANDARD_MARKET_NAME = "World stocks and bonds";

const IDS = STANDARD_IDS.filter((id) => id !== "cash");

/** In the order of `STANDARD_IDS`. */
const CORRELATIONS = [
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
];

export const STANDARD_ASSUMPTIONS: Assumptions = {
  source: "Ballast's own round figures, set among published long-term forecasts",
  asOf: "2026-12-01",
  basis: "compound",
  assets: IDS.map((id) => {
    const { name, compoundReturn, volatility } = STANDARD_ASSETS[id];
    return { name, return: compoundReturn, volatility };
  }),
  correlations: fromTriangle(CORRELATIONS),
};

/** What an asset that is not advised would weigh in its class, should a firm allow it. */
const SPARE_WEIGHT = 0.1;

/** The market that every firm starts with. */
export function standardMarket(): { history: History; settings: MarketSettings } {
  const leads = { stocks: IDS.indexOf("usLarge"), bonds: IDS.indexOf("usBonds") };
  return {
    history: generateHistory(STANDARD_ASSUMPTIONS, leads),
    settings: {
      assets: IDS.map((standard, i) => {
        const { name, assetClass, shareOfClass } = STANDARD_ASSETS[standard];
        return {
          column: name,
          name,
          assetClass,
          standard,
          fee: 0,
          min: 0,
          max: shareOfClass === undefined ? 0 : 1,
          expectedReturn: meanOf(STANDARD_ASSUMPTIONS, STANDARD_ASSUMPTIONS.assets[i]),
          weightInClass: shareOfClass ?? SPARE_WEIGHT,
        };
      }),
      currency: "USD",
      cash: { rate: STANDARD_ASSETS.cash.compoundReturn, min: 0, max: 1 },
      classBounds: [
        { assetClass: "property", min: 0, max: 0.05 },
        { assetClass: "commodities", min: 0, max: 0.05 },
      ],
      expectedReturns: { ...DEFAULT_EXPECTED_RETURNS, source: "history" },
      withinClass: { min: 0.85, max: 1.25 },
    },
  };
}
