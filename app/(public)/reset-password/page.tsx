import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";
import { token as tokenSchema } from "@/lib/inputs/fields";
import { findResetAdvisor } from "@/lib/server/firm/identity/password-reset-link";
import type { PageProps } from "@/lib/server/web/http/page";
import { ResetPasswordForm } from "./reset-password-form";

export const metadata: Metadata = { title: "Set a new password" };

export default async function ResetPasswordPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { data: token } = tokenSchema.safeParse((await searchParams).token);
  const advisor = token && (await findResetAdvisor(token));
  if (!advisor) {
    return (
      <NarrowPage
        title="This link no longer works"
        lead={
          <>
            It has been used or has expired. You can{" "}
            <Link href="/forgot-password" className="link">
              ask for a new one
            </Link>
            .
          </>
        }
      />
    );
  }
  return (
    <NarrowPage title="Set a new password" lead="This signs you out everywhere.">
      <ResetPasswordForm token={token} email={advisor.email} />
    </NarrowPage>
  );
}
