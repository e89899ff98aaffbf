import { z } from "zod";
import { HOLDING_KINDS, MOST_KEPT } from "@/lib/advice/holdings";
import { MOST_ASSETS } from "@/lib/market/limits";
import { total } from "@/lib/risk/vector";
import { line, version } from "./fields";
import { reviewedSchema } from "./review";
import { sessionRefSchema } from "./sessions";

export const MOST_HOLDINGS = 500;

const symbol = line("a symbol or a name", 200);
const whole = z.int("Enter a whole amount.").max(1e11, "Too large.");
const amount = whole.min(0, "This cannot be negative.");

function eachOnce(rows: { symbol: string }[], context: z.RefinementCtx): void {
  const symbols = rows.map((row) => row.symbol.toUpperCase());
  symbols.forEach((each, i) => {
    if (symbols.indexOf(each) === i) return;
    context.addIssue({ code: "custom", path: [i, "symbol"], message: "This appears twice." });
  });
}

export const chosenParts = z
  .array(
    z.object({
      asset: z.string().max(120),
      share: z
        .number("Enter a share.")
        .min(0, "This cannot be negative.")
        .max(1, "This is over 100%."),
    }),
  )
  .max(MOST_ASSETS + 1)
  .refine(
    (all) => new Set(all.map(({ asset }) => asset)).size === all.length,
    "An asset appears twice.",
  )
  .refine(
    (all) => all.length === 0 || Math.abs(total(all.map(({ share }) => share)) - 1) < 0.0015,
    "The shares must make 100%.",
  );

export const heldSchema = z.object({
  holdings: z
    .array(
      z.object({
        symbol,
        description: z.union([z.literal(""), line("a description", 200)]),
        value: whole.min(-1e11, "Too large."),
        asset: z
          .string()
          .max(120)
          .nullish()
          .describe(
            "Maps the symbol for the whole firm. Null unmaps it. Empty or absent leaves it as it is.",
          ),
        parts: chosenParts
          .nullish()
          .describe(
            "As `asset`, for several assets. Empty unmaps it, and null drops the firm's choice.",
          ),
        isConfirmed: z
          .boolean()
          .optional()
          .describe("Makes what it counts as the firm's choice, even if nothing changes."),
        kind: z
          .enum(HOLDING_KINDS)
          .nullish()
          .describe("For the whole firm too. Without it, Ballast tells from the name."),
        costBasis: whole
          .min(-1e11, "Too large.")
          .nullish()
          .describe("What was paid for all of it."),
      }),
    )
    .max(MOST_HOLDINGS, `Record at most ${MOST_HOLDINGS} holdings.`)
    .superRefine(eachOnce),
  smallestTrade: amount
    .max(1e9, "Too large.")
    .nullish()
    .describe("For this goal. Null restores the default, and absent leaves it as it is."),
  asOf: z.iso
    .date("Enter a date.")
    .nullish()
    .describe("By default today. An earlier date than the account's newest is kept as history."),
  version,
});
export type HeldInput = z.output<typeof heldSchema>;

export const holdingsSchema = sessionRefSchema.extend(heldSchema.shape);
export type HoldingsInput = z.output<typeof holdingsSchema>;

export const keepSchema = reviewedSchema.extend({
  kept: z
    .array(z.object({ symbol, amount: amount.nullish().describe("By default, all of it.") }))
    .max(MOST_KEPT, `Keep at most ${MOST_KEPT} positions.`)
    .superRefine(eachOnce),
});
export type KeepInput = z.output<typeof keepSchema>;
