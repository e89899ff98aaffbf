import { z } from "zod";
import { isNumbers } from "@/lib/risk/matrix";
import type { Vector } from "@/lib/risk/vector";
import { axiomsSchema } from "@/lib/robust/preferences";
import { kindOfYearSchema } from "./kinds-of-year";
import { lotterySchema } from "@/lib/elicitation/question";

export type Lottery = z.output<typeof lotterySchema>;

/** Raised whenever a stored plan no longer fits the code, as when the panel's attitudes change. */
export const SURVEY_PLAN_VERSION = 4;

/** A portfolio that some client might be given. All figures are returns, not money. */
const candidateSchema = z.object({
  /** A short lottery that every client likes at most as much as the portfolio. */
  sketch: lotterySchema,
  /** What the portfolio itself is worth under each of the panel's attitudes. */
  appraisal: z.custom<Vector>(isNumbers, "Expected numbers"),
  weights: z.custom<Vector>(isNumbers, "Expected numbers"),
});
export type Candidate = z.output<typeof candidateSchema>;

/** All that the survey needs to know of a market, for any client and any amount. */
export const surveyPlanSchema = z
  .object({
    version: z.int(),
    axioms: axiomsSchema,
    /** The first is what a client gets without any answer. */
    candidates: z.array(candidateSchema),
    /** The kinds of year that payoffs are tied to. Empty with law invariance. */
    kinds: z.array(kindOfYearSchema),
    /** How far the candidates' returns swing, as a multiple of a year in stocks. */
    scale: z.number(),
  })
  .describe("QuestionCache.plan");
export type SurveyPlan = z.output<typeof surveyPlanSchema>;

/** The same plan in typed arrays, which cross to a thread far faster. JSON cannot hold them. */
export function packed(plan: SurveyPlan): SurveyPlan {
  const candidates = plan.candidates.map((each) => ({
    ...each,
    appraisal: Float64Array.from(each.appraisal),
    weights: Float64Array.from(each.weights),
  }));
  return { ...plan, candidates };
}
