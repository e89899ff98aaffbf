import { total } from "@/lib/risk/vector";
import { endOfPeriod, MONTHS_A_PERIOD, periodOf, previousEnd, toDay, toIso } from "./calendar";
import { highStockReturn, modelReturns } from "./expected-returns";
import { standardOf } from "./fund-table/identify-fund";
import type { History } from "./history";
import {
  CASH_NAME,
  FIRST_EXPECTED_RETURNS,
  type ExpectedReturnSettings,
  type MarketSettings,
} from "./settings";

/** A first or last month that lacks more days than a weekly close can is not a whole month. */
const MOST_DAYS_MISSING = 7;

/**
 * The share of a surprise in inflation that cash and ordinary bonds make up for. From 1928 to 2022,
 * it is the slope on US inflation of bills' yearly returns, and of Treasuries' ten-year returns.
 */
export const CASH_FOLLOWS = 0.3;

/** Stocks' swings alone are as wide as their real returns have been, so inflation adds none. */
function followsOf({
  assetClass,
  name,
  standard = standardOf(name),
}: MarketSettings["assets"][number]): number {
  const isNominal = assetClass === "cash" || assetClass === "bonds" || assetClass === "other";
  return isNominal && standard !== "inflationBonds" ? CASH_FOLLOWS : 1;
}

/** A version's history, net of fees. One row a period, one column an asset. */
export interface PeriodReturns {
  /** In a scenario set's order, with cash last. */
  assets: string[];
  /** ISO, the end of each period. */
  dates: string[];
  /** 12, unless the data are quarterly (4) or annual (1): no month is ever made up. */
  periodsPerYear: number;
  /** Moved so that twelve-month blocks, wrapping round the end, have the market's expected returns. */
  expected: number[][];
  /** The share of a surprise in inflation that each asset makes up for. */
  follows: number[];
  source: ExpectedReturnSettings["source"];
  highStockReturn?: number;
  /** As they happened. Cash earns what bills did, or the market's rate where there are none. */
  actual: number[][];
}

/** The rows that make up each whole period. Daily and weekly rows go by the month that they end in. */
function periodsOf({ dates, frequency }: History): { date: string; rows: number[] }[] {
  if (MONTHS_A_PERIOD[frequency]) return dates.map((date, row) => ({ date, rows: [row] }));
  const days = dates.map(toDay);
  const months = new Map<number, number[]>();
  days.forEach((day, row) => {
    const month = periodOf(day, "monthly");
    months.set(month, [...(months.get(month) ?? []), row]);
  });
  const [first, last] = [previousEnd(days[0], frequency), days[days.length - 1]];
  return [...months]
    .filter(
      ([month]) =>
        first - endOfPeriod(month - 1, "monthly") < MOST_DAYS_MISSING &&
        endOfPeriod(month, "monthly") - last < MOST_DAYS_MISSING,
    )
    .map(([month, rows]) => ({ date: toIso(endOfPeriod(month, "monthly")), rows }));
}

function meanYearlyGrowth(growth: number[], periodsPerYear: number): number {
  const years = growth.map((_, start) => {
    let product = 1;
    for (let k = 0; k < periodsPerYear; k++) product *= growth[(start + k) % growth.length];
    return product;
  });
  return total(years) / years.length;
}

export function periodReturns(history: History, settings: MarketSettings): PeriodReturns {
  // A version that names no source never chose history's means, which are no basis for a plan.
  const { expectedReturns = FIRST_EXPECTED_RETURNS } = settings;
  const {
    chosen,
    bills,
    swings,
    expected: means,
  } = modelReturns(history, { ...settings, expectedReturns });
  const periods = periodsOf(chosen);
  const periodsPerYear = 12 / (MONTHS_A_PERIOD[chosen.frequency] ?? 1);
  const perPeriod = (yearlyGrowth: number): number => yearlyGrowth ** (1 / periodsPerYear);
  const compound = (returnIn: (row: number) => number): number[] =>
    periods.map(({ rows }) => rows.reduce((product, row) => product * (1 + returnIn(row)), 1));
  const scaled = (growth: number[], yearly: number): number[] =>
    growth.map((value) => value * perPeriod(yearly) - 1);

  const past = (i: number): number[] => compound((row) => chosen.returns[row][i]);
  const actual = settings.assets.map(({ fee }, i) => scaled(past(i), 1 - fee));
  const expected = settings.assets.map(({ fee }, i) => {
    const growth = compound((row) => swings[i][row]);
    const { used } = means[i];
    const shift = used === undefined ? 1 : (1 + used) / meanYearlyGrowth(growth, periodsPerYear);
    return scaled(growth, shift * (1 - fee));
  });
  const assets = [...chosen.assets];
  if (settings.cash) {
    const rate = perPeriod(1 + settings.cash.rate) - 1;
    const steady = periods.map(() => rate);
    assets.push(CASH_NAME);
    expected.push(steady);
    actual.push(bills === undefined ? steady : scaled(past(bills), 1));
  }
  const byPeriod = (columns: number[][]): number[][] =>
    periods.map((_, t) => columns.map((column) => column[t]));
  return {
    assets,
    dates: periods.map(({ date }) => date),
    periodsPerYear,
    expected: byPeriod(expected),
    follows: [...settings.assets.map(followsOf), ...(settings.cash ? [CASH_FOLLOWS] : [])],
    source: expectedReturns.source,
    highStockReturn: highStockReturn(means),
    actual: byPeriod(actual),
  };
}
