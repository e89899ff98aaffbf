import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Branded, FirmFooter } from "@/components/firm/branded";
import { FirmMark } from "@/components/firm/firm-mark";
import { Card, Facts } from "@/components/ui/layout";
import { moment, money, percent } from "@/lib/locale/formats";
import { getFirmSettings, type FirmSettings } from "@/lib/server/firm/firm-settings";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { BrandingForm } from "./branding-form";
import { LogoPicker } from "./logo-picker";
import { RegionForm } from "./region-form";

export const metadata: Metadata = { title: "Your firm" };

const OWNER_ONLY = "Only the firm's owner can change these.";

function Preview(firm: FirmSettings): ReactNode {
  return (
    <Branded colour={firm.colour}>
      <div className="rounded-lg border border-line bg-paper p-4">
        <FirmMark {...firm} />
        <div className="mt-3 h-1.5 rounded-full bg-accent" />
        <FirmFooter {...firm} />
      </div>
    </Branded>
  );
}

export default async function FirmPage(): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const firm = await getFirmSettings(actor);
  const { colour, contact, disclosure, adviceFee, locale, timeZone, paper } = firm;
  const isOwner = actor.role === "owner";
  const zones = [...new Set(["UTC", ...[timeZone, ...Intl.supportedValuesOf("timeZone")].sort()])];
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
      <Card
        title="What clients see"
        lead={
          isOwner
            ? "On the report, the survey and emails. Reports already approved stay as they are."
            : OWNER_ONLY
        }
      >
        <Preview {...firm} />
        {isOwner ? (
          <>
            <LogoPicker hasLogo={firm.logo !== null} />
            <BrandingForm {...{ colour, contact, disclosure, adviceFee }} />
          </>
        ) : (
          <Facts
            facts={[["Usual fee a year", adviceFee === null ? "Not set" : percent(adviceFee, 2)]]}
          />
        )}
      </Card>
      <Card title="Region" lead={isOwner ? "For screens, emails and reports." : OWNER_ONLY}>
        <Facts
          facts={[
            ["It is now", moment(new Date())],
            ["Figures look like", `${money(250_000, "EUR")} and ${percent(0.125)}`],
            ["Reports are on", `${paper} paper`],
          ]}
        />
        {isOwner && <RegionForm {...{ locale, timeZone, paper, zones }} />}
      </Card>
    </div>
  );
}
