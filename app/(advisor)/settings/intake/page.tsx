import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CopyField } from "@/components/ui/copy-field";
import { Card } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { sessionTermsSchema } from "@/lib/inputs/sessions";
import { usualTerms } from "@/lib/server/clients/sessions/usual-terms";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { getIntakeLink } from "@/lib/server/survey/intake/intake-link";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { IntakeForm } from "./intake-form";

export const metadata: Metadata = { title: "Self-service link" };

export default async function IntakePage(): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const [link, markets] = await Promise.all([getIntakeLink(actor), listMarkets(actor)]);
  const isOn = link?.enabled ?? false;
  const terms = sessionTermsSchema.parse(link ?? (await usualTerms(actor)));
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
      <Card
        title={
          <>
            Your self-service link{" "}
            <Badge tone={isOn ? "good" : "neutral"}>{isOn ? "On" : "Off"}</Badge>
          </>
        }
        lead="Put it on your website or in your email signature, and prospects can take the survey by themselves."
      >
        {link?.enabled && (
          <CopyField
            label="Public link"
            value={link.url}
            hint="It keeps this address if you switch it off and on again."
          />
        )}
        <IntakeForm terms={terms} markets={markets} isOn={isOn} />
      </Card>
      <Card title="What happens">
        <ol className="list-decimal space-y-2 pl-5 text-sm leading-relaxed">
          <li>A prospect gives their name, email and amount, and agrees to be contacted.</li>
          <li>They take the survey, and see a result marked as not yet reviewed.</li>
          <li>They appear on your dashboard as a new client, awaiting your review.</li>
        </ol>
        <p className="text-sm leading-relaxed text-muted">
          Nobody checks that the email is theirs. So Ballast sends nothing to it unless you ask, and
          never merges a prospect with an existing client.
        </p>
      </Card>
    </div>
  );
}
