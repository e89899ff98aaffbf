import { z } from "zod";
import { periodSchema } from "@/lib/market/scenarios";
import { total } from "@/lib/risk/vector";
import { allocationLineSchema } from "./allocation";
import { heldRiskSchema } from "./held/standing";

/**
 * A mix to set beside the recommendation. "engine" is what an override or a model took the place of, and "own"
 * is the allowed mix that suits one partner best.
 */
const candidateSchema = z.object({
  kind: z.enum(["recommendation", "engine", "own", "holdings", "model"]),
  name: z.string(),
  weights: z.array(z.number()),
});
export type Candidate = z.output<typeof candidateSchema>;

/** The name of the "engine" candidate beside a recommended model. */
export const PERSONAL_MIX = "Personal mix";

/** Money is over the horizon, on the session's amount. */
const appraisalSchema = candidateSchema.extend({
  lines: z.array(allocationLineSchema),
  /** The least and the most that it can be worth to each person and, by their profile, the likeliest. */
  worth: z.array(
    z.object({
      least: z.number(),
      most: z.number(),
      likely: z.number().optional(),
      suited: z.number().optional().describe("As read for the time that the money stays invested."),
    }),
  ),
  /** On the risk scale. Absent in what version 0.1.0 stored. */
  level: z.int().optional(),
  mean: z.number(),
  bad: z.number(),
  chanceOfLoss: z.number(),
  /** A year's fees. The other figures are net of them. */
  fees: z.number(),
  /** What it made in each of the comparison's stretches. */
  stretches: z.array(z.number()),
  /** The session's bounds and loss limit that it breaks, a sentence each. */
  broken: z.array(z.string()),
});
export type Appraisal = z.output<typeof appraisalSchema>;

export const comparisonSchema = z.object({
  currency: z.string(),
  horizonMonths: z.int(),
  /** Each person's name. */
  people: z.array(z.string()),
  /** The recommendation comes first. */
  appraisals: z.array(appraisalSchema),
  /** The market's worst stretches that share no day. */
  stretches: z.array(periodSchema),
  /** What the figures for the current holdings rest on. Absent without any, and in earlier approvals. */
  held: heldRiskSchema.optional(),
});
export type Comparison = z.output<typeof comparisonSchema>;

/** By the measure that the person's advice goes by. */
export function rankedWorth({ least, likely, suited }: Appraisal["worth"][number]): number {
  return suited ?? likely ?? least;
}

/** For each person, how much less `other` is worth than `base`. */
export function givenUp(base: Appraisal, other: Appraisal): number[] {
  return base.worth.map((worth, k) => rankedWorth(worth) - rankedWorth(other.worth[k]));
}

/** The model that gives up least in all, among those within the limits if any are. */
export function bestModel({ appraisals }: Comparison): Appraisal | undefined {
  const models = appraisals.filter(({ kind }) => kind === "model");
  const allowed = models.filter(({ broken }) => broken.length === 0);
  const cost = (model: Appraisal): number => total(givenUp(appraisals[0], model));
  return (allowed.length > 0 ? allowed : models).sort((a, b) => cost(a) - cost(b)).at(0);
}
