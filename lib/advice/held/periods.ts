import type { PeriodReturns } from "@/lib/market/period-returns";
import type { Expected } from "../extra-fee";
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

function followsOf({ assets, follows }: PeriodReturns, held: Exposure): number[] {
  return blendOf([follows], assets, partsOf(held));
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
    follows: [...past.follows, ...columns(followsOf).flat()],
  };
}

/** What a plan needs of a history, with the holdings as one more column. */
export function expectedWithHeld(past: PeriodReturns, exposures: Exposure[]): Expected {
  const whole = (of: typeof expectedOf): number[] =>
    together(
      exposures,
      exposures.map((each) => of(past, each)),
    );
  return {
    periodsPerYear: past.periodsPerYear,
    expected: beside(past.expected, [whole(expectedOf)]),
    follows: [...past.follows, ...whole(followsOf)],
  };
}
