import { BallastError } from "@/lib/errors";
import type { Market } from "@/lib/portfolio/market";
import type { ScenarioWeights } from "@/lib/portfolio/tail-rows";
import { payoffDistribution } from "@/lib/risk/payoff";
import { tailCurve } from "@/lib/risk/tail-curve";
import { sum, term, type Expression, type Variable } from "@/lib/solver/expression";
import type { Program, Solution } from "@/lib/solver/program";
import type { Anchor, Calibration } from "./calibration";
import { dominateInScenarios, dominateInTails } from "./dominance-rows";

const IN_USE = 1e-9;

export interface WorthRows {
  /** −t, as a share of the amount. Lazy rows hold it at or below the worst-case worth. */
  worth: Expression;
  restsOn(solution: Solution): number[];
  scenarioWeights: ScenarioWeights;
}

/** The rows of (5), (7), (15) and Proposition 3.13: R x + t dominates a mixture of the anchors. */
export function addWorthRows(
  program: Program,
  market: Market,
  weights: readonly Variable[],
  calibration: Calibration,
): WorthRows {
  const { axioms, anchors } = calibration;
  const worth = program.variable({ lower: -Infinity, upper: beyondAnyReturn(market) });
  const theta = program.variables(anchors.length);
  // (5c), with the zero payoff taking up the rest. A cone, (7c), has no such row.
  if (!axioms.scaleInvariant) program.atMost(sum(theta), 1);

  // −t + Σ_j θ_j (X_j + δ̄_j), at a level or in a scenario.
  const mixture = {
    variables: [worth, ...theta],
    profiles: [() => 1, ...anchorMargins(market, calibration)],
  };
  return {
    worth: term(1, worth),
    scenarioWeights: axioms.lawInvariant
      ? dominateInTails(program, market, weights, mixture, quantileSteps(anchors))
      : dominateInScenarios(program, market, weights, mixture),
    restsOn(solution) {
      const used = anchors.filter((_, j) => solution.value(theta[j]) > IN_USE);
      return [...new Set(used.flatMap(({ restsOn }) => restsOn))].sort((a, b) => a - b);
    },
  };
}

/** X_j + δ̄_j for each anchor, as a share of the amount. */
function anchorMargins(
  market: Market,
  { amount, axioms, anchors }: Calibration,
): ((point: number) => number)[] {
  return anchors.map(({ payoff, value }) => {
    if (axioms.lawInvariant || "sure" in payoff) {
      const curve = tailCurve(payoffDistribution(payoff));
      return (level) => (curve.at(level) - value) / amount;
    }
    if (payoff.outcomes.length !== market.returns.length) {
      throw new BallastError(
        "invalid_input",
        `These answers are tied to a market of ${payoff.outcomes.length} scenarios, and this one has ${market.returns.length}. Without law invariance, another market needs new answers.`,
      );
    }
    return (scenario) => (payoff.outcomes[scenario] - value) / amount;
  });
}

function quantileSteps(anchors: Anchor[]): number[] {
  const levels = anchors.flatMap(({ payoff }) => tailCurve(payoffDistribution(payoff)).levels);
  return [...new Set(levels)].sort((a, b) => a - b);
}

/** Keeps the program bounded until its first lazy rows arrive. No permitted weights reach it. */
function beyondAnyReturn(market: Market): number {
  let largest = 0;
  for (const scenario of market.returns) {
    let size = 0;
    for (let i = 0; i < scenario.length; i++) size += Math.abs(scenario[i]);
    largest = Math.max(largest, size);
  }
  return 1 + 10 * largest;
}
