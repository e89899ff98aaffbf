import { z } from "zod";
import { assetBoundsSchema, partnerTermsSchema } from "./recommendation";

/**
 * A position that the mix is built around: all of it, or an amount of money up to what is held. A
 * share would shrink as the position is sold down to it, and so always leave more to sell.
 */
export const keepsSchema = z
  .array(z.object({ symbol: z.string(), amount: z.number().nullable() }))
  .describe("Session.keeps");
export type Keep = z.output<typeof keepsSchema>[number];

/** What the advisor had set for a mix, so that discarding a later draft can put it back. */
export const adjustmentsSchema = z
  .object({ bounds: assetBoundsSchema, partnerTerms: partnerTermsSchema, keeps: keepsSchema })
  .describe("Approval.adjustments");
export type Adjustments = z.output<typeof adjustmentsSchema>;

export function keptShareOf(position: { symbol: string; value: number }, keeps: Keep[]): number {
  const { symbol, value } = position;
  const keep = keeps.find((each) => each.symbol.toUpperCase() === symbol.toUpperCase());
  return keep && value > 0 ? Math.min(1, (keep.amount ?? value) / value) : 0;
}
