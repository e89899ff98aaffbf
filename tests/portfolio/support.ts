import { brokenConstraints } from "@/lib/portfolio/rules";
import { expectation, sum, times, worstShare } from "../robust/support";

export function returnsOf(market, weights) {
  return market.returns.map((scenario) => sum(scenario.map((value, i) => value * weights[i])));
}

export function meanOf(market, weights) {
  return expectation(returnsOf(market, weights), market.probabilities);
}

export function varianceOf(market, weights) {
  const mean = meanOf(market, weights);
  const squares = returnsOf(market, weights).map((value) => (value - mean) ** 2);
  return expectation(squares, market.probabilities);
}

export function riskOf({ market, levels, mix }, weights) {
  const returns = returnsOf(market, weights);
  return -sum(levels.map((level, k) => mix[k] * worstShare(returns, market.probabilities, level)));
}

/** The portfolios of three assets, in multiples of 1 / `steps`, that meet the constraints. */
export function grid({ market, constraints }, steps) {
  return times(steps + 1, (i) => times(steps + 1 - i, (j) => [i, j, steps - i - j]))
    .flat()
    .map((counts) => counts.map((count) => count / steps))
    .filter((weights) => brokenConstraints(market, constraints, weights).length === 0);
}

export function expectPermitted({ market, constraints }, weights) {
  expect(brokenConstraints(market, constraints, weights)).toEqual([]);
}

export const STOCKS_BONDS_CASH = {
  assets: ["Stocks", "Bonds", "Cash"],
  returns: [
    [-0.3, 0.08, 0.02],
    [-0.05, -0.06, 0.02],
    [0.12, 0.03, 0.02],
    [0.25, 0.1, 0.02],
    [0.38, 0.05, 0.02],
  ],
};

export const HARD_MARKETS = [
  ["one asset", { assets: ["A"], returns: [[-0.1], [0.3]] }],
  ["one scenario", { assets: ["A", "B"], returns: [[0.01, 0.05]] }],
  ["constant returns", { assets: ["A", "B"], returns: times(3, () => [0.01, 0.05]) }],
  ["nothing but zeros", { assets: ["A", "B"], returns: times(3, () => [0, 0]) }],
  [
    "identical assets",
    {
      assets: ["A", "B"],
      returns: [
        [-0.1, -0.1],
        [0.3, 0.3],
      ],
    },
  ],
  [
    "a total loss",
    {
      assets: ["A", "B"],
      returns: [
        [-1, 0.1],
        [4, -0.1],
      ],
    },
  ],
  ["zero probabilities", { ...STOCKS_BONDS_CASH, probabilities: [0, 0.5, 0, 0.5, 0] }],
];
