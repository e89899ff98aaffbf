import { ascendingOrder, type Vector } from "@/lib/risk/vector";
import { dot, minus, term, type Expression, type Variable } from "@/lib/solver/expression";
import { FREE, type Program, type Row, type Solution } from "@/lib/solver/program";
import { meanReturns, scenarioProbabilities, type Market } from "./market";

const VIOLATION = 1e-9;
const ROWS_A_ROUND = 4;

/** What the portfolio's tail means must not fall below. */
export interface TailFloor {
  /** Ascending. Every level in (0, 1] where there are none. */
  levels?: number[];
  at(level: number): Expression;
  /** The value of `at` in a solution, where that is quicker to find than the expression. */
  valueIn?(solution: Solution): (level: number) => number;
}

/** The dual probability of each scenario: how much the rows weigh it in a solution. */
export type ScenarioWeights = (solution: Solution) => number[];

/** The first `level` share of the scenarios, taken in `order`. */
interface Tail {
  order: number[];
  level: number;
}

/**
 * Holds T_{Rx}(a) ≥ floor(a). A tail mean is the least mean over all sets of scenarios of that
 * probability, so there is a row for each set, and one sort finds the most violated.
 */
export function holdTails(
  program: Program,
  market: Market,
  weights: readonly Variable[],
  floor: TailFloor,
): ScenarioWeights {
  const probabilities = scenarioProbabilities(market);
  const written: (Tail & { row: Row })[] = [];
  const write = (tail: Tail, means: Vector): void => {
    const row = program.atLeast(minus(dot(means, weights), floor.at(tail.level)), 0);
    written.push({ ...tail, row });
  };
  // No tail mean exceeds the mean, and these rows keep the first solve bounded.
  const means = meanReturns(market);
  for (const level of floor.levels ?? [1]) {
    const row = program.atLeast(minus(dot(means, weights), floor.at(level)), 0);
    written.push({ order: market.returns.map((_, s) => s), level: 1, row });
  }

  program.lazily((solution) => {
    const returns = heldReturns(market, solution.values(weights));
    const floorAt = floor.valueIn?.(solution) ?? ((level) => solution.evaluate(floor.at(level)));
    const order = ascendingOrder(returns).filter((s) => probabilities[s] > 0);
    const levels = violatedLevels(order, returns, probabilities, floor.levels, floorAt);
    for (const level of levels)
      write({ order, level }, tailMeans(market, probabilities, { order, level }));
  });

  return (solution) => {
    const result = market.returns.map(() => 0);
    for (const tail of written) {
      const dual = Math.abs(solution.dual(tail.row));
      if (dual > 0) walk(tail, probabilities, (s, share) => (result[s] += dual * share));
    }
    return result;
  };
}

/** A variable that lazy rows hold at or below the mean of the portfolio's worst `level` share. */
export function addTailMean(
  program: Program,
  market: Market,
  weights: readonly Variable[],
  level: number,
): Expression {
  const bound = term(1, program.variable(FREE));
  holdTails(program, market, weights, { levels: [level], at: () => bound });
  return bound;
}

/** R x, skipping the assets that are not held: in a wide market, most of them. */
export function heldReturns(market: Market, weights: number[]): number[] {
  const held = weights.flatMap((weight, i) => (weight === 0 ? [] : [i]));
  return market.returns.map((scenario) => {
    let result = 0;
    for (const i of held) result += scenario[i] * weights[i];
    return result;
  });
}

function walk(
  { order, level }: Tail,
  probabilities: number[],
  visit: (scenario: number, share: number) => void,
): void {
  let remaining = level;
  for (let k = 0; k < order.length && remaining > 0; k++) {
    const taken = Math.min(probabilities[order[k]], remaining);
    visit(order[k], taken / level);
    remaining -= taken;
  }
}

function tailMeans(market: Market, probabilities: number[], tail: Tail): Float64Array {
  const means = new Float64Array(market.assets.length);
  walk(tail, probabilities, (s, share) => {
    const scenario = market.returns[s];
    for (let i = 0; i < means.length; i++) means[i] += share * scenario[i];
  });
  return means;
}

function violatedLevels(
  order: number[],
  returns: number[],
  probabilities: number[],
  fixedLevels: number[] | undefined,
  floorAt: (level: number) => number,
): number[] {
  let cumulative = 0;
  const levels = fixedLevels ?? order.map((s) => (cumulative += probabilities[s]));
  let k = 0;
  let mass = 0;
  let sum = 0;
  const shortfalls = levels.map((level) => {
    for (; k < order.length - 1 && mass + probabilities[order[k]] < level; k++) {
      mass += probabilities[order[k]];
      sum += probabilities[order[k]] * returns[order[k]];
    }
    return floorAt(level) - (sum + (level - mass) * returns[order[k]]) / level;
  });
  const isPeak = (shortfall: number, i: number): boolean =>
    fixedLevels !== undefined || !(shortfall < shortfalls[i - 1] || shortfall <= shortfalls[i + 1]);
  return shortfalls
    .flatMap((shortfall, i) => (shortfall > VIOLATION && isPeak(shortfall, i) ? [i] : []))
    .sort((i, j) => shortfalls[j] - shortfalls[i])
    .slice(0, fixedLevels?.length ?? ROWS_A_ROUND)
    .map((i) => levels[i]);
}
