import { z } from "zod";

/** The fund that a firm buys for an asset. Its fee is the asset's `fee`. */
export const boughtFundSchema = z.object({
  symbol: z.string().trim().min(1, "Enter the fund's ticker").max(40),
  name: z.string().trim().max(120),
  isSuggested: z
    .boolean()
    .optional()
    .describe("Ballast's starting choice, which the firm has not yet confirmed."),
});
export type BoughtFund = z.output<typeof boughtFundSchema>;
