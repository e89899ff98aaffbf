// Scenarios are net of the fee of the fund that the firm buys for each asset. A model's own funds may
// cost more or less, and only that difference is charged here, so that no fee counts twice.
import type { PeriodReturns } from "@/lib/market/period-returns";
import type { ReturnHistory } from "@/lib/planning/blocks";
import type { Market } from "@/lib/portfolio/market";
import { inner } from "@/lib/risk/vector";
import type { ScenarioSet } from "./recommendation";

export interface Charged {
  weights: number[];
  /** A yearly share of the money, beyond the assets' own fees. Negative where the funds cost less. */
  extraFee?: number;
}

/** Returns that each span `years`, less a yearly fee. */
export function lessFee(returns: number[][], fee: number, years: number): number[][] {
  const left = (1 - fee) ** years;
  return fee === 0 ? returns : returns.map((row) => row.map((value) => (1 + value) * left - 1));
}

export function chargedMarket(
  { market, horizonMonths }: { market: Market; horizonMonths: number },
  extraFee = 0,
): Market {
  return { ...market, returns: lessFee(market.returns, extraFee, horizonMonths / 12) };
}

/** The set on which to value any mix but the model that it was charged for. */
export const uncharged = (set: ScenarioSet): ScenarioSet => set.charged?.before ?? set;

/** The set on which a model's figures are worked out. */
export function withExtraFee(set: ScenarioSet, extraFee = 0): ScenarioSet {
  const before = uncharged(set);
  if (extraFee === 0) return before;
  return { ...before, market: chargedMarket(before, extraFee), charged: { extraFee, before } };
}

export type Expected = Pick<PeriodReturns, "expected" | "periodsPerYear" | "follows">;

/** Mixes that share one history. Each that pays an extra fee becomes a column of its own. */
export function chargedHistory(
  { expected: returns, periodsPerYear, follows }: Expected,
  mixes: Charged[],
): { history: ReturnHistory; weights: number[][] } {
  const paying = mixes.filter(({ extraFee }) => extraFee);
  const columns = paying.map(({ weights, extraFee = 0 }) => {
    const own = returns.map((row) => [inner(weights, row.slice(0, weights.length))]);
    return lessFee(own, extraFee, 1 / periodsPerYear).flat();
  });
  return {
    history: {
      returns: returns.map((row, t) => [...row, ...columns.map((column) => column[t])]),
      periodsPerYear,
      follows: [
        ...follows,
        ...paying.map(({ weights }) => inner(weights, follows.slice(0, weights.length))),
      ],
    },
    weights: mixes.map((mix) => [
      ...returns[0].map((_, i) => (mix.extraFee ? 0 : (mix.weights.at(i) ?? 0))),
      ...paying.map((each) => Number(each === mix)),
    ]),
  };
}
