import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";
import { Notice } from "@/components/ui/notice";
import { hasAccounts } from "@/lib/server/firm/identity/first-account";
import type { PageProps } from "@/lib/server/web/http/page";
import { SignInForm } from "./sign-in-form";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  if (!(await hasAccounts())) redirect("/setup");
  return (
    <NarrowPage title="Sign in">
      {(await searchParams).password === "reset" && (
        <Notice tone="good">Your password has been changed. Sign in with the new one.</Notice>
      )}
      <SignInForm />
    </NarrowPage>
  );
}
