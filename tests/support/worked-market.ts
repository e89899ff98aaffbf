import { recommend } from "@/lib/advice/recommend";

export const AMOUNT = 200_000;

/**
 * A market for arithmetic by hand. Over 100 years, from 1900 and in no order, stocks return each of
 * −30%, −29%, … 69% once: −30% in 1900, −29% in 1973 and −28% in 1946. Cash always returns 2.5%.
 * The worst five years of stocks average −28%, so a share w of them brings 2.5% − 30.5% · w in a bad year.
 */
export const SCENARIOS = {
  market: {
    assets: ["Stocks", "Cash"],
    returns: Array.from({ length: 100 }, (_, s) => [(((37 * s) % 100) - 30) / 100, 0.025]),
  },
  constraints: {},
  assets: [
    { name: "Stocks", assetClass: "stocks", fee: 0.004 },
    { name: "Cash", assetClass: "cash", fee: 0.001 },
  ],
  periods: Array.from({ length: 100 }, (_, s) => ({
    from: `${1900 + s}-01-01`,
    to: `${1900 + s}-12-31`,
  })),
  warnings: [],
  horizonMonths: 12,
  origin: { source: "Made up.", assumptions: [] },
};

/** Takes a coin flip between −$80,000 and +$120,000 over its mean: no mix here is too bold for that. */
export const BOLD_STEP = {
  question: {
    purpose: "confirm",
    options: [{ outcomes: [-80_000, 120_000], probabilities: [0.5, 0.5] }, { sure: 20_000 }],
  },
  choice: "first",
};

export function person({
  bearableLoss = 1,
  neededIn = "over_10_years",
  emergencySavings = "over_6_months",
  replies = {},
  ...rest
} = {}) {
  const opening = {
    circumstances: { bearableLoss, neededIn, emergencySavings },
    replies: Object.entries(replies).map(([topic, reply]) => ({ shown: { topic }, reply })),
  };
  return {
    sessionId: "one",
    survey: "exact",
    opening,
    steps: [BOLD_STEP],
    medianSeconds: 10,
    ...rest,
  };
}

/** A recommendation as it would be loaded. With `weights`, it is an override. */
export function recommended(people, { constraints = {}, weights } = {}) {
  const input = {
    market: SCENARIOS.market,
    constraints,
    amount: AMOUNT,
    from: "survey",
    people,
    terms: [],
    weights,
  };
  const origin = weights ? "override" : "survey";
  return { ...recommend(input), origin, amount: AMOUNT, currency: "USD", scenarioSet: SCENARIOS };
}
