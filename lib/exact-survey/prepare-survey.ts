import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioReturns, scenarioProbabilities, type Market } from "@/lib/portfolio/market";
import { mean, tailMean, toDistribution } from "@/lib/risk/distribution";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import type { Axioms } from "@/lib/robust/preferences";
import { findCandidates } from "./candidates";
import { sortYears } from "./kinds-of-year";
import { withoutMinusZero } from "./money";
import { appraise, panelFor } from "@/lib/elicitation/panel";
import { SURVEY_PLAN_VERSION, type SurveyPlan } from "./plan";
import { sketchByYears, sketchLottery } from "./sketch";
import { sliceByRank } from "@/lib/elicitation/slices";

export interface SurveySetting {
  market: Market;
  constraints: Constraints;
  axioms: Axioms;
}

/** In a year of stocks, the worse half of outcomes averages about this far below the mean. */
const SWING_OF_STOCKS = 0.15;
const LEAST_SCALE = 1e-4;

/** Keeps the stored plan short. */
function shorten(value: number): number {
  return withoutMinusZero(Number(value.toPrecision(7)));
}

/** The heavy part of a survey, done once for a market and shared by all its clients. */
export function prepareSurvey({ market, constraints, axioms }: SurveySetting): SurveyPlan {
  const probabilities = scenarioProbabilities(market);
  const appraisalOf = (returns: number[]): number[] =>
    appraise(sliceByRank(returns, probabilities).slices);
  const unasked = allocate(market, constraints, calibrate({ amount: 1, axioms, answers: [] }));
  const fallback = { weights: unasked.weights, returns: portfolioReturns(market, unasked.weights) };
  const portfolios = [fallback, ...findCandidates(market, constraints, panelFor(axioms), fallback)];
  const distributions = portfolios.map(({ returns }) => toDistribution(returns, probabilities));
  const years = axioms.lawInvariant ? undefined : sortYears(market);
  const swing = Math.max(...distributions.map((returns) => mean(returns) - tailMean(returns, 0.5)));
  return {
    version: SURVEY_PLAN_VERSION,
    axioms,
    candidates: portfolios.map(({ weights, returns }, k) => {
      const sketch = years ? sketchByYears(returns, years) : sketchLottery(distributions[k]);
      return {
        sketch: { ...sketch, outcomes: sketch.outcomes.map(withoutMinusZero) },
        appraisal: appraisalOf(returns).map(shorten),
        weights: weights.map(withoutMinusZero),
      };
    }),
    kinds: years?.kinds ?? [],
    scale: Math.max(LEAST_SCALE, swing / SWING_OF_STOCKS),
  };
}
