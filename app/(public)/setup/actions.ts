"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { createFirmSchema } from "@/lib/inputs/identity";
import { createFirm } from "@/lib/server/book/create-firm";
import { signIn } from "@/lib/server/firm/identity/sign-in";
import { publicAction } from "@/lib/server/web/http/action";

export const createFirmAction = publicAction(createFirmSchema, async (input) => {
  await createFirm(input);
  await signIn({ email: input.email, password: input.password }, await headers());
  redirect("/");
});
