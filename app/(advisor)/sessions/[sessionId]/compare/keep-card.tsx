import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { isKeptOutdated } from "@/lib/advice/held/kept";
import type { Holding } from "@/lib/advice/holdings";
import { describeKeeping } from "@/lib/presentation/kept";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import { KeepForm } from "./keep-form";

export function KeepCard({
  detail,
  holdings,
}: {
  detail: Recommended;
  holdings: Holding[];
}): ReactNode {
  const { session, recommendation } = detail;
  const isKeeping = recommendation.scenarioSet.kept !== undefined;
  const companiesFirst = holdings
    .filter(({ value }) => value > 0)
    .sort((a, b) => Number(b.kind === "company") - Number(a.kind === "company"));
  if (!isUnderReview(session) || (companiesFirst.length === 0 && !isKeeping)) return null;
  const { outcome, warning } = describeKeeping(recommendation);
  const asSaved = companiesFirst.map(({ symbol, value }) => [symbol, value]);
  return (
    <Card
      title="Positions to keep"
      lead="Keep all or part of a position, such as an employer's stock or one with a large gain. Ballast counts its risk, and finds the best mix for the rest. The new mix needs your approval."
    >
      {outcome && <p className="max-w-3xl font-medium">{outcome}</p>}
      {warning && <Notice tone="caution">{warning}</Notice>}
      {isKeptOutdated(holdings, recommendation) && (
        <Notice tone="caution">
          What is kept has changed since this mix was worked out. Work it out again.
        </Notice>
      )}
      <KeepForm
        key={JSON.stringify([recommendation.id, asSaved])}
        sessionId={session.id}
        recommendationId={recommendation.id}
        holdings={companiesFirst}
        currency={session.currency}
        isKeeping={isKeeping}
      />
    </Card>
  );
}
