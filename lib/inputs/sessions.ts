import { z } from "zod";
import { amount, currency, horizonMonths, id } from "./fields";

export const openSessionSchema = z.object({
  clientId: id,
  marketId: id,
  amount,
  currency,
  horizonMonths,
  length: z
    .int()
    .min(4, "Ask at least 4 comparisons.")
    .max(40, "Ask at most 40 comparisons.")
    .optional(),
});
export type OpenSessionInput = z.output<typeof openSessionSchema>;

export const sessionTermsSchema = openSessionSchema.pick({
  marketId: true,
  currency: true,
  horizonMonths: true,
});
export type SessionTerms = z.output<typeof sessionTermsSchema>;

export const sessionRefSchema = z.object({ sessionId: id });
export type SessionRef = z.output<typeof sessionRefSchema>;

export const recommendationRefSchema = z.object({ recommendationId: id });
export type RecommendationRef = z.output<typeof recommendationRefSchema>;
