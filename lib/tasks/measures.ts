import { z } from "zod";
import { toDistribution } from "@/lib/risk/distribution";
import { dominance, type Dominance } from "@/lib/risk/dominance";
import { measure, type Measures } from "@/lib/risk/measures";
import { checkLength, type Context } from "./checks";
import { LIMITS } from "./limits";
import { moneySchema, probabilitiesSchema } from "./schemas";

/** Not far below this, the normal quantile of Cornish and Fisher rounds to −∞. */
const LEAST_LEVEL = 1e-12;

const sampleFields = {
  outcomes: z.array(moneySchema).min(1, "needs at least one outcome").max(LIMITS.totalOutcomes),
  probabilities: probabilitiesSchema.optional(),
};

function checkSample(
  { outcomes, probabilities }: { outcomes: number[]; probabilities?: number[] },
  context: Context,
): void {
  checkLength(context, ["probabilities"], probabilities, outcomes.length, "outcomes");
}

const powerSchema = z.number().min(1).max(10);

export const measuresProblemSchema = z
  .strictObject({
    task: z.literal("measures"),
    ...sampleFields,
    level: z
      .number()
      .refine(
        (level) => level >= LEAST_LEVEL && level < 1,
        `must be at least ${LEAST_LEVEL} and below 1 (0.05 is the worst 5%)`,
      ),
    powers: z.strictObject({ below: powerSchema, above: powerSchema }).optional(),
    against: z.strictObject(sampleFields).superRefine(checkSample).optional(),
  })
  .superRefine(checkSample);

export type MeasuresProblem = z.output<typeof measuresProblemSchema>;

export interface MeasuresReply extends Measures {
  dominance?: Dominance;
}

export function solveMeasures(problem: MeasuresProblem): MeasuresReply {
  const { outcomes, probabilities, against } = problem;
  const measures = measure(problem);
  if (!against) return measures;
  const rival = toDistribution(against.outcomes, against.probabilities);
  return { ...measures, dominance: dominance(toDistribution(outcomes, probabilities), rival) };
}
