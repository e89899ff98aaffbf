import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";
import { token as tokenSchema } from "@/lib/inputs/fields";
import { findInvitation } from "@/lib/server/firm/identity/invitations";
import type { PageProps } from "@/lib/server/web/http/page";
import { JoinForm } from "./join-form";

export const metadata: Metadata = { title: "Join your firm" };

export default async function JoinPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { data: token } = tokenSchema.safeParse((await searchParams).token);
  const invitation = token && (await findInvitation(token));
  if (!invitation) {
    return (
      <NarrowPage
        title="This invitation no longer works"
        lead={
          <>
            If you have already joined,{" "}
            <Link href="/sign-in" className="link">
              sign in
            </Link>
            . Otherwise ask your firm&apos;s owner for a new one.
          </>
        }
      />
    );
  }
  return (
    <NarrowPage title={`Join ${invitation.firmName}`} lead="You have been invited as an advisor.">
      <JoinForm token={token} email={invitation.email} />
    </NarrowPage>
  );
}
