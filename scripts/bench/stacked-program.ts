import { addWeights } from "@/lib/portfolio/constraint-rows";
import { meanReturns, scenarioProbabilities } from "@/lib/portfolio/market";
import type { PessimisticRequest } from "@/lib/portfolio/pessimistic";
import { dot, minus, plus, term, times } from "@/lib/solver/expression";
import { FREE, withProgram, type Algorithm } from "@/lib/solver/program";

/**
 * Bassett, Koenker and Kordas's (3.3): one quantile regression a level, stacked. By Theorem 2 an
 * α-risk is the least mean check loss, over α, less the mean. Returns the least risk.
 */
export function solveStacked(
  { market, constraints, levels, mix }: PessimisticRequest,
  algorithm: Algorithm = "simplex",
): number {
  const probabilities = scenarioProbabilities(market);
  return withProgram((program) => {
    program.use(algorithm);
    const weights = addWeights(program, market, constraints);
    const checkLosses = levels.map((level, k) => {
      const intercept = program.variable(FREE);
      const above = program.variables(probabilities.length);
      const below = program.variables(probabilities.length);
      market.returns.forEach((scenario, s) => {
        const fitted = plus(term(1, intercept), term(1, above[s]), term(-1, below[s]));
        program.equal(minus(dot(scenario, weights), fitted), 0);
      });
      const loss = plus(
        times(level, dot(probabilities, above)),
        times(1 - level, dot(probabilities, below)),
      );
      return times(mix[k] / level, loss);
    });
    return program.minimise(minus(plus(...checkLosses), dot(meanReturns(market), weights)))
      .objective;
  });
}
