import { z } from "zod";
import { comparisonSchema } from "./comparison";
import { factSchema } from "./facts";
import { tradeListSchema } from "./held/trade-list";
import { tradeSchema } from "./holdings";
import { assessedPlanSchema } from "./plan";

/** What the advisor had before them when they approved, but for the recommendation itself. */
export const evidenceSchema = z
  .object({
    firmName: z.string(),
    clientName: z.string(),
    accountName: z.string().optional(),
    marketName: z.string().optional(),
    isSample: z.boolean(),
    nextReviewOn: z.string(),
    /** The firm's usual fee, where it had set one. */
    adviceFee: z.number().optional(),
    /** Each person's fact-find, less the notes. */
    facts: z.array(z.array(factSchema)).optional(),
    /** What made a reason necessary. */
    concerns: z.array(z.string()).optional(),
    /** The firm's widest, where a policy statement was drawn. */
    rebalancingBand: z.number().optional(),
    comparison: comparisonSchema,
    /** Empty where there is a `tradeList`. */
    trades: z.array(tradeSchema),
    tradeList: tradeListSchema.optional(),
    plan: assessedPlanSchema.optional(),
  })
  .describe("Approval.evidence");
export type Evidence = z.output<typeof evidenceSchema>;
