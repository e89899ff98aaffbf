import { z } from "zod";
import { stepSchema } from "@/lib/elicitation/question";
import type { Distribution } from "@/lib/risk/distribution";
import { payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import { modelVersionSchema } from "./model";

/** The answers given at one time, in money on `amount`, after those of any `earlier` time. */
export const sittingSchema = z.object({
  steps: z.array(stepSchema),
  amount: z.number(),
  /** The newest sitting's model reads the earlier ones too. */
  model: modelVersionSchema.optional(),
  /** By topic, their replies to the self-descriptions. */
  words: z.record(z.string(), z.string()).optional(),
  get earlier(): z.ZodOptional<typeof sittingSchema> {
    return sittingSchema.optional();
  },
});
export type Sitting = z.output<typeof sittingSchema>;

export function asReturns(payoff: Payoff, amount: number): Distribution {
  const { outcomes, probabilities } = payoffDistribution(payoff);
  return { outcomes: outcomes.map((outcome) => outcome / amount), probabilities };
}
