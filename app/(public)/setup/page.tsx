import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";
import { token as tokenSchema } from "@/lib/inputs/fields";
import type { PageProps } from "@/lib/server/web/http/page";
import { SetupForm } from "./setup-form";

export const metadata: Metadata = { title: "Create your firm" };

export default async function SetupPage({ searchParams }: PageProps): Promise<ReactNode> {
  const token = tokenSchema.safeParse((await searchParams).token);
  if (!token.success) {
    return (
      <NarrowPage
        title="Use the link in your terminal"
        lead="Ballast printed a one-time link when it started. It creates the first account, so that nobody else can."
      />
    );
  }
  return (
    <NarrowPage
      title="Create your firm"
      lead="You will be its owner, and can invite other advisors later."
    >
      <SetupForm token={token.data} />
    </NarrowPage>
  );
}
