import type { Market } from "@/lib/portfolio/market";
import { heldReturns, holdTails, type ScenarioWeights } from "@/lib/portfolio/tail-rows";
import { payoffDistribution } from "@/lib/risk/payoff";
import { tailCurve } from "@/lib/risk/tail-curve";
import { ascendingOrder } from "@/lib/risk/vector";
import { BallastError } from "@/lib/errors";
import {
  dot,
  minus,
  plus,
  sum,
  term,
  type Expression,
  type Variable,
} from "@/lib/solver/expression";
import type { Program, Row, Solution } from "@/lib/solver/program";
import type { Calibration } from "./calibration";

const VIOLATION = 1e-9;
const STATES_A_ROUND = 20;
const IN_USE = 1e-9;

export interface WorthRows {
  /** −t, as a share of the amount. */
  worth: Expression;
  restsOn(solution: Solution): number[];
  scenarioWeights: ScenarioWeights;
}

/** −t + Σ_j θ_j (X_j + δ̄_j), at a level or in a scenario. */
interface Floor {
  at(point: number): Expression;
  valueIn(solution: Solution): (point: number) => number;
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

  const margins = anchorMargins(market, calibration);
  const floor: Floor = {
    at: (point) =>
      plus(
        term(1, worth),
        dot(
          margins.map((margin) => margin(point)),
          theta,
        ),
      ),
    valueIn(solution) {
      const shares = solution.values(theta);
      const mixed = shares.flatMap((share, j) => (share === 0 ? [] : [j]));
      const base = solution.value(worth);
      return (point) => mixed.reduce((value, j) => value + shares[j] * margins[j](point), base);
    },
  };
  const hold = axioms.lawInvariant ? holdTails : holdScenarios;
  return {
    worth: term(1, worth),
    scenarioWeights: hold(program, market, weights, floor), // (5b), (15b)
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

/** Keeps the program bounded until its first lazy rows arrive. No permitted weights reach it. */
function beyondAnyReturn(market: Market): number {
  let largest = 0;
  for (const scenario of market.returns) {
    let size = 0;
    for (const value of scenario) size += Math.abs(value);
    largest = Math.max(largest, size);
  }
  return 1 + 10 * largest;
}

/** Holds (R x)_s ≥ floor(s) in every scenario, however unlikely. */
function holdScenarios(
  program: Program,
  market: Market,
  weights: readonly Variable[],
  floor: Floor,
): ScenarioWeights {
  const rows = new Map<number, Row>();
  program.lazily((solution) => {
    const floorAt = floor.valueIn(solution);
    const room = heldReturns(market, solution.values(weights)).map(
      (value, s) => value - floorAt(s),
    );
    const violated = ascendingOrder(room).filter((s) => room[s] < -VIOLATION && !rows.has(s));
    for (const s of violated.slice(0, STATES_A_ROUND)) {
      rows.set(s, program.atLeast(minus(dot(market.returns[s], weights), floor.at(s)), 0));
    }
  });
  return (solution) =>
    market.returns.map((_, s) => {
      const row = rows.get(s);
      return row === undefined ? 0 : Math.abs(solution.dual(row));
    });
}
