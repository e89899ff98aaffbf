import { z } from "zod";
import { matrixSchema } from "@/lib/risk/matrix";
import { assumptionsSchema } from "./assumptions/table";
import { provenanceSchema } from "./funds/provenance";

/** From the finest to the coarsest. */
export const FREQUENCIES = ["daily", "weekly", "monthly", "quarterly", "annual"] as const;

export type Frequency = (typeof FREQUENCIES)[number];

/** Simple, decimal returns above −100%: one row a period, oldest first, one column an asset. */
export const historySchema = z
  .object({
    assets: z.array(z.string()),
    /** ISO, the end of each period. */
    dates: z.array(z.string()),
    returns: matrixSchema,
    frequency: z.enum(FREQUENCIES),
    provenance: provenanceSchema.optional(),
    /** Where the returns were generated from this table. They never happened, on these dates or any. */
    assumptions: assumptionsSchema.optional(),
  })
  .describe("MarketVersion.history");
export type History = z.output<typeof historySchema>;
