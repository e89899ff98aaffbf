import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Branded, FirmFooter } from "@/components/firm/branded";
import { FirmMark } from "@/components/firm/firm-mark";
import { FirmConventions } from "@/components/ui/firm-conventions";
import { Card, PageHeader } from "@/components/ui/layout";
import { slug as slugSchema } from "@/lib/inputs/intake";
import { getFirmSettings } from "@/lib/server/firm/firm-settings";
import { findIntake } from "@/lib/server/survey/intake/find-intake";
import type { PageProps } from "@/lib/server/web/http/page";
import { ProspectForm } from "./prospect-form";

export const metadata: Metadata = { title: "Find your investment mix" };

export default async function StartPage({ params }: PageProps): Promise<ReactNode> {
  const { data: slug } = slugSchema.safeParse((await params).slug);
  const intake = slug && (await findIntake(slug));
  if (!intake) notFound();
  const { advisorName, consentText, holdsMix, link } = intake;
  const firm = await getFirmSettings(link);
  return (
    <FirmConventions locale={firm.locale} timeZone={firm.timeZone}>
      <Branded colour={firm.colour}>
        <main className="mx-auto max-w-lg px-4 py-8 sm:py-16">
          <div className="mb-6 text-accent">
            <FirmMark {...firm} />
          </div>
          <PageHeader
            title="Find the mix of investments that suits you"
            lead={`Make about a dozen simple choices, and see ${holdsMix ? "your risk level" : "a mix built from your answers"}. It takes about five minutes, and ${advisorName} will then ${holdsMix ? "propose a mix" : "review the result"}.`}
          />
          <Card>
            <ProspectForm slug={slug} currency={link.currency} consentText={consentText} />
          </Card>
          <FirmFooter {...firm} />
        </main>
      </Branded>
    </FirmConventions>
  );
}
