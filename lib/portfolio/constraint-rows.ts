import { dot, sum, term, type Variable } from "@/lib/solver/expression";
import type { Program, Row } from "@/lib/solver/program";
import { assetBounds, type Constraints, type TailLimit } from "./constraints";
import type { Market } from "./market";
import { linearRules, type LinearRule } from "./rules";
import { holdTails } from "./tail-rows";

export function ruleRange({ side, limit }: LinearRule): [number, number] {
  return side === "at least" ? [limit, Infinity] : [-Infinity, limit];
}

export function addRule(program: Program, weights: readonly Variable[], rule: LinearRule): Row {
  const [lower, upper] = ruleRange(rule);
  return program.between(lower, dot(rule.coefficients, weights), upper);
}

function addTailLimit(
  program: Program,
  market: Market,
  weights: readonly Variable[],
  { level, loss }: TailLimit,
): void {
  const floor = term(1, program.variable({ lower: -loss, upper: -loss }));
  holdTails(program, market, weights, { level, at: () => floor });
}

/** One variable an asset, summing to 1 and held to every constraint. */
export function addWeights(program: Program, market: Market, constraints: Constraints): Variable[] {
  const weights = market.assets.map((_, i) => program.variable(assetBounds(constraints, i)));
  program.equal(sum(weights), 1);
  for (const rule of linearRules(market, constraints)) addRule(program, weights, rule);
  if (constraints.maxTailLoss) addTailLimit(program, market, weights, constraints.maxTailLoss);
  return weights;
}
