import { z } from "zod";
import { percent } from "@/lib/format/numbers";
import { total } from "@/lib/risk/vector";
import { line, share } from "./fields";

const ROUNDING = 1e-6;

export function addsUp(rows: { weight: number }[], context: z.RefinementCtx): void {
  const sum = total(rows.map(({ weight }) => weight));
  if (Math.abs(sum - 1) > ROUNDING) {
    context.addIssue(`The shares add up to ${percent(sum, 2)}, not 100%.`);
  }
}

/** By name, so that weights typed against one version of a market cannot land on another's assets. */
export const namedWeights = z
  .array(z.object({ asset: line("the asset's name"), weight: share }))
  .min(1)
  .max(1001)
  .superRefine((rows, context) => {
    addsUp(rows, context);
    if (new Set(rows.map(({ asset }) => asset)).size < rows.length) {
      context.addIssue("An asset appears twice.");
    }
  });
