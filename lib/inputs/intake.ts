import { z } from "zod";
import { amount, email, line } from "./fields";

export const slug = z.string().regex(/^[a-z\d-]{1,60}$/, "That link is not valid.");

export const prospectSchema = z.object({
  slug,
  name: line("your name"),
  email,
  amount,
  consent: z.boolean("Tick the box to go on.").refine(Boolean, "Tick the box to go on."),
});
export type ProspectInput = z.output<typeof prospectSchema>;
