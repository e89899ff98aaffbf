import { z } from "zod";
import { circumstancesSchema } from "@/lib/advice/circumstances";
import { amount, horizonMonths, id, line } from "./fields";
import { sessionRefSchema, sessionTermsSchema } from "./sessions";

const name = line("the goal's name", 60);

export const goalRefSchema = z.object({ goalId: id });
export type GoalRef = z.output<typeof goalRefSchema>;

export const addGoalSchema = z.object({ clientId: id, name });
export type AddGoalInput = z.output<typeof addGoalSchema>;

export const renameGoalSchema = goalRefSchema.extend({ name });
export type RenameGoalInput = z.output<typeof renameGoalSchema>;

const { goal, neededIn, bearableLoss } = circumstancesSchema.shape;

/** What belongs to one sum of money. The rest comes from the client's profile. */
const moneySchema = sessionTermsSchema.extend({ amount, goal, neededIn, bearableLoss });
export type MoneyInput = z.output<typeof moneySchema>;

export const fromProfileSchema = moneySchema.extend(goalRefSchema.shape);
export type FromProfileInput = z.output<typeof fromProfileSchema>;

export const addFromProfileSchema = moneySchema.extend(addGoalSchema.shape);
export type AddFromProfileInput = z.output<typeof addFromProfileSchema>;

export const addWithSurveySchema = sessionTermsSchema.extend({ amount, ...addGoalSchema.shape });
export type AddWithSurveyInput = z.output<typeof addWithSurveySchema>;

export const yearlyReviewSchema = goalRefSchema.extend({
  amount: amount.optional().describe("By default as last time."),
  marketId: id.optional().describe("By default as last time, at its newest version."),
  horizonMonths: horizonMonths.optional().describe("By default as last time."),
});
export type YearlyReviewInput = z.output<typeof yearlyReviewSchema>;

export const correctTermsSchema = sessionTermsSchema.extend({ amount, ...sessionRefSchema.shape });
export type CorrectTermsInput = z.output<typeof correctTermsSchema>;

export const discardDraftSchema = goalRefSchema.extend({
  recommendationId: id.describe("The draft's, so that a newer one is never discarded unseen."),
});
export type DiscardDraftInput = z.output<typeof discardDraftSchema>;
