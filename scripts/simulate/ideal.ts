import type { Attitude } from "@/lib/elicitation/attitudes";
import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioDistribution, type Market } from "@/lib/portfolio/market";
import { optimiseWeights } from "@/lib/portfolio/weights";
import { inner } from "@/lib/risk/vector";
import { dot, minus, term } from "@/lib/solver/expression";

const NUDGE = 1e-6;
/** A hundredth of a basis point. */
const GAP = 1e-6;
const MOST_CUTS = 400;

export interface Ideal {
  weights: number[];
  worth: number;
}

/**
 * A simulated client's own best portfolio, by Kelley's cutting planes on every scenario. It shares
 * no method with the survey's search for candidates, which it is there to judge.
 */
export function idealPortfolio(
  market: Market,
  constraints: Constraints,
  attitude: Attitude,
): Ideal {
  const worthOf = (weights: number[]): number => attitude(portfolioDistribution(market, weights));
  return optimiseWeights(market, constraints, (program, variables) => {
    const ceiling = program.variable({ lower: -Infinity, upper: 1e6 });
    let best: Ideal = { weights: [], worth: -Infinity };
    for (let cut = 0; cut < MOST_CUTS; cut++) {
      const solution = program.maximise(term(1, ceiling));
      const weights = solution.values(variables);
      const worth = worthOf(weights);
      if (worth > best.worth) best = { weights, worth };
      if (solution.objective - best.worth < GAP) break;
      // Slopes are taken a little to one side, since a portfolio such as pure cash sits on a kink.
      const near = weights.map((weight, i) => weight + 100 * NUDGE * Math.sin(1 + i + cut) ** 2);
      const base = worthOf(near);
      const slopes = near.map(
        (weight, i) => (worthOf(near.with(i, weight + NUDGE / 100)) - base) / (NUDGE / 100),
      );
      program.atMost(minus(term(1, ceiling), dot(slopes, variables)), base - inner(slopes, near));
    }
    return best;
  });
}
