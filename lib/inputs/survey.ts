import { z } from "zod";
import { circumstancesSchema } from "@/lib/advice/circumstances";
import { CLOSING_KINDS } from "@/lib/advice/closing";
import { clientFactsSchema } from "@/lib/advice/facts";

const revision = z.int().min(0).describe("The revision of the survey that this move answers.");

/** Everything that a client can do with their link. */
export const moveSchema = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("circumstances"),
    revision,
    circumstances: circumstancesSchema,
    facts: z.optional(clientFactsSchema).describe("Kept only where the step has `facts`."),
  }),
  z.object({
    type: z.literal("opening"),
    revision,
    reply: z
      .string()
      .max(40)
      .optional()
      .describe("A reply's id. Only a self-description may go without one."),
  }),
  z.object({ type: z.literal("answer"), revision, choice: z.enum(["first", "second", "unsure"]) }),
  z.object({ type: z.literal("back"), revision }),
  z.object({
    type: z.literal("finish"),
    revision,
    pick: z
      .enum(CLOSING_KINDS)
      .optional()
      .describe("The `kind` of the step's mix that feels right."),
  }),
  z.object({ type: z.literal("acknowledge"), revision }),
]);
export type Move = z.output<typeof moveSchema>;
