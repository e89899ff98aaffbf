import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card, EmptyState, FinePrint } from "@/components/ui/layout";
import { allocationLines } from "@/lib/advice/allocation";
import { baseOf } from "@/lib/advice/held/kept";
import { assetBounds } from "@/lib/portfolio/constraints";
import { HYPOTHETICAL } from "@/lib/presentation/outlook";
import { nextReviewAfter } from "@/lib/server/advice/review/next-review";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import type { PageProps } from "@/lib/server/web/http/page";
import { CurrencyWarning } from "../currency-warning";
import { loadRecommended } from "../load-session";
import { BoundsForm } from "./bounds-form";
import { OverrideForm } from "./override-form";

export const metadata: Metadata = { title: "Adjust" };

export default async function AdjustPage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const { session, scenarioSet, recommendation } = detail;
  if (!isUnderReview(session)) {
    return (
      <EmptyState
        title="Nothing to adjust just now"
        lead="This session is closed or superseded, or is waiting for further answers."
      />
    );
  }
  const { assets } = scenarioSet.market;
  const seen = { sessionId: session.id, recommendationId: recommendation.id };
  const bounds = baseOf(scenarioSet).market.assets.map((asset, i) => {
    const { lower, upper } = assetBounds(recommendation.findings.constraints, i);
    return { asset, min: lower, max: upper };
  });
  const weights = allocationLines(assets, recommendation.weights, session.amount).map(
    ({ asset, share }) => ({ asset, weight: share }),
  );
  return (
    <div key={recommendation.id} className="space-y-4">
      <CurrencyWarning detail={detail} />
      <Card
        title="Change the bounds"
        lead="Ballast finds the best mix for this client within them. The loss that they can bear still holds."
      >
        <BoundsForm {...seen} bounds={bounds} />
      </Card>
      <Card
        title="Or choose the mix yourself"
        lead="An override is approved as you save it. The report gives your reason, and any limit that the mix breaks."
      >
        <OverrideForm {...seen} weights={weights} nextReviewOn={nextReviewAfter(session)} />
      </Card>
      <FinePrint>{HYPOTHETICAL}</FinePrint>
    </div>
  );
}
