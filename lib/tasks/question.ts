import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { chooseComparison } from "@/lib/exact-survey/choose-comparison";
import { sortYears } from "@/lib/exact-survey/kinds-of-year";
import type { SurveyPlan } from "@/lib/exact-survey/plan";
import { prepareSurvey, type SurveySetting } from "@/lib/exact-survey/prepare-survey";
import { DEFAULT_LENGTH } from "@/lib/elicitation/progress";
import { toPayoff } from "@/lib/exact-survey/standing-answers";
import type { Payoff } from "@/lib/risk/payoff";
import { LIMITS } from "./limits";
import { robustProblemSchema } from "./robust";
import { checkRobustFields } from "./schemas";

const PLANS_KEPT = 32;

export const questionProblemSchema = z
  .strictObject({
    ...robustProblemSchema.shape,
    task: z.literal("question"),
    length: z.int().min(0).max(LIMITS.answers).default(DEFAULT_LENGTH),
  })
  .superRefine(checkRobustFields);

export type QuestionProblem = z.output<typeof questionProblemSchema>;

export type QuestionReply = { options: [Payoff, Payoff] } | { done: true };

const plans = new LRUCache<string, SurveyPlan>({ max: PLANS_KEPT });

export function planFor({ market, constraints, axioms }: SurveySetting): SurveyPlan {
  const hash = createHash("sha256");
  hash.update(JSON.stringify([market.assets, market.probabilities, constraints, axioms]));
  for (const scenario of market.returns) hash.update(Float64Array.from(scenario));
  const key = hash.digest("hex");
  const plan = plans.get(key) ?? prepareSurvey({ market, constraints, axioms });
  plans.set(key, plan);
  return plan;
}

/**
 * Every answer given counts towards `length`. Nothing is asked twice, because a caller can only add
 * answers: a second one to the same comparison could not replace the first.
 */
export function solveQuestion(problem: QuestionProblem): QuestionReply {
  const { amount, axioms, market, length } = problem;
  const remaining = length - problem.answers.length;
  if (remaining <= 0) return { done: true };
  const { probabilities } = market;
  const kinds = axioms.lawInvariant ? [] : sortYears(market).kindOfScenario;
  const states = { kinds, probabilities };
  // Without law invariance a payoff's own probabilities play no part.
  const onMarket = (payoff: Payoff): Payoff =>
    axioms.lawInvariant || "sure" in payoff ? payoff : { outcomes: payoff.outcomes, probabilities };
  const answers = problem.answers.map((answer) => ({
    ...answer,
    preferred: onMarket(answer.preferred),
    over: onMarket(answer.over),
  }));
  const plan = planFor(problem);
  const question = chooseComparison({
    plan,
    amount,
    states,
    answers,
    evidence: answers,
    skipped: [],
    remaining,
  });
  if (!question) return { done: true };
  const [first, second] = question.options.map((option) => toPayoff(option, states));
  return { options: [first, second] };
}
