"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { joinFirmSchema } from "@/lib/inputs/identity";
import { joinFirm } from "@/lib/server/firm/identity/join-firm";
import { signIn } from "@/lib/server/firm/identity/sign-in";
import { publicAction } from "@/lib/server/web/http/action";

export const joinFirmAction = publicAction(joinFirmSchema, async (input) => {
  const { email } = await joinFirm(input);
  await signIn({ email, password: input.password }, await headers());
  redirect("/");
});
