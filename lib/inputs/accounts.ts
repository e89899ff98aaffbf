import { z } from "zod";
import { ACCOUNT_TYPES } from "@/lib/planning/tax";
import { beforeField } from "./before";
import { currency, id, line, version } from "./fields";
import { heldSchema } from "./holdings";

const details = z.object({
  name: line("a name", 60).nullish(),
  number: line("the account's number", 60).nullish().describe("Text, as the custodian writes it."),
  type: z.enum(ACCOUNT_TYPES, "Choose a type.").nullish(),
  ownerId: id.nullish().describe("One partner of a household. Null for the client, or for both."),
});
export type AccountDetails = z.output<typeof details>;

export const accountRefSchema = z.object({ custodyAccountId: id });
export type AccountRef = z.output<typeof accountRefSchema>;

export const addAccountSchema = details.extend({ goalId: id });
export type AddAccountInput = z.output<typeof addAccountSchema>;

export const updateAccountSchema = details.extend({ ...accountRefSchema.shape, version });
export type UpdateAccountInput = z.output<typeof updateAccountSchema>;

export const accountHoldingsSchema = accountRefSchema.extend({
  ...heldSchema.shape,
  currency: currency.optional().describe("By default the goal's."),
});
export type AccountHoldingsInput = z.output<typeof accountHoldingsSchema>;

export const gainsCapSchema = z.object({
  goalId: id,
  gainsCap: z
    .int("Enter a whole amount.")
    .min(0, "This cannot be negative.")
    .max(1e9, "Too large.")
    .nullish()
    .describe("The most that the goal's trades may realise in taxed accounts. Null lifts it."),
  ...beforeField,
});
export type GainsCapInput = z.output<typeof gainsCapSchema>;
