import { z } from "zod";
import { optionSchema } from "@/lib/elicitation/question";

export const CLOSING_KINDS = ["safer", "suggested", "bolder"] as const;
export type ClosingKind = (typeof CLOSING_KINDS)[number];

/** A mix as the closing check shows it: a poor, a middling and a good result, in money. */
export const closingMixSchema = z.object({
  kind: z.enum(CLOSING_KINDS),
  option: optionSchema,
  level: z.number(),
  /** Null where the market names no asset as stocks. */
  stocks: z.number().nullable(),
  /** What it gains in a bad year, in money, as the result will state it. A loss is negative. */
  badYear: z.number().optional(),
  /** Its name, where the firm uses only its models. */
  model: z.string().optional(),
});
export type ClosingMix = z.output<typeof closingMixSchema>;

/** The mixes that the client saw at the end, and the one that felt right. */
export const closingSchema = z.object({
  mixes: z.array(closingMixSchema),
  pick: z.enum(CLOSING_KINDS),
  /** The entropic aversion that takes the mix over half way to a pick other than the suggested one. */
  aversion: z.number().optional(),
});
export type Closing = z.output<typeof closingSchema>;

export const sessionClosingSchema = closingSchema.nullable().describe("Session.closing");

export function mixOf({ mixes }: Closing, wanted: ClosingKind): ClosingMix | undefined {
  return mixes.find(({ kind }) => kind === wanted);
}
