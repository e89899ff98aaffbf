import { z } from "zod";
import type { MeanVariancePoint } from "@/lib/portfolio/frontier";
import { pointsSchema } from "./pessimistic-schema";
import { checkPortfolioFields, portfolioFields } from "./schemas";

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
