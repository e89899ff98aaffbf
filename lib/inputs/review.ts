import { z } from "zod";
import { id, line, paragraph, share } from "./fields";
import { namedWeights } from "./weights";
import { sessionRefSchema } from "./sessions";

/** Names the recommendation that the advisor had on screen, so that they never act on one unseen. */
export const reviewedSchema = sessionRefSchema.extend({ recommendationId: id });
export type Reviewed = z.output<typeof reviewedSchema>;

const bounds = z
  .array(
    z
      .object({ asset: line("the asset's name"), min: share, max: share })
      .refine(({ min, max }) => min <= max, { path: ["min"], error: "This is above the most." }),
  )
  .max(1001);

export const boundsSchema = reviewedSchema.extend({ bounds });
export type BoundsInput = z.output<typeof boundsSchema>;

export const weightsSchema = reviewedSchema.extend({ weights: namedWeights });
export type WeightsInput = z.output<typeof weightsSchema>;

/** Null stands for the personal mix. */
export const adoptModelSchema = reviewedSchema.extend({ modelId: id.nullable() });
export type AdoptModelInput = z.output<typeof adoptModelSchema>;

const nextReviewOn = z.iso.date("Enter a date.");

export const approvalSchema = reviewedSchema.extend({
  nextReviewOn,
  reason: paragraph("your reason", 2000, 0).optional(),
});
export type ApprovalInput = z.output<typeof approvalSchema>;

export const reasonedApprovalSchema = approvalSchema.extend({ reason: paragraph("your reason") });

export const overrideSchema = weightsSchema.extend({
  nextReviewOn,
  reason: paragraph("your reason"),
});
export type OverrideInput = z.output<typeof overrideSchema>;

export const nextReviewSchema = z.object({ clientId: id, nextReviewOn });
export type NextReviewInput = z.output<typeof nextReviewSchema>;

export const approvalRefSchema = z.object({ approvalId: id });
export type ApprovalRef = z.output<typeof approvalRefSchema>;

export const reportRefSchema = approvalRefSchema.extend({
  appendix: z
    .enum(["true", "false"], "Give true or false.")
    .optional()
    .describe("False gives the two pages alone."),
});
export type ReportRef = z.output<typeof reportRefSchema>;

/** The tail shares that the second opinions offer. */
export const LEVELS = [0.01, 0.05, 0.1, 0.25, 0.5];

// These come from the address bar, where a stray value should fall back rather than fail.
export const opinionsSchema = z.object({
  level: z.coerce.number().pipe(z.literal(LEVELS)).catch(0.05),
  against: z.string().max(200).optional().catch(undefined),
});
export type OpinionsInput = z.output<typeof opinionsSchema>;
