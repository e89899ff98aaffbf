import { z } from "zod";
import { clientRefSchema } from "./clients";
import { id, line } from "./fields";

// This comes from the address bar, where a stray value should fall back rather than fail.
export const trailSchema = z.object({
  before: z
    .string()
    .regex(/^\d{1,18}$/)
    .optional()
    .catch(undefined),
});
export type TrailInput = z.output<typeof trailSchema>;

export const eraseClientSchema = clientRefSchema.extend({ name: line("the client's name", 250) });
export type EraseClientInput = z.output<typeof eraseClientSchema>;

export const apiKeySchema = z.object({ name: line("what the key is for", 60) });
export type ApiKeyInput = z.output<typeof apiKeySchema>;

export const apiKeyRefSchema = z.object({ keyId: id });
export type ApiKeyRef = z.output<typeof apiKeyRefSchema>;
