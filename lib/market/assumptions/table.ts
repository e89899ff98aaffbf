import { z } from "zod";

export const RETURN_BASES = ["compound", "mean"] as const;
export type ReturnBasis = (typeof RETURN_BASES)[number];

/** A table of capital market assumptions, as it is stored. Figures are yearly decimals, before fees. */
export const assumptionsSchema = z.object({
  source: z.string().describe("Whose figures they are."),
  asOf: z.iso.date(),
  basis: z.enum(RETURN_BASES).describe("Whether each `return` is compound or an arithmetic mean."),
  assets: z.array(z.object({ name: z.string(), return: z.number(), volatility: z.number() })),
  correlations: z.array(z.array(z.number())).describe("A row and a column for each asset."),
});
export type Assumptions = z.output<typeof assumptionsSchema>;
