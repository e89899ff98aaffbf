import { z } from "zod";
import type { FrontierPoint } from "@/lib/portfolio/frontier";
import { bestMeanAtRisk, leastRisk, pessimisticFrontier } from "@/lib/portfolio/pessimistic";
import type { RiskMix } from "@/lib/risk/pessimistic";
import { equalShares } from "@/lib/risk/vector";
import { checkLength, type Context } from "./checks";
import {
  checkPortfolioFields,
  pointsSchema,
  portfolioFields,
  probabilitiesSchema,
} from "./schemas";

const MOST_LEVELS = 200;

/** Refine a schema that has these fields with `checkRiskMix`, and transform it with `withMix`. */
export const riskMixFields = {
  levels: z
    .array(
      z
        .number()
        .refine(
          (level) => level > 0 && level <= 1,
          "must be above 0 and at most 1 (0.05 is the worst 5%)",
        ),
    )
    .min(1, "needs at least one level")
    .max(MOST_LEVELS),
  mix: probabilitiesSchema.optional(),
};

type GivenMix = Pick<RiskMix, "levels"> & Partial<RiskMix>;

export function checkRiskMix({ levels, mix }: GivenMix, context: Context): void {
  checkLength(context, ["mix"], mix, levels.length, "levels");
}

export function withMix<Given extends GivenMix>(given: Given): Given & RiskMix {
  return { ...given, mix: given.mix ?? equalShares(given.levels.length) };
}

export const pessimisticProblemSchema = z
  .strictObject({
    task: z.literal("pessimistic"),
    ...portfolioFields,
    ...riskMixFields,
    maxRisk: z.number().optional(),
    points: pointsSchema.optional(),
  })
  .superRefine(checkPortfolioFields)
  .superRefine(checkRiskMix)
  .transform(withMix);

export type PessimisticProblem = z.output<typeof pessimisticProblemSchema>;

export interface PessimisticReply extends FrontierPoint {
  frontier?: FrontierPoint[];
}

export function solvePessimistic(problem: PessimisticProblem): PessimisticReply {
  const { maxRisk, points } = problem;
  const best = maxRisk === undefined ? leastRisk(problem) : bestMeanAtRisk(problem, maxRisk);
  return points === undefined ? best : { ...best, frontier: pessimisticFrontier(problem, points) };
}
