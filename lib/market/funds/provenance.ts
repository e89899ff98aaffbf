import { z } from "zod";

/** Where a history is more than its files as they were read. Assets go by their names there. */
export const provenanceSchema = z.object({
  /** Set where the files or a conversion fix it, so that no setting may name another. */
  currency: z.string().optional(),
  converted: z.array(z.object({ asset: z.string(), from: z.string() })).optional(),
  /** One figure of each exchange rate, by which later files show which way round they are. */
  rates: z
    .array(z.object({ quote: z.string(), column: z.string(), date: z.string(), value: z.number() }))
    .optional(),
  /** `until` is the end of the last period that was borrowed. */
  borrowed: z
    .array(z.object({ asset: z.string(), standIn: z.string(), until: z.string() }))
    .optional(),
  /** The version's source before any months were added. */
  firstSource: z.string().optional(),
});
export type Provenance = z.output<typeof provenanceSchema>;
