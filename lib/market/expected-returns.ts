import { BallastError } from "@/lib/errors";
import { addMultiple, inner, total } from "@/lib/risk/vector";
import { DAYS_A_YEAR } from "./calendar";
import type { History } from "./history";
import { referenceWeights, rolesOf } from "./reference-mix";
import { selectHistory } from "./select-history";
import {
  cashRateOf,
  FIRST_EXPECTED_RETURNS,
  MOST_EXPECTED_RETURN,
  STANDARD_REWARD,
  type AssetClass,
  type MarketSettings,
} from "./settings";
import { standardPremiums } from "./standard-level";
import { growthOver, overlappingWindows } from "./windows";

const ROUNDS = 30;
const FEW_YEARS = 8;
/** Bills and Cash would otherwise tie, and a solver would pick either from one day to the next. */
const BILLS_BELOW_CASH = 1e-5;

/** One asset's mean yearly return by each source, before its fee. */
export interface ExpectedReturn {
  history: number;
  implied: number;
  own?: number;
  /** What scenarios are moved to. Without it the asset keeps the mean of its history. */
  used?: number;
  /** Its share of the reference mix. */
  reference: number;
  shareOfStocks: number;
}

/** Published forecasts for broad stocks are under this, and for US stocks mostly under 8%. */
const HIGHEST_STOCK_RETURN = 0.1;

/** What a market's stocks are expected to earn together, where that is too high to defend. */
export function highStockReturn(expected: ExpectedReturn[]): number | undefined {
  const stocks = total(expected.map((row) => row.shareOfStocks * (row.used ?? row.history)));
  return stocks > HIGHEST_STOCK_RETURN + 1e-9 ? stocks : undefined;
}

/** What a version's settings make of its history, before any horizon. One column an asset. */
export interface ReturnModel {
  /** The chosen assets and dates, as they happened. */
  chosen: History;
  /** The class that each asset counts with. */
  classes: AssetClass[];
  bills?: number;
  /** The returns that supply the swings, tails and co-movement. One row an asset. */
  swings: number[][];
  expected: ExpectedReturn[];
}

const mean = (values: number[]): number => total(values) / values.length;
const credible = (value: number): number =>
  Math.max(-MOST_EXPECTED_RETURN, Math.min(MOST_EXPECTED_RETURN, value));
const ONLY_STOCKS = { stocks: 1, bonds: 0, property: 0, commodities: 0, other: 0 };

/**
 * Reverse optimisation: μᵢ = cash + reward · cov(rᵢ, reference) / sd(reference). Moving a mean
 * scales that asset's swings too, so this iterates until it holds in the scenarios as moved. No
 * mix then has a better reward for risk than the reference, however few the years.
 */
function impliedReturns(
  growth: number[][],
  reference: number[],
  cashRate: number,
  rewardForRisk: number,
): number[] {
  const deviations = growth.map((column) => {
    const centre = mean(column);
    return column.map((value) => value / centre - 1);
  });
  const count = growth[0].length;
  let means = growth.map(() => cashRate);
  for (let round = 0; round < ROUNDS; round++) {
    const mix = new Float64Array(count);
    means.forEach((value, i) => addMultiple(mix, reference[i] * (1 + value), deviations[i]));
    const swing = Math.sqrt(inner(mix, mix) / count);
    if (swing < 1e-9) break;
    means = means.map((value, i) => {
      const covariance = ((1 + value) * inner(deviations[i], mix)) / count;
      return credible(cashRate + (rewardForRisk * covariance) / swing);
    });
  }
  return means;
}

/**
 * A few years give wild covariances: in four, one stock of 400 is implied to earn 30%. So none
 * may earn over twice what the reference's stocks do over cash. Lowering a mean opens no arbitrage.
 */
function capStocks(
  implied: number[],
  reference: number[],
  classes: AssetClass[],
  cashRate: number,
): number[] {
  const stocks = reference.map((weight, i) => (classes[i] === "stocks" ? weight : 0));
  const premium = inner(stocks, implied) / total(stocks) - cashRate;
  if (!(premium > 0)) return implied;
  return implied.map((value, i) =>
    classes[i] === "stocks" ? Math.min(value, cashRate + 2 * premium) : value,
  );
}

export function modelReturns(history: History, settings: MarketSettings): ReturnModel {
  const { assets, cash, expectedReturns } = settings;
  const { referenceMix, rewardForRisk, level } = expectedReturns ?? FIRST_EXPECTED_RETURNS;
  const isImplied = expectedReturns?.source === "implied";
  const chosen = selectHistory(history, settings);
  const { windows, edges } = overlappingWindows(chosen, 12);
  const { classes, bills, yearlySwings } = rolesOf(chosen, assets);
  const reference = referenceWeights(assets, classes, referenceMix);
  const stocks = referenceWeights(assets, classes, ONLY_STOCKS);
  if (isImplied && total(reference) === 0 && classes.some((each) => each !== "cash")) {
    throw new BallastError(
      "invalid_input",
      "The reference mix holds none of this market's classes. Give one of them a share.",
    );
  }

  const past = assets.map((_, i) => chosen.returns.map((row) => row[i]));
  const overBills =
    bills === undefined
      ? past
      : past.map((column) => column.map((value, row) => (1 + value) / (1 + past[bills][row]) - 1));
  const cashRate = cashRateOf(settings);
  const growth = overBills.map((column) => growthOver(windows, column));
  const isShort = edges[edges.length - 1] - edges[0] < FEW_YEARS * DAYS_A_YEAR;
  const impliedBy = (mix: number[], reward: number): number[] => {
    const estimated = impliedReturns(growth, mix, cashRate, reward);
    return isShort ? capStocks(estimated, mix, classes, cashRate) : estimated;
  };
  const atStandardLevel = (): number[] => {
    const [byReference, byStocks] = [reference, stocks].map((mix) =>
      impliedBy(mix, STANDARD_REWARD),
    );
    return standardPremiums(
      assets.map(({ standard }, i) => ({
        assetClass: classes[i],
        standard,
        yearlySwing: yearlySwings[i],
        shareOfStocks: stocks[i],
        byReference: byReference[i] - cashRate,
        byStocks: byStocks[i] - cashRate,
      })),
    ).map((premium) => credible(cashRate + (premium * rewardForRisk) / STANDARD_REWARD));
  };
  const implied = level === "standard" ? atStandardLevel() : impliedBy(reference, rewardForRisk);
  if (cash && bills !== undefined) implied[bills] -= BILLS_BELOW_CASH;

  const expected = assets.map(({ expectedReturn: own }, i) => ({
    history: mean(growthOver(windows, past[i])) - 1,
    implied: implied[i],
    own,
    used: own ?? (isImplied ? implied[i] : undefined),
    reference: reference[i],
    shareOfStocks: stocks[i],
  }));
  return { chosen, classes, bills, swings: isImplied ? overBills : past, expected };
}
