import { leastVariance, meanVarianceFrontier } from "@/lib/portfolio/mean-variance";
import type { MeanVarianceProblem, MeanVarianceReply } from "./mean-variance-schema";

export { meanVarianceProblemSchema } from "./mean-variance-schema";

export function solveMeanVariance({
  market,
  constraints,
  points,
}: MeanVarianceProblem): MeanVarianceReply {
  if (points === undefined) return leastVariance(market, constraints);
  const frontier = meanVarianceFrontier(market, constraints, points);
  return { ...frontier[0], frontier };
}
