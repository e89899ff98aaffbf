import { z } from "zod";
import { email, id, line } from "./fields";

export const addClientSchema = z.object({
  name: line("the client's name"),
  email: email.optional(),
});
export type AddClientInput = z.output<typeof addClientSchema>;

export const clientRefSchema = z.object({ clientId: id });
export type ClientRef = z.output<typeof clientRefSchema>;

export const updateClientSchema = addClientSchema.extend(clientRefSchema.shape);
export type UpdateClientInput = z.output<typeof updateClientSchema>;
