import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";
import { hasAccounts } from "@/lib/server/accounts/first-account";
import { SignInForm } from "./sign-in-form";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(): Promise<ReactNode> {
  if (!(await hasAccounts())) redirect("/setup");
  return (
    <NarrowPage title="Sign in">
      <SignInForm />
    </NarrowPage>
  );
}
