import { z } from "zod";
import { partsSchema } from "@/lib/advice/held/parts";
import { heldRiskSchema } from "@/lib/advice/held/standing";
import { tradeListSchema } from "@/lib/advice/held/trade-list";
import { BASES, HOLDING_KINDS } from "@/lib/advice/holdings";
import { holdingsSchema, keepSchema } from "@/lib/inputs/holdings";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import { keepPositions } from "@/lib/server/advice/drafts/keep-positions";
import { exportTrades, listTrades } from "@/lib/server/advice/review/list-trades";
import { getHoldings } from "@/lib/server/clients/holdings/assess-holdings";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { endpoint } from "../endpoint";

export const holdingsShape = z.array(
  z.object({
    symbol: z.string(),
    description: z.string(),
    value: z.number(),
    parts: partsSchema.describe("The assets that it counts as. Empty if it is not mapped."),
    asset: z.string().describe("The one asset that it is, or nearly is. Empty for any other."),
    basis: z.enum(BASES).describe("Where `parts` come from. With `name`, they await confirmation."),
    isSpecialised: z.boolean().describe("A fund of one industry, country or commodity."),
    kind: z.enum(HOLDING_KINDS),
    costBasis: z.number().nullable(),
    keptShare: z.number().describe("The share of the position that recommendations keep."),
  }),
);

export const holdingEndpoints = [
  endpoint(
    {
      route: "GET /sessions/{sessionId}/holdings",
      summary: "What the accounts of the session's goal hold, and its risk on the session's market",
      input: sessionRefSchema,
      output: z.object({
        holdings: holdingsShape,
        version: z.int(),
        risk: heldRiskSchema
          .extend({ note: z.string().nullable().describe("Show it beside the figures.") })
          .nullable(),
      }),
    },
    getHoldings,
  ),
  endpoint(
    {
      route: "PUT /sessions/{sessionId}/holdings",
      summary: "Record what the one account of the session's goal holds",
      input: holdingsSchema,
      output: z.object({ holdings: holdingsShape, version: z.int() }),
    },
    saveHoldings,
  ),
  endpoint(
    {
      route: "PUT /sessions/{sessionId}/kept",
      summary: "Replace the positions to keep, and put the best mix around them up for review",
      input: keepSchema,
      output: z.object({ recommendationId: z.uuid() }),
    },
    keepPositions,
  ),
  endpoint(
    {
      route: "GET /sessions/{sessionId}/trades",
      summary: "The trades from today's holdings to the session's recommendation",
      input: sessionRefSchema,
      output: tradeListSchema.extend({ recommendationId: z.uuid(), currency: z.string() }),
    },
    listTrades,
  ),
  endpoint(
    {
      route: "GET /sessions/{sessionId}/trades/file",
      summary: "The same trades, as CSV",
      input: sessionRefSchema,
      output: "text/csv",
    },
    exportTrades,
  ),
];
