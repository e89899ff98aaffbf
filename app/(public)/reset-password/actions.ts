"use server";

import { redirect } from "next/navigation";
import { resetPasswordSchema } from "@/lib/inputs/identity";
import { resetPassword } from "@/lib/server/firm/identity/reset-password";
import { publicAction } from "@/lib/server/web/http/action";

export const resetPasswordAction = publicAction(resetPasswordSchema, async (input) => {
  await resetPassword(input);
  redirect("/sign-in?password=reset");
});
