// What several endpoints send. A field may be added to these, but never renamed or removed.
import { z } from "zod";
import { circumstancesSchema } from "@/lib/advice/circumstances";
import { fallsSchema } from "@/lib/advice/falls";
import { YEAR_KINDS } from "@/lib/elicitation/question";
import { BANDS } from "@/lib/profile/bands";
import { profileSummarySchema } from "@/lib/profile/summary";

export const timestamp = z.iso.datetime();

export const optionShape = z
  .union([
    z.object({ sure: z.number() }),
    z.object({
      outcomes: z.array(z.number()),
      probabilities: z.array(z.number()),
      years: z.array(z.enum(YEAR_KINDS)).optional(),
    }),
  ])
  .meta({ id: "Option" });

export const stepShape = z.object({
  question: z.object({
    purpose: z.enum(["locate", "confirm", "repeat", "revisit", "advisor", "closing"]),
    options: z.tuple([optionShape, optionShape]),
    about: z.int().optional().describe("The index of the step that this one asks again."),
  }),
  choice: z.enum(["first", "second", "unsure", "indifferent"]),
});

export const circumstancesShape = z.nullable(circumstancesSchema);

export const progressShape = z.object({
  answered: z.int(),
  total: z.int(),
  least: z.int().optional().describe("The standard survey may stop from this many on."),
});

export const lengthFields = {
  leastLength: z.int().describe("The fewest comparisons before the standard survey may stop."),
  length: z.int().describe("The most new comparisons."),
};

export const lineShape = z.object({
  asset: z.string(),
  colour: z.string(),
  share: z.number().describe("To a tenth of a percent. The shares add up to exactly 1."),
  amount: z.number().describe("Whole money. The amounts add up to exactly the whole."),
});

export const outlookShape = z
  .object({
    worst: z.number(),
    bad: z.number().describe("The mean of the worst 5% of scenarios."),
    weak: z.number().describe("The lower quartile."),
    typical: z.number().describe("The median."),
    good: z.number().describe("The upper quartile."),
    excellent: z.number().describe("The mean of the best 5% of scenarios."),
    mean: z.number(),
    chanceOfLoss: z.number(),
  })
  .meta({
    id: "Outlook",
    description: "Hypothetical: gains and losses over the horizon, in the market's scenarios.",
  });

export const riskFields = {
  riskLevel: z
    .int()
    .describe("The mix's, from 1 to 100: five points for each 1% of yearly volatility."),
  riskBand: z.enum(BANDS.map(({ name }) => name)),
};

export const worthFields = {
  worthConfidence: z
    .number()
    .nullable()
    .describe(
      "How often the least worth is meant to hold. Null where it takes every answer at its word.",
    ),
  likelyWorth: z.number().nullable(),
  profile: profileSummarySchema
    .nullable()
    .describe(
      "The risk level and share of stocks that suit the person, each with a 90% range, and the indices of the steps taken as slips.",
    ),
};

/** What is said of a mix, to its client and to the firm alike. */
export const mixFields = {
  investments: z
    .array(
      lineShape.extend({
        title: z.string(),
        fund: z
          .object({ symbol: z.string(), name: z.string(), fee: z.number().nullable() })
          .nullable()
          .describe("Null for cash, a kept position, and an asset with no fund named."),
      }),
    )
    .describe("What to buy: a model's own funds, or else the firm's fund for each asset."),
  why: z.array(z.string()).describe("What each part is for, and which limit shaped the mix."),
  concentration: z
    .string()
    .nullable()
    .describe("A warning, where one company or one narrow class decides too much."),
  falls: fallsSchema
    .nullable()
    .describe("The real past of the mix. Null in what version 0.1.0 stored."),
  model: z.string().nullable().describe("The name of the firm's model that the mix is."),
  noModelFits: z.boolean().describe("The firm uses only its models, and none fits."),
};

export const capacityShape = z
  .enum(["free", "binds", "unreachable"])
  .describe("Whether the bearable loss left the mix free, set it, or could not be met.");

export const stakeFields = { amount: z.number(), currency: z.string(), horizonMonths: z.int() };

export const originShape = z.object({
  marketId: z.uuid(),
  name: z.string(),
  version: z.int(),
  source: z.string(),
  currency: z.string().nullable().describe("Null until the firm names one."),
  assumptions: z.array(z.string()),
});
