import { z } from "zod";
import { stepSchema } from "@/lib/elicitation/question";
import { modelVersionSchema } from "@/lib/profile/model";
import { estimateWorth, formProfile } from "@/lib/profile/profile";
import type { Sitting } from "@/lib/profile/sitting";
import type { Payoff } from "@/lib/risk/payoff";
import { total } from "@/lib/risk/vector";
import type { Axioms } from "@/lib/robust/preferences";
import { LIMITS } from "./limits";
import { amountSchema, moneySchema } from "./schemas";

const MOST_SITTINGS = 100;
const MOST_OUTCOMES = 100;

const optionSchema = z.union([
  z.object({ sure: moneySchema }),
  z
    .object({
      outcomes: z.array(moneySchema).min(1).max(MOST_OUTCOMES),
      probabilities: z.array(z.number().min(0)),
    })
    .refine(
      ({ outcomes, probabilities }) =>
        probabilities.length === outcomes.length && Math.abs(total(probabilities) - 1) < 1e-5,
      "needs one probability for each outcome, adding up to 1",
    ),
]);

const checkedStepSchema = stepSchema.extend({
  question: stepSchema.shape.question.extend({ options: z.tuple([optionSchema, optionSchema]) }),
});

const sittingSchema: z.ZodType<Sitting, Sitting> = z.strictObject({
  amount: amountSchema,
  steps: z.array(checkedStepSchema).max(LIMITS.answers),
  model: modelVersionSchema.optional(),
  words: z.record(z.string(), z.string()).optional(),
  get earlier() {
    return sittingSchema.optional();
  },
});

function isShallow(value: unknown): boolean {
  let sitting = value;
  for (let depth = 0; depth < MOST_SITTINGS; depth++) {
    if (typeof sitting !== "object" || sitting === null) return true;
    sitting = Reflect.get(sitting, "earlier");
  }
  return false;
}

/** A client's own answers, as a recommendation's problem file holds them. */
export const profileSchema = z
  .custom<Sitting>(isShallow, `holds more than ${MOST_SITTINGS} sittings`)
  .meta({ type: "object" })
  .pipe(sittingSchema);

export interface ProfileWorth {
  atLeast: number;
  likely: number;
  atMost: number;
}

export function worthByProfile(
  { profile, amount, axioms }: { profile: Sitting; amount: number; axioms: Axioms },
  payoff: Payoff,
): ProfileWorth {
  const formed = formProfile(profile, amount, axioms.scaleInvariant);
  const { low, likely, high } = estimateWorth(formed, payoff);
  return { atLeast: low, likely, atMost: high };
}
