import { z } from "zod";
import type { CompromiseRequest, Criterion } from "@/lib/portfolio/goals/types";
import { checkRiskMix, pointsSchema, riskMixFields, withMix } from "./pessimistic-schema";
import {
  amountSchema,
  checkAnswers,
  checkPortfolioFields,
  portfolioFields,
  probabilitiesSchema,
  robustFields,
} from "./schemas";

const MOST_CRITERIA = 12;
/** Goals and thresholds enter the program as multiples of the amount. */
const LARGEST_MULTIPLE = 10_000;
const THRESHOLDS = ["indifference", "dissatisfaction", "veto"] as const;

const shareSchema = z.number().gt(0).lt(1);

const viewSchema = z.union(
  [
    z.strictObject({ probabilities: probabilitiesSchema }),
    z
      .strictObject({ worstShare: shareSchema, timesAsLikely: z.number().min(0) })
      .refine(
        ({ worstShare, timesAsLikely }) => worstShare * timesAsLikely <= 1,
        "gives the bad scenarios a probability above 1",
      ),
  ],
  {
    error: 'a view is either {"probabilities"}, adding up to 1, or {"worstShare", "timesAsLikely"}',
  },
);

const thresholdSchema = z.number().min(0, "a threshold cannot be negative").optional();

const termFields = {
  name: z.string().min(1, "a criterion needs a name").max(200),
  goal: z.number().optional(),
  weight: z.number().min(1e-6).max(1e6).optional(),
  indifference: thresholdSchema,
  dissatisfaction: thresholdSchema,
  veto: thresholdSchema,
};

const viewedFields = { ...termFields, view: viewSchema.optional() };

const criterionSchema = z
  .discriminatedUnion("kind", [
    z.strictObject({
      kind: z.literal("robust"),
      ...termFields,
      axioms: robustFields.axioms,
      answers: robustFields.answers,
    }),
    z
      .strictObject({ kind: z.literal("pessimistic"), ...viewedFields, ...riskMixFields })
      .superRefine(checkRiskMix),
    z.strictObject({ kind: z.literal("expected-loss"), ...viewedFields }),
    z.strictObject({
      kind: z.literal("entropic"),
      ...viewedFields,
      aversion: z.number().min(0.001).max(1000),
    }),
  ])
  .transform((criterion): Criterion =>
    criterion.kind === "pessimistic" ? withMix(criterion) : criterion,
  );

function checkCriteria(
  { amount, market, criteria }: CompromiseRequest,
  context: z.core.$RefinementCtx,
): void {
  criteria.forEach((criterion, k) => {
    const report = (path: string[], message: string): void =>
      context.addIssue({ code: "custom", path: ["criteria", k, ...path], message });
    if (criteria.findIndex(({ name }) => name === criterion.name) < k) {
      report(["name"], `"${criterion.name}" appears twice`);
    }
    const given = THRESHOLDS.flatMap((key) => criterion[key] ?? []);
    if (given.some((threshold, i) => threshold < given[i - 1])) {
      report([], "thresholds must rise from indifference to dissatisfaction to veto");
    }
    for (const key of ["goal", ...THRESHOLDS] as const) {
      if (Math.abs(criterion[key] ?? 0) <= LARGEST_MULTIPLE * amount) continue;
      report([key], `is more than ${LARGEST_MULTIPLE} times the amount`);
    }
    if (criterion.kind === "robust")
      return checkAnswers(criterion, market, context, ["criteria", k]);
    const { view } = criterion;
    if (view && "probabilities" in view && view.probabilities.length !== market.returns.length) {
      report(
        ["view", "probabilities"],
        `has ${view.probabilities.length} entries for ${market.returns.length} scenarios`,
      );
    }
  });
}

export const compromiseProblemSchema = z
  .strictObject({
    task: z.literal("compromise"),
    amount: amountSchema,
    ...portfolioFields,
    criteria: z.array(criterionSchema).min(1, "needs at least one criterion").max(MOST_CRITERIA),
    level: shareSchema.optional(),
    points: pointsSchema.optional(),
  })
  .superRefine(checkPortfolioFields)
  .superRefine(checkCriteria);

export type CompromiseProblem = z.output<typeof compromiseProblemSchema>;
