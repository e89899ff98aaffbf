import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Card, PageHeader } from "@/components/ui/layout";
import { slug as slugSchema } from "@/lib/inputs/intake";
import type { PageProps } from "@/lib/server/http/page";
import { findIntake } from "@/lib/server/intake/find-intake";
import { ProspectForm } from "./prospect-form";

export const metadata: Metadata = { title: "Find your investment mix" };

export default async function StartPage({ params }: PageProps): Promise<ReactNode> {
  const { data: slug } = slugSchema.safeParse((await params).slug);
  const intake = slug && (await findIntake(slug));
  if (!intake) notFound();
  const { firmName, advisorName, consentText, link } = intake;
  return (
    <main className="mx-auto max-w-lg px-4 py-8 sm:py-16">
      <p className="mb-6 font-semibold text-accent">{firmName}</p>
      <PageHeader
        title="Find the mix of investments that suits you"
        lead={`Make about a dozen simple choices, and see a mix built from your answers. It takes about ten minutes, and ${advisorName} will review the result.`}
      />
      <Card>
        <ProspectForm slug={slug} currency={link.currency} consentText={consentText} />
      </Card>
    </main>
  );
}
