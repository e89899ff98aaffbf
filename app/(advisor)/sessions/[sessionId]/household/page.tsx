import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { TradeOffChart } from "@/components/charts/trade-off-chart";
import { ComparisonTable } from "@/components/review/comparison-table";
import { Card, Disclosure, FinePrint } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { worthExplained } from "@/lib/presentation/comparison";
import { describeSettlement, describeVetoes } from "@/lib/presentation/household";
import { HYPOTHETICAL } from "@/lib/presentation/outlook";
import { getSettlement } from "@/lib/server/advice/drafts/partner-terms";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import type { PageProps } from "@/lib/server/web/http/page";
import { CurrencyWarning } from "../currency-warning";
import { loadRecommended } from "../load-session";
import { RiskRanges } from "./risk-ranges";
import { TermsForm } from "./terms-form";

export const metadata: Metadata = { title: "Compromise" };

export default async function HouseholdPage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const { session, recommendation } = detail;
  if (!session.client.isHousehold) notFound();
  const { settlement, comparison, terms } = await getSettlement(detail);
  const { people: names, currency } = comparison;
  return (
    <div className="space-y-4">
      <CurrencyWarning detail={detail} />
      {settlement.vetoesConflict && (
        <Notice tone="error">{describeVetoes(names)} The compromise below ignores them.</Notice>
      )}
      {recommendation.origin === "override" && (
        <Notice>This is the calculated compromise. The approved mix was chosen by hand.</Notice>
      )}
      {recommendation.findings.model && (
        <Notice>
          This is the calculated compromise. The recommendation is the model{" "}
          {recommendation.findings.model.name}, and a say or a veto counts in choosing a model too.
        </Notice>
      )}
      <Card
        title="Where the two meet"
        lead="Every mix here keeps within the smaller of the losses that they can bear."
      >
        <p className="max-w-3xl font-medium">{describeSettlement(settlement, names, currency)}</p>
        <ComparisonTable comparison={comparison} isBrief />
        <FinePrint>
          {worthExplained(comparison)} {HYPOTHETICAL}
        </FinePrint>
        <Disclosure summary="The range of risk">
          <RiskRanges settlement={settlement} names={names} currency={currency} />
        </Disclosure>
      </Card>
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Card title="The trade-off">
          <TradeOffChart settlement={settlement} names={names} currency={currency} />
        </Card>
        {isUnderReview(session) && (
          <Card
            title="The terms"
            lead="A larger say pulls the compromise toward that partner. A veto rules out any mix that feels worse to them than an extra fee of that size."
          >
            <TermsForm
              key={recommendation.id}
              names={names}
              currency={currency}
              defaults={{ sessionId: session.id, recommendationId: recommendation.id, terms }}
            />
          </Card>
        )}
      </div>
    </div>
  );
}
