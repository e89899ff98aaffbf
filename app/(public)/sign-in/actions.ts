"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { signInSchema } from "@/lib/inputs/accounts";
import { signIn, signOut } from "@/lib/server/accounts/sign-in";
import { publicAction } from "@/lib/server/http/action";

export const signInAction = publicAction(signInSchema, async (input) => {
  const { needsCode } = await signIn(input, await headers());
  redirect(needsCode ? "/sign-in/code" : "/");
});

export const signOutAction = publicAction(z.object({}), async () => {
  await signOut(await headers());
  redirect("/sign-in");
});
