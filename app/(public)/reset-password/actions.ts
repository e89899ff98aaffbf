"use server";

import { redirect } from "next/navigation";
import { resetPasswordSchema } from "@/lib/inputs/accounts";
import { resetPassword } from "@/lib/server/accounts/reset-password";
import { publicAction } from "@/lib/server/http/action";

export const resetPasswordAction = publicAction(resetPasswordSchema, async (input) => {
  await resetPassword(input);
  redirect("/sign-in?password=reset");
});
