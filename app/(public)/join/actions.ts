"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { joinFirmSchema } from "@/lib/inputs/accounts";
import { joinFirm } from "@/lib/server/accounts/join-firm";
import { signIn } from "@/lib/server/accounts/sign-in";
import { publicAction } from "@/lib/server/http/action";

export const joinFirmAction = publicAction(joinFirmSchema, async (input) => {
  const { email } = await joinFirm(input);
  await signIn({ email, password: input.password }, await headers());
  redirect("/");
});
