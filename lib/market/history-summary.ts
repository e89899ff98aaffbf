import { z } from "zod";
import { matrixSchema } from "@/lib/risk/matrix";
import { assumptionsSchema, compoundOf } from "./assumptions/table";
import { provenanceSchema } from "./funds/provenance";
import { FREQUENCIES, type History } from "./history";
import type { MarketSettings } from "./settings";
import { assetSummarySchema, growthSeries, summariseAssets } from "./statistics";

/** More lines than this cannot be told apart. */
export const MOST_CHARTED = 10;

const growthSchema = z.object({
  assets: z.array(z.string()),
  dates: z.array(z.string()),
  /** What 1 grew to: one row an asset. */
  growth: matrixSchema,
});
export type Growth = z.output<typeof growthSchema>;

/** All that pages show of a history. */
export const historySummarySchema = z
  .object({
    frequency: z.enum(FREQUENCIES),
    /** The first and last dates of the whole history. */
    span: z.tuple([z.string(), z.string()]),
    /** The first and last of the chosen dates, which the rest describes. */
    used: z.tuple([z.string(), z.string()]),
    periods: z.int(),
    /** Every asset of the history, chosen or not, by its name there. */
    assets: z.array(assetSummarySchema),
    growth: growthSchema,
    provenance: provenanceSchema.optional(),
    /** Of a generated history, whose dates are then all `asOf`, and which has no growth to chart. */
    assumptions: assumptionsSchema.optional(),
  })
  .describe("MarketVersion.summary");
export type HistorySummary = z.output<typeof historySummarySchema>;

const ends = (dates: string[]): [string, string] => [dates[0], dates[dates.length - 1]];

export function summariseHistory(
  history: History,
  { assets, from, to }: MarketSettings,
): HistorySummary {
  const { assumptions } = history;
  if (assumptions) {
    const dates = ends([assumptions.asOf]);
    return {
      frequency: history.frequency,
      span: dates,
      used: dates,
      periods: 0,
      assets: assumptions.assets.map((asset) => ({
        name: asset.name,
        yearlyReturn: compoundOf(assumptions, asset),
        yearlySwing: asset.volatility,
      })),
      growth: { assets: [], dates: [], growth: [] },
      assumptions,
    };
  }
  const isChosen = (_: unknown, row: number): boolean =>
    history.dates[row] >= (from ?? "") && history.dates[row] <= (to ?? history.dates[row]);
  const chosen = {
    ...history,
    dates: history.dates.filter(isChosen),
    returns: history.returns.filter(isChosen),
  };
  const charted = assets.slice(0, MOST_CHARTED);
  const names = charted.map(({ name }) => name);
  const columns = charted.map(({ column }) => history.assets.indexOf(column));
  const returns = chosen.returns.map((row) => columns.map((column) => row[column]));
  return {
    frequency: history.frequency,
    span: ends(history.dates),
    used: ends(chosen.dates),
    periods: chosen.dates.length,
    assets: summariseAssets(chosen),
    growth: { assets: names, ...growthSeries({ ...chosen, assets: names, returns }) },
    provenance: history.provenance,
  };
}
