import { BallastError } from "@/lib/errors";
import { inner } from "@/lib/risk/vector";
import { dot } from "@/lib/solver/expression";
import { unlessUnsolvable, withProgram } from "@/lib/solver/program";
import { addWeights } from "./constraint-rows";
import type { Constraints } from "./constraints";
import { evenSteps, meanVariancePoint, type MeanVariancePoint } from "./frontier";
import { meanReturns, scenarioProbabilities, type Market } from "./market";
import { optimiseWeights, readWeights } from "./weights";

/**
 * On a singular covariance HiGHS's active-set method now and then cycles or stops short. The same
 * problem at another scale, or with a trace added to its diagonal, takes another path.
 */
const ATTEMPTS = [0, 1e-8].flatMap((ridge) =>
  [1e4, 1, 1e2, 1e3, 10].map((scale) => ({ scale, ridge })),
);

/** How far above the least variance a result may be, as a share of the largest asset's variance. */
const GAP = 2e-7;

/** The least variance, with ties going to the higher mean. The covariance may be singular. */
export function leastVariance(market: Market, constraints: Constraints): MeanVariancePoint {
  return solve(market, constraints, relativeCovariance(market));
}

/** From the least variance to the highest mean, in even steps of mean. */
export function meanVarianceFrontier(
  market: Market,
  constraints: Constraints,
  points: number,
): MeanVariancePoint[] {
  const covariance = relativeCovariance(market);
  const steadiest = solve(market, constraints, covariance);
  const highest = optimiseWeights(
    market,
    constraints,
    (program, weights) => program.maximise(dot(meanReturns(market), weights)).objective,
  );
  const others = evenSteps(steadiest.mean, highest, points)
    .slice(1)
    .map((minMeanReturn) => solve(market, { ...constraints, minMeanReturn }, covariance));
  return [steadiest, ...others];
}

/** Σ, divided by the largest variance. */
function relativeCovariance(market: Market): number[][] {
  const probabilities = scenarioProbabilities(market);
  const deviations = market.assets.map((_, i) => {
    // Measured from the first scenario, so that a constant return has a variance of exactly 0.
    const changes = market.returns.map((scenario) => scenario[i] - market.returns[0][i]);
    const mean = inner(changes, probabilities);
    return Float64Array.from(changes, (change, s) => (change - mean) * Math.sqrt(probabilities[s]));
  });
  const largest = Math.max(...deviations.map((column) => inner(column, column))) || 1;
  return deviations.map((left) => deviations.map((right) => inner(left, right) / largest));
}

function solve(
  market: Market,
  constraints: Constraints,
  covariance: number[][],
): MeanVariancePoint {
  return optimiseWeights(market, constraints, (program, weights) => {
    const mean = dot(meanReturns(market), weights);
    // A floor at the highest mean leaves one point, which the QP solver can fail to find.
    const highest = program.maximise(mean).values(weights);
    for (const attempt of [undefined, ...ATTEMPTS]) {
      const found = attempt ? solveQuadratic(market, constraints, covariance, attempt) : highest;
      if (!found) continue;
      // Variance is convex, so no portfolio lies below its tangent: an LP proves the optimum.
      const slopes = covariance.map((row) => inner(row, found));
      const gap = 2 * (inner(slopes, found) - program.minimise(dot(slopes, weights)).objective);
      if (gap > GAP) continue;
      // All optima share Σx, and differ only where Σ is singular.
      covariance.forEach((row, i) => program.equal(dot(row, weights), slopes[i]));
      const richest = unlessUnsolvable(() => program.maximise(mean));
      return meanVariancePoint(
        market,
        readWeights(market, constraints, richest?.values(weights) ?? found),
      );
    }
    throw new BallastError("solver_failed", "The solver could not prove the least variance.");
  });
}

function solveQuadratic(
  market: Market,
  constraints: Constraints,
  covariance: number[][],
  { scale, ridge }: (typeof ATTEMPTS)[number],
): number[] | undefined {
  const hessian = covariance.map((row, i) =>
    row.map((value, j) => scale * (i === j ? value + ridge : value)),
  );
  try {
    return withProgram((program) => {
      const weights = addWeights(program, market, constraints);
      return readWeights(market, constraints, program.minimiseQuadratic(hessian).values(weights));
    });
  } catch (error) {
    if (error instanceof Error && ["BallastError", "HighsError"].includes(error.name))
      return undefined;
    throw error;
  }
}
