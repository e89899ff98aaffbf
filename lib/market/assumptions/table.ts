import { z } from "zod";
import { addMonths, toDay } from "../calendar";
import { meanReturn } from "../standard-assets";

export const MARKET_KINDS = ["assumptions", "history"] as const;
export type MarketKind = (typeof MARKET_KINDS)[number];

export const RETURN_BASES = ["compound", "mean"] as const;
export type ReturnBasis = (typeof RETURN_BASES)[number];

/** The largest published tables have about sixty. */
export const MOST_ASSUMED_ASSETS = 80;

/** A table of capital market assumptions, as it is stored. Figures are yearly decimals, before fees. */
export const assumptionsSchema = z.object({
  source: z.string().describe("Whose figures they are."),
  asOf: z.iso.date(),
  basis: z.enum(RETURN_BASES).describe("Whether each `return` is compound or an arithmetic mean."),
  assets: z.array(z.object({ name: z.string(), return: z.number(), volatility: z.number() })),
  correlations: z.array(z.array(z.number())).describe("A row and a column for each asset."),
});
export type Assumptions = z.output<typeof assumptionsSchema>;

type Figures = Pick<Assumptions["assets"][number], "return" | "volatility">;

export function meanOf({ basis }: Pick<Assumptions, "basis">, asset: Figures): number {
  return basis === "mean" ? asset.return : meanReturn(asset.return, asset.volatility);
}

/** As for a lognormal: the inverse of `meanReturn`. */
export function compoundOf({ basis }: Pick<Assumptions, "basis">, asset: Figures): number {
  const growth = 1 + asset.return;
  return basis === "mean" ? growth / Math.hypot(1, asset.volatility / growth) - 1 : asset.return;
}

/** Forecasts are published once a year. Both dates are ISO. */
export function isOutdated(asOf: string, today: string): boolean {
  return toDay(today) > addMonths(toDay(asOf), 12);
}
