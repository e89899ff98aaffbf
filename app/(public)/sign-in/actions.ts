"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { signInCodeSchema, signInSchema } from "@/lib/inputs/identity";
import { enterCode } from "@/lib/server/firm/identity/enter-code";
import { signIn, signOut } from "@/lib/server/firm/identity/sign-in";
import { publicAction } from "@/lib/server/web/http/action";

export const signInAction = publicAction(signInSchema, async (input) => {
  const { needsCode } = await signIn(input, await headers());
  redirect(needsCode ? "/sign-in/code" : "/");
});

export const enterCodeAction = publicAction(signInCodeSchema, async (input) => {
  await enterCode(input, await headers());
  redirect("/");
});

export const signOutAction = publicAction(z.object({}), async () => {
  await signOut(await headers());
  redirect("/sign-in");
});
