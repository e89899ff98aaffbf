import { z } from "zod";
import { MOST_ASSUMED_ASSETS, RETURN_BASES } from "@/lib/market/assumptions/table";
import { currencyCode } from "@/lib/market/funds/options";
import { ASSET_CLASSES, CASH_NAME } from "@/lib/market/settings";
import { STANDARD_ASSETS, STANDARD_IDS } from "@/lib/market/standard-assets";
import { line } from "./fields";
import { basedOnField, marketName, marketRefSchema } from "./markets";

function yearly(what: string, least: number, most: number): z.ZodNumber {
  const error = `${what} must be between ${least}% and ${most}%`;
  return z
    .number({ error })
    .min(least / 100, error)
    .max(most / 100, error);
}

const assetSchema = z
  .object({
    name: line("the asset's name"),
    assetClass: z.enum(ASSET_CLASSES, "Choose a class"),
    standard: z
      .enum(STANDARD_IDS)
      .nullish()
      .describe("The standard asset that it is. Funds and crises go by this."),
    return: yearly("A return", -20, 25),
    volatility: yearly("A volatility", 0.1, 80),
  })
  .refine(
    ({ standard, assetClass }) => !standard || STANDARD_ASSETS[standard].assetClass === assetClass,
    { error: "That standard asset is of another class", path: ["standard"] },
  );

/** Figures are yearly decimals, before fees. */
export const worksheetSchema = z.object({
  source: line("whose figures these are", 240),
  asOf: z.iso.date("Enter the date of the figures"),
  currency: currencyCode,
  basis: z.enum(RETURN_BASES, "Say whether the returns are compound or means"),
  cashRate: yearly("The cash rate", -5, 50),
  assets: z
    .array(assetSchema)
    .min(1, "Enter at least one asset")
    .max(MOST_ASSUMED_ASSETS, `A table can have up to ${MOST_ASSUMED_ASSETS} assets`)
    .superRefine((assets, context) => {
      const taken = [CASH_NAME, ...assets.map(({ name }) => name)].map((n) => n.toLowerCase());
      assets.forEach(({ name }, i) => {
        const first = taken.indexOf(name.toLowerCase());
        if (first > i) return;
        const message = first === 0 ? "Cash has only a rate" : `Two assets are named "${name}"`;
        context.addIssue({ code: "custom", path: [i, "name"], message });
      });
    }),
  correlations: z
    .array(z.array(z.number("A correlation must be a number")).max(MOST_ASSUMED_ASSETS))
    .max(MOST_ASSUMED_ASSETS)
    .describe("A row and a column for each asset."),
});

const savingSchema = z.object({
  assumptions: worksheetSchema,
  repair: z
    .boolean()
    .optional()
    .describe("Mends correlations that cannot hold together. The reply's `notes` show the change."),
});
export type SavingInput = z.output<typeof savingSchema>;

export const addAssumedMarketSchema = savingSchema.extend({ name: marketName });
export type AddAssumedMarketInput = z.output<typeof addAssumedMarketSchema>;

export type AssumptionsFormInput = z.input<typeof addAssumedMarketSchema>;

export const changeAssumptionsSchema = savingSchema
  .extend(marketRefSchema.shape)
  .extend(basedOnField);
export type ChangeAssumptionsInput = z.output<typeof changeAssumptionsSchema>;
