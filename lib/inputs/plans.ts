import { z } from "zod";
import { faultyDates } from "@/lib/planning/dates";
import { FLOW_KINDS, OLDEST, USUAL, type DatedTerms, type FlowKind } from "@/lib/planning/terms";
import { id, version } from "./fields";
import { sessionRefSchema } from "./sessions";

export const MOST_FLOWS = 30;
const MOST_MONEY = 1e10;

const AGE = "Enter an age, from 0 to 120.";
const WHEN = "Enter an age, such as 65, or a year, such as 2040.";
const MONEY = "Enter a whole amount, such as 2000.";

const when = z
  .int(WHEN)
  .refine((value) => (value >= 0 && value <= OLDEST) || (value >= 1900 && value <= 2300), WHEN)
  .describe("An age (up to 120), or a calendar year.");
const money = z
  .int(MONEY)
  .min(0, "This cannot be negative.")
  .max(MOST_MONEY, `The largest amount is ${MOST_MONEY / 1e9} billion.`);
const someMoney = money.min(1, "Enter an amount above zero.");

function rate(least: number, most: number): z.ZodNumber {
  const error = `Enter a figure from ${least * 100}% to ${most * 100}%.`;
  return z.number(error).min(least, error).max(most, error);
}

const drawing = {
  monthlyIncome: someMoney.describe("After tax. Pensions pay for part of it."),
  until: when.default(USUAL.until),
  leave: money.default(0).describe("The least that must be left at the end."),
};
const saving = { at: when, monthlySaving: money.default(0) };

const goalSchema = z.discriminatedUnion(
  "kind",
  [
    z.object({ kind: z.literal("retirement"), ...saving, ...drawing }),
    z.object({ kind: z.literal("income"), ...drawing }),
    z.object({ kind: z.literal("purchase"), ...saving, target: someMoney }),
  ],
  "Choose retirement, income or purchase.",
);

const flowSchema = z.object({
  name: z
    .string()
    .trim()
    .max(60, "Use at most 60 characters.")
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, "Remove the control characters.")
    .default(""),
  kind: z.enum(Object.keys(FLOW_KINDS) as FlowKind[], "Choose one."),
  amount: someMoney,
  from: when.optional().describe("When it starts, or when a one-off sum is paid. Absent is now."),
  until: when.optional().describe("When a monthly flow stops. Absent is the end of the plan."),
});

const personal = {
  age: z.int(AGE).min(0, AGE).max(OLDEST, AGE),
  savesTo: id
    .optional()
    .describe(
      "The custody account that takes their saving. Absent is the taxable one, or else the first.",
    ),
  pension: money.optional().describe("A month, after tax."),
  pensionFrom: when.optional().describe("By their own age. Absent is now."),
};

export const termsSchema = z.object({
  ...personal,
  personId: id.optional().describe("In a household, the partner whose `age` this is."),
  partner: z
    .object({ ...personal, ...saving, at: when.optional().describe("When they retire.") })
    .optional()
    .describe("Their dates are by their own age, and the goal's and the flows' by `age`."),
  monthlyPay: money
    .optional()
    .describe("The spending that one partner's pay meets, while only the other has retired."),
  goal: goalSchema,
  flows: z.array(flowSchema).max(MOST_FLOWS, `Use at most ${MOST_FLOWS} flows.`).default([]),
  inflation: rate(0, 0.2).default(USUAL.inflation),
  fee: rate(0, 0.05).default(USUAL.fee).describe("The advisor's, a year, on top of the funds'."),
  confidence: rate(0.5, 0.95).default(USUAL.confidence).describe("The chance to aim for."),
  tax: z
    .object({
      income: rate(0, 0.7).describe("On all of a withdrawal from a tax-deferred account."),
      gains: rate(0, 0.7).describe("On the gain in a withdrawal from a taxable account."),
    })
    .partial()
    .optional()
    .describe("A rate that is absent taxes nothing."),
});

export const planRefSchema = sessionRefSchema.extend({ version });
export type PlanRef = z.output<typeof planRefSchema>;

export const planSchema = planRefSchema.extend({ plan: termsSchema });
export type PlanInput = z.output<typeof planSchema>;

/** As `planSchema`, with the dates checked against this calendar year, each at its own field. */
export function planFormSchema(year: number, saved?: DatedTerms): typeof planSchema {
  return planSchema.superRefine(({ plan }, context) => {
    for (const { path, message } of faultyDates({ ...plan, year }, saved)) {
      context.addIssue({ code: "custom", path: ["plan", ...path], message });
    }
  });
}

export const goalQuestionsSchema = z.object({ asksForGoal: z.boolean() });
export type GoalQuestionsInput = z.output<typeof goalQuestionsSchema>;
