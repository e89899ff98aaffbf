import { z } from "zod";
import { addClientSchema, clientRefSchema } from "./clients";
import { reviewedSchema } from "./review";

/** Each partner is a client already, or becomes one. */
export const householdSchema = z.object({
  partners: z
    .array(addClientSchema.extend(clientRefSchema.partial().shape))
    .length(2, "A household has two partners."),
});
export type HouseholdInput = z.output<typeof householdSchema>;

const SAY = "Enter a number from 0.1 to 10.";

export const partnerTermsSchema = reviewedSchema.extend({
  terms: z
    .array(
      z.object({
        weight: z.number(SAY).min(0.1, SAY).max(10, SAY),
        veto: z
          .int("Enter a whole amount, or leave it empty.")
          .min(0, "This cannot be negative.")
          .max(1e10, "Too large.")
          .optional(),
      }),
    )
    .length(2),
});
export type PartnerTermsInput = z.output<typeof partnerTermsSchema>;
