import { z } from "zod";
import { partsSchema } from "./parts";

const symbolTradeSchema = z.object({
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
      "What a sale realises, at average cost. Null for any other, or without a cost basis.",
    ),
  isKept: z.boolean().describe("The advisor chose to keep some or all of it."),
});
export type SymbolTrade = z.output<typeof symbolTradeSchema>;

export const tradeListSchema = z.object({
  trades: z.array(symbolTradeSchema).describe("Sales, then buys, then what is left alone."),
  smallestTrade: z.number(),
  skipped: z.int().describe("How many trades were left out for being smaller."),
  gain: z.number().describe("The sum of the gains that are known."),
  soldWithoutCost: z.number().describe("The sales whose gain is unknown, in money."),
  newMoney: z
    .number()
    .describe("What the buys need beyond the sales. Negative where some is left over."),
});
export type TradeList = z.output<typeof tradeListSchema>;
