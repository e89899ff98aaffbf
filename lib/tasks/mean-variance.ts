import { z } from "zod";
import type { MeanVariancePoint } from "@/lib/portfolio/frontier";
import { leastVariance, meanVarianceFrontier } from "@/lib/portfolio/mean-variance";
import { checkPortfolioFields, pointsSchema, portfolioFields } from "./schemas";

export const meanVarianceProblemSchema = z
  .strictObject({
    task: z.literal("mean-variance"),
    ...portfolioFields,
    points: pointsSchema.optional(),
  })
  .superRefine(checkPortfolioFields);

export type MeanVarianceProblem = z.output<typeof meanVarianceProblemSchema>;

export interface MeanVarianceReply extends MeanVariancePoint {
  frontier?: MeanVariancePoint[];
}

export function solveMeanVariance({
  market,
  constraints,
  points,
}: MeanVarianceProblem): MeanVarianceReply {
  if (points === undefined) return leastVariance(market, constraints);
  const frontier = meanVarianceFrontier(market, constraints, points);
  return { ...frontier[0], frontier };
}
