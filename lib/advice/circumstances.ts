// The survey page loads this file, and the small build of Zod keeps that page light.
import * as z from "zod/mini";
import type { Conventions } from "@/lib/format/conventions";

export const GOALS = {
  retirement: "Retirement",
  income: "An income now",
  purchase: "A home or another large purchase",
  education: "Education",
  growth: "Growing my savings",
} as const;

export const NEEDED_IN = {
  under_3_years: "Within 3 years",
  "3_to_5_years": "In 3 to 5 years",
  "5_to_10_years": "In 5 to 10 years",
  over_10_years: "In more than 10 years",
} as const;

export const EXPERIENCE = {
  none: "I have never invested",
  some: "I have held funds or shares",
  seasoned: "I have invested through a market fall",
} as const;

export const EMERGENCY_SAVINGS = {
  under_3_months: "Less than 3 months",
  "3_to_6_months": "3 to 6 months",
  over_6_months: "More than 6 months",
} as const;

/** The shares of the amount that the form offers as the largest bearable loss. */
export const BEARABLE_LOSSES = [0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 1];

/** The bearable loss limits the mean of this worst share of scenarios. */
export const CAPACITY_LEVEL = 0.05;

function oneOf<Key extends string>(labels: Record<Key, string>): z.ZodMiniEnum<{ [K in Key]: K }> {
  return z.enum(Object.keys(labels) as Key[], "Choose one.");
}

const AGE = "Enter your age, from 18 to 120.";
const LOSS = "Choose the largest loss, as a share from 0 to 1.";

const MONEY = "Enter a whole amount, such as 2000.";
const money = z.optional(z.int(MONEY).check(z.gte(0, MONEY), z.lte(1e10, MONEY)));

const LATER = "Enter an age, such as 65.";

/** In today's money. Asked only where the firm wants them. */
const figuresSchema = z.object({
  at: z.optional(z.int(LATER).check(z.gte(18, LATER), z.lte(120, LATER))),
  monthlySaving: money,
  monthlyIncome: money,
  target: money,
});

export const circumstancesSchema = z.object({
  age: z.int(AGE).check(z.gte(18, AGE), z.lte(120, AGE)),
  goal: oneOf(GOALS),
  neededIn: oneOf(NEEDED_IN),
  experience: oneOf(EXPERIENCE),
  emergencySavings: oneOf(EMERGENCY_SAVINGS),
  bearableLoss: z.number("Choose one.").check(z.gte(0, LOSS), z.lte(1, LOSS)),
  figures: z.optional(figuresSchema),
});
export type Circumstances = z.output<typeof circumstancesSchema>;

export interface Stake {
  amount: number;
  currency: string;
  conventions?: Conventions;
}
