import { z } from "zod";
import { DEFAULT_SURVEY, SURVEYS } from "@/lib/advice/survey-design";
import { amount, currency, horizonMonths, id } from "./fields";

const sessionFields = z.object({
  clientId: id,
  goalId: id.optional().describe("One of the client's goals. By default their first."),
  marketId: id,
  amount,
  currency,
  horizonMonths,
  length: z
    .int()
    .min(4, "Ask at least 4 comparisons.")
    .max(40, "Ask at most 40 comparisons.")
    .optional()
    .describe("By default 10 to 14 in the standard survey, and at most 12 in the exact one."),
  survey: z
    .enum(SURVEYS, "Choose the standard or the exact survey.")
    .optional()
    .describe(
      "The standard survey, the default, expects slips. The exact one takes each answer at its word.",
    ),
  axioms: z
    .object({ lawInvariant: z.boolean(), scaleInvariant: z.boolean() })
    .optional()
    .describe(
      "The set of risk measures. By default law invariant and not scale invariant; the exact survey asks the client.",
    ),
});

const axiomsFitSurvey = z.refine<Pick<z.output<typeof sessionFields>, "survey" | "axioms">>(
  ({ survey = DEFAULT_SURVEY, axioms }) => survey === "exact" || axioms?.lawInvariant !== false,
  { path: ["axioms"], message: "Only the exact survey can tie payoffs to kinds of year." },
);

/** As the API names it. */
export const postSessionSchema = sessionFields
  .omit({ goalId: true })
  .extend({ accountId: sessionFields.shape.goalId })
  .check(axiomsFitSurvey);

export const openSessionSchema = sessionFields.check(axiomsFitSurvey);
export type OpenSessionInput = z.output<typeof openSessionSchema>;

export const sessionTermsSchema = sessionFields.pick({
  marketId: true,
  currency: true,
  horizonMonths: true,
});
export type SessionTerms = z.output<typeof sessionTermsSchema>;

export const sessionRefSchema = z.object({ sessionId: id });
export type SessionRef = z.output<typeof sessionRefSchema>;

export const recommendationRefSchema = z.object({ recommendationId: id });
export type RecommendationRef = z.output<typeof recommendationRefSchema>;
