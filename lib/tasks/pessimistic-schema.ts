import { z } from "zod";
import type { FrontierPoint } from "@/lib/portfolio/frontier";
import type { RiskMix } from "@/lib/risk/pessimistic";
import { equalShares } from "@/lib/risk/vector";
import { checkPortfolioFields, portfolioFields, probabilitiesSchema } from "./schemas";

const MOST_LEVELS = 200;
const MOST_POINTS = 200;

export const pointsSchema = z.int().min(2).max(MOST_POINTS);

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

export function checkRiskMix({ levels, mix }: GivenMix, context: z.core.$RefinementCtx): void {
  if (!mix || mix.length === levels.length) return;
  context.addIssue({
    code: "custom",
    path: ["mix"],
    message: `has ${mix.length} entries for ${levels.length} levels`,
  });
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
