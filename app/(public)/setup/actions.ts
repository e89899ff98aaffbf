"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { createFirmSchema } from "@/lib/inputs/accounts";
import { createFirm } from "@/lib/server/accounts/create-firm";
import { signIn } from "@/lib/server/accounts/sign-in";
import { publicAction } from "@/lib/server/http/action";

export const createFirmAction = publicAction(createFirmSchema, async (input) => {
  await createFirm(input);
  await signIn({ email: input.email, password: input.password }, await headers());
  redirect("/");
});
