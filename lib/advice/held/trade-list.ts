import { z } from "zod";
import { ACCOUNT_TYPES, type AccountType } from "@/lib/planning/tax";
import { partsSchema } from "./parts";

/** A sale in an account of no stated type may be taxed too. */
export const isSheltered = (type: AccountType | null): boolean =>
  type === "taxDeferred" || type === "taxFree";

/** A fifth of a percent of the amount, to one significant digit. */
export function defaultSmallestTrade(amount: number): number {
  return Math.round(Number((amount / 500).toPrecision(1)));
}

const symbolTradeSchema = z.object({
  custodyAccountId: z.string().optional().describe("The account in which it is made."),
  symbol: z
    .string()
    .describe("A holding's or a fund's, or the name of an asset for which the firm names no fund."),
  description: z.string(),
  asset: z
    .string()
    .describe("What it counts as. Empty if it is not mapped, or is a mix of `parts`."),
  parts: partsSchema.optional().describe("Where it counts as several assets."),
  held: z.number(),
  change: z
    .number()
    .describe("Whole money: a buy is positive, a sale negative, and 0 is no trade."),
  gain: z
    .number()
    .nullable()
    .describe(
      "What a sale realises, at average cost. Null for any other, without a cost basis, or in an account that is tax-deferred or tax-free.",
    ),
  isKept: z.boolean().describe("The advisor chose to keep some or all of it."),
});
export type SymbolTrade = z.output<typeof symbolTradeSchema>;

const tradingAccountSchema = z.object({
  id: z.string(),
  title: z.string(),
  number: z.string().nullable(),
  type: z.enum(ACCOUNT_TYPES).nullable(),
  newMoney: z
    .number()
    .describe("The sum of its trades: what is paid in, or if negative taken out."),
});
export type TradingAccount = z.output<typeof tradingAccountSchema>;

const undoneSchema = z.object({
  unsold: z
    .array(z.object({ symbol: z.string(), amount: z.number() }))
    .describe("What would be sold too without the cap. Largest first."),
  gain: z.number().describe("The list's `gain` without the cap."),
  level: z.int().describe("The risk level of the holdings after these trades."),
  mixLevel: z.int().describe("That of the recommendation."),
});

export const tradeListSchema = z.object({
  trades: z
    .array(symbolTradeSchema)
    .describe("By account: sales, then buys, then what is left alone."),
  smallestTrade: z.number(),
  skipped: z.int().describe("How many trades were left out for being smaller."),
  gain: z.number().describe("The sum of the gains that are known."),
  soldWithoutCost: z.number().describe("The sales whose gain is unknown, in money."),
  newMoney: z
    .number()
    .describe("What the buys need beyond the sales. Negative where some is left over."),
  custodyAccounts: z.array(tradingAccountSchema).optional(),
  gainsCap: z.number().optional().describe("The goal's, where it has one."),
  undone: undoneSchema.optional().describe("Where the cap keeps the trades from the mix."),
});
export type TradeList = z.output<typeof tradeListSchema>;
