import { z } from "zod";
import { stepSchema } from "@/lib/elicitation/question";
import { sittingSchema, type Sitting } from "@/lib/profile/sitting";

/**
 * What a session's recommendation rests on: its own "survey", the client's "profile" with no new
 * questions, or a "yearly_review" that tests the profile with a few.
 */
export const BASES = ["survey", "profile", "yearly_review"] as const;
export type Basis = (typeof BASES)[number];

/** The session in which some answers were given, and the money that they were about. */
export const answerSourceSchema = z.object({
  sessionId: z.string(),
  answeredAt: z.iso.datetime(),
  amount: z.number(),
  currency: z.string(),
  horizonMonths: z.int(),
});
export type AnswerSource = z.output<typeof answerSourceSchema>;

/** A copy of one person's answers, so that nothing done to their first session changes this one. */
export const carriedAnswersSchema = z
  .object({
    source: answerSourceSchema,
    steps: z.array(stepSchema),
    medianSeconds: z.number().nullable(),
    /** Where the source was a yearly review: the answers that it tested. */
    earlier: sittingSchema.optional(),
    words: sittingSchema.shape.words,
  })
  .nullable()
  .describe("Session.carried");
export type CarriedAnswers = NonNullable<z.output<typeof carriedAnswersSchema>>;

/** Each sitting is weighed again for every question, and by this many the oldest says little. */
const MOST_SITTINGS = 8;

function newest({ steps, amount, earlier }: Sitting, count: number): Sitting {
  return earlier && count > 1
    ? { steps, amount, earlier: newest(earlier, count - 1) }
    : { steps, amount };
}

/** The answers that a yearly review tests. */
export function asEarlier({ source, steps, earlier, words }: CarriedAnswers): Sitting {
  const sitting = newest({ steps, amount: source.amount, earlier }, MOST_SITTINGS);
  return { ...sitting, ...(words && { words }) };
}

const YEAR_MS = 365.25 * 24 * 3_600_000;
const OLDEST = 120;

/** Birthdays are not known, so this is the likelier age. */
export function ageNow(age: number, statedAt: Date, now: Date): number {
  const years = Math.max(0, Math.round((now.getTime() - statedAt.getTime()) / YEAR_MS));
  return Math.min(OLDEST, age + years);
}
