import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioDistribution, portfolioPayoff, type Market } from "@/lib/portfolio/market";
import { breakTiesByMean, optimiseWeights, readWeights } from "@/lib/portfolio/weights";
import { tailMean } from "@/lib/risk/distribution";
import type { Allocation, Calibration } from "./calibration";
import { explainWorstCase } from "./value";
import { addWorthRows } from "./worth";

/** As a share of the amount. */
const NEGLIGIBLE = 1e-7;

interface Optimum {
  weights: number[];
  worth: number;
  scenarioWeights: number[];
}

/** The portfolio that is worth most under the most cautious reading of the client's answers. */
export function allocate(
  market: Market,
  constraints: Constraints,
  calibration: Calibration,
): Allocation {
  const optimum = optimise(market, constraints, calibration);
  const { weights, scenarioWeights } = optimum;
  return {
    weights,
    ...explainWorstCase(portfolioPayoff(market, weights, calibration.amount), calibration),
    scenarioWeights,
    tailLimitBinds: tailLimitBinds(market, constraints, calibration, optimum),
  };
}

function optimise(market: Market, constraints: Constraints, calibration: Calibration): Optimum {
  return optimiseWeights(market, constraints, (program, weights) => {
    const { worth, scenarioWeights } = addWorthRows(program, market, weights, calibration);
    const best = program.maximise(worth); // (5a)
    const chosen = breakTiesByMean(program, market, weights, worth, best);
    return {
      weights: readWeights(market, constraints, chosen.values(weights)),
      worth: best.objective,
      scenarioWeights: scenarioWeights(best),
    };
  });
}

/** A portfolio can sit on the limit by chance, so only a solve without the limit can tell. */
function tailLimitBinds(
  market: Market,
  { maxTailLoss, ...others }: Constraints,
  calibration: Calibration,
  { weights, worth }: Optimum,
): boolean {
  if (!maxTailLoss) return false;
  const loss = -tailMean(portfolioDistribution(market, weights), maxTailLoss.level);
  if (loss < maxTailLoss.loss - NEGLIGIBLE) return false;
  return optimise(market, others, calibration).worth > worth + NEGLIGIBLE;
}
