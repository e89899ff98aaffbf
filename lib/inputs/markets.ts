import { z } from "zod";
import { conversionSchema, fundOptionsSchema } from "@/lib/market/funds/options";
import { overridesSchema } from "@/lib/reading/overrides";
import { ASSET_CLASSES, marketSettingsSchema, type MarketSettings } from "@/lib/market/settings";
import { id, line } from "./fields";

export const marketRefSchema = z.object({ marketId: id });
export type MarketRef = z.output<typeof marketRefSchema>;

const assetName = line("the asset's name");

/** The reader takes names from files as they are. A stored name must be fit to print. */
const settings = marketSettingsSchema.superRefine(({ assets }, context) =>
  assets.forEach(({ name }, i) => {
    const message = assetName.safeParse(name).error?.issues[0].message;
    if (message) context.addIssue({ code: "custom", path: ["assets", i, "name"], message });
  }),
);

export const marketName = line("a name for the market");

export const renameMarketSchema = marketRefSchema.extend({ name: marketName });
export type RenameMarketInput = z.output<typeof renameMarketSchema>;

export const basedOnField = {
  basedOn: z
    .int()
    .optional()
    .describe(
      "The version that you read. If it is no longer the latest, the reply is a `conflict`.",
    ),
};

export const restoreVersionSchema = marketRefSchema.extend({
  number: z.int32().min(1),
  ...basedOnField,
});
export type RestoreVersionInput = z.output<typeof restoreVersionSchema>;

const overrides = overridesSchema.optional();

const readingSchema = fundOptionsSchema.extend({ overrides });

export const newMonthsSchema = conversionSchema.omit({ trimToRates: true }).extend({ overrides });
export type NewMonthsInput = z.output<typeof newMonthsSchema>;

/** What goes with new files. Without `settings`, every asset and date is used, on the defaults. */
export const newDataSchema = readingSchema.extend({
  settings: settings.optional(),
  classes: z
    .record(z.string(), z.enum(ASSET_CLASSES))
    .optional()
    .describe("Without `settings`: the classes of new assets, by their names in the files."),
});
export type NewDataInput = z.output<typeof newDataSchema>;

/** With `marketId`, the files are read as that market's next version. */
export const previewDataSchema = newDataSchema.extend({ marketId: id.optional() });
export type PreviewDataInput = z.output<typeof previewDataSchema>;

export const newVersionSchema = newDataSchema.extend({ ...marketRefSchema.shape, ...basedOnField });
export type NewVersionInput = z.output<typeof newVersionSchema>;

export const addMarketSchema = newDataSchema.extend({ name: marketName });
export type AddMarketInput = z.output<typeof addMarketSchema>;

export const changeSettingsSchema = marketRefSchema.extend({ settings, ...basedOnField });
export type ChangeSettingsInput = z.output<typeof changeSettingsSchema>;

export const previewSettingsSchema = marketRefSchema.extend({ settings: settings.optional() });
export type PreviewSettingsInput = z.output<typeof previewSettingsSchema>;

/** Settings as they stand in a form, or their first fault. */
export function parseSettings(typed: unknown): { settings?: MarketSettings; fault?: string } {
  const { data, error } = settings.safeParse(typed);
  return { settings: data, fault: error?.issues[0].message };
}

/** The form holds a name even where it shows none. */
export const marketFormSchema = z.object({ name: marketName, settings });
export type MarketFormInput = z.input<typeof marketFormSchema>;
