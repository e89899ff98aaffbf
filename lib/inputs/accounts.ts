import { z } from "zod";
import { email, line, password, token } from "./fields";

export const createFirmSchema = z.object({
  token,
  firmName: line("your firm's name"),
  name: line("your name"),
  email,
  password,
});
export type CreateFirmInput = z.output<typeof createFirmSchema>;

export const signInSchema = z.object({
  email,
  password: z.string().min(1, "Enter your password.").max(128),
});
export type SignInInput = z.output<typeof signInSchema>;
