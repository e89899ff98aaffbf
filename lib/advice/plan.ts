import { z } from "zod";
import { affordableSchema, type Affordable } from "@/lib/planning/affordable";
import { forecastSchema } from "@/lib/planning/forecast";
import { inflationRiskSchema } from "@/lib/planning/inflation";
import { datedTermsSchema } from "@/lib/planning/terms";
import { HIGHEST } from "@/lib/profile/risk-level";
import { heldRiskSchema } from "./held/standing";

/** A plan as an advisor sees it: what it asks, how each mix fares, and the levels to square. */
export const assessedPlanSchema = forecastSchema.extend({
  terms: datedTermsSchema,
  amount: z.number(),
  currency: z.string(),
  mixes: z
    .array(z.object({ kind: z.string(), name: z.string(), level: z.number() }))
    .describe("In the order of `prospects`. The recommendation comes first."),
  comfortable: z
    .array(z.object({ name: z.string(), low: z.number(), likely: z.number(), high: z.number() }))
    .describe("Each person's range of risk levels, where their survey gave one."),
  affordable: affordableSchema,
  held: heldRiskSchema.optional().describe("What the figures for the current holdings rest on."),
  returns: z.string().describe("Where the expected returns come from."),
  inflationRisk: inflationRiskSchema.optional().describe("Absent where inflation was held steady."),
  highReturns: z
    .object({ stocks: z.number(), marketId: z.string() })
    .optional()
    .describe("Where the market's stocks are expected to earn over 10% a year."),
});
export type AssessedPlan = z.output<typeof assessedPlanSchema>;

/** What the risk scale shows. Without a plan, nothing is known of what the goal needs. */
export type RiskPicture = Pick<AssessedPlan, "mixes" | "comfortable" | "affordable" | "held"> &
  Partial<Pick<AssessedPlan, "needs" | "terms" | "prospects" | "inflationRisk">>;

/** The level to hold a mix to. Where dates lower nothing, the bearable loss binds by itself. */
export function dateLimit({ level, byLoss }: Affordable): number {
  return level < byLoss ? level : HIGHEST;
}

export function isTooBold({ mixes, affordable }: RiskPicture): boolean {
  return mixes[0].level > affordable.level;
}
