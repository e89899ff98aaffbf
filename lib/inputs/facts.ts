import { z } from "zod";
import { givenFactsSchema, MONEY_TOPICS } from "@/lib/advice/facts";
import { currency, id, version } from "./fields";

export const saveFactsSchema = z
  .object({
    clientId: id,
    version,
    currency: currency.optional().describe("Of the amounts, and needed with any."),
    ...givenFactsSchema.shape,
  })
  .refine(
    (input) => input.currency || MONEY_TOPICS.every((topic) => (input[topic] ?? null) === null),
    {
      path: ["currency"],
      error: "Name the currency of the amounts.",
    },
  );
export type SaveFactsInput = z.output<typeof saveFactsSchema>;
