import { z } from "zod";
import { total } from "@/lib/risk/vector";
import { sessionRefSchema } from "./sessions";

export const MOST_OUTCOMES = 6;

const money = z
  .int("Enter a whole amount.")
  .min(-1e11, "That is too large.")
  .max(1e11, "That is too large.");
const CHANCE = "Enter a whole number from 1 to 100.";

/** One outcome alone, at 100 in 100, is a sure amount. */
const gamble = z
  .array(z.object({ outcome: money, chance: z.int(CHANCE).min(1, CHANCE).max(100, CHANCE) }))
  .min(1)
  .max(MOST_OUTCOMES, `Use at most ${MOST_OUTCOMES} outcomes.`)
  .refine(
    (rows) => total(rows.map(({ chance }) => chance)) === 100,
    "The chances must add up to 100.",
  );
export type Gamble = z.output<typeof gamble>;

const about = sessionRefSchema.extend({ gamble });

/** Something that the client said in a meeting, about a gamble of the advisor's own. */
export const statementSchema = z.discriminatedUnion("kind", [
  about.extend({ kind: z.literal("comparison"), other: gamble }),
  about.extend({ kind: z.literal("equivalent"), low: money }),
  about
    .extend({ kind: z.literal("range"), low: money, high: money })
    .refine(({ low, high }) => low <= high, { path: ["high"], error: "This is below the least." }),
]);
export type StatementInput = z.output<typeof statementSchema>;

export const withdrawStatementSchema = sessionRefSchema.extend({ number: z.int().min(1) });
export type WithdrawStatementInput = z.output<typeof withdrawStatementSchema>;

export const furtherQuestionsSchema = sessionRefSchema.extend({ count: z.int().min(1).max(12) });
export type FurtherQuestionsInput = z.output<typeof furtherQuestionsSchema>;
