import type { PeriodReturns } from "@/lib/market/period-returns";
import { keptName } from "../holdings";
import { together, type Exposure } from "./exposures";
import { amplified, average, logGrowth, withOwnRisk } from "./own-risk";
import { blendOf, partsOf } from "./parts";

const beside = (rows: number[][], columns: number[][]): number[][] =>
  rows.map((row, t) => [...row, ...columns.map((column) => column[t])]);

/** A plan joins twelve-month blocks, so it is over those that a holding's own risk is exact. */
function expectedOf({ assets, expected, periodsPerYear }: PeriodReturns, held: Exposure): number[] {
  const column = blendOf(expected, assets, partsOf(held));
  return withOwnRisk(column, held.ownRisk, held.draw, periodsPerYear);
}

function actualOf({ assets, actual }: PeriodReturns, held: Exposure): number[] {
  const column = blendOf(actual, assets, partsOf(held));
  const usual = average(column.map(logGrowth));
  return column.map((value) => amplified(value, usual, held.amplitude));
}

/** A market's history with a column for each kept position, as `withKept` gives its scenarios. */
export function periodsWithKept(past: PeriodReturns, kept: Exposure[]): PeriodReturns {
  if (kept.length === 0) return past;
  const columns = (of: typeof actualOf): number[][] => kept.map((each) => of(past, each));
  return {
    ...past,
    assets: [...past.assets, ...kept.map(({ symbol }) => keptName(symbol))],
    expected: beside(past.expected, columns(expectedOf)),
    actual: beside(past.actual, columns(actualOf)),
  };
}

/** The expected returns, with the holdings as one more column. */
export function expectedWithHeld(past: PeriodReturns, exposures: Exposure[]): number[][] {
  const columns = exposures.map((each) => expectedOf(past, each));
  return beside(past.expected, [together(exposures, columns)]);
}
