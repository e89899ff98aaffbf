import { z } from "zod";

/** In place of a step's index: a certainty equivalent of the profile's, which no one step gave. */
export const POOLED_STEP = -1;

export const estimateSchema = z.object({ low: z.number(), likely: z.number(), high: z.number() });
export type Estimate = z.output<typeof estimateSchema>;

/** What one person's answers say about them, on one market. */
export const profileSummarySchema = z.object({
  /** The risk level of the mix that suits them best, before their loss limit and their own bounds. */
  level: estimateSchema,
  /** That mix's share of stocks. Null where the market names no asset as stocks. */
  stocks: estimateSchema.nullable(),
  /** The risk levels that they are at ease with, on a yardstick that no market moves. */
  comfort: estimateSchema.optional(),
  /** On that yardstick: where their choices alone point, if they decided any, and each self-description. */
  pointsTo: z
    .object({
      choices: z.number().nullable(),
      words: z.array(z.object({ topic: z.string(), level: z.number() })),
    })
    .optional(),
  /** How their choices were read, for the time that the money will stay invested. */
  reading: z.enum(["long_run", "blend", "one_year"]).optional(),
  /** "unsteady" is too unsteady to act on. */
  steadiness: z.enum(["steady", "ordinary", "unsteady"]),
  /** The indices of the steps whose answers the profile takes as slips. */
  slips: z.array(z.int()),
  /** After a review: the new answers more likely than not show a change. */
  changed: z.boolean().optional(),
});
export type ProfileSummary = z.output<typeof profileSummarySchema>;
