import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";
import { canSendEmail } from "@/lib/server/platform/email/queue-email";
import { RequestResetForm } from "./request-reset-form";

export const metadata: Metadata = { title: "Forgot your password?" };

export default function ForgotPasswordPage(): ReactNode {
  return (
    <NarrowPage title="Forgot your password?">
      {canSendEmail() ? (
        <RequestResetForm />
      ) : (
        <div className="space-y-3 text-sm leading-relaxed">
          <p>Ballast is not set up to send email here. Ask whoever looks after it to run:</p>
          <p className="rounded-lg bg-line/50 px-4 py-3">
            <code>ballast reset-password YOUR_EMAIL</code>
          </p>
          <p>It prints a link for you, which sets a new password.</p>
        </div>
      )}
      <p className="text-sm">
        <Link href="/sign-in" className="link">
          Back to sign in
        </Link>
      </p>
    </NarrowPage>
  );
}
