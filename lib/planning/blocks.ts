import { BallastError } from "@/lib/errors";
import { inner } from "@/lib/risk/vector";

export const MONTHS = 12;

/** Simple returns: one row a period, oldest first, one column an asset. */
export interface ReturnHistory {
  returns: number[][];
  /** 12, 4 or 1. */
  periodsPerYear: number;
  /** The share of a surprise in inflation that each asset makes up for. Absent where there is none. */
  follows?: number[];
}

/** Yearly decimals. */
export interface Costs {
  inflation: number;
  fee: number;
}

/**
 * The twelve months from each period on, wrapping round the end, as an affine map in today's money:
 * wealth w with a flow of c a month ends the year at `growth`·w + `annuity`·c.
 */
export interface Blocks {
  growth: Float64Array;
  annuity: Float64Array;
  /** Each block's twelve factors of growth, one block after another. */
  months: Float64Array;
  /** What a month of the usual inflation leaves of a fixed sum. */
  deflator: number;
  follows: number;
}

/** The mix is rebalanced every period. A period of several months grows evenly through them. */
export function yearBlocks(
  { returns, periodsPerYear, follows }: ReturnHistory,
  weights: number[],
  { inflation, fee }: Costs,
): Blocks {
  const monthsAPeriod = MONTHS / periodsPerYear;
  const drag = ((1 - fee) / (1 + inflation)) ** (1 / MONTHS);
  const monthly = returns.map((row, period) => {
    const gross = 1 + inner(row, weights);
    if (gross > -1e-9) return Math.max(0, gross) ** (1 / monthsAPeriod) * drag;
    throw new BallastError(
      "invalid_input",
      `With these weights the mix loses more than 100% in row ${period} of the history.`,
    );
  });
  const growth = new Float64Array(returns.length).fill(1);
  const annuity = new Float64Array(returns.length);
  const months = new Float64Array(returns.length * MONTHS);
  for (let start = 0; start < returns.length; start++) {
    for (let month = 0; month < MONTHS; month++) {
      const factor = monthly[(start + Math.floor(month / monthsAPeriod)) % returns.length];
      months[start * MONTHS + month] = factor;
      growth[start] *= factor;
      annuity[start] = annuity[start] * factor + 1;
    }
  }
  const deflator = (1 + inflation) ** (-1 / MONTHS);
  return { growth, annuity, months, deflator, follows: follows ? inner(follows, weights) : 1 };
}
