import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AnswerCard, MixesCard, PictureCard } from "@/components/plan/plan-figures";
import { holdsDraft } from "@/lib/advice/session-role";
import { assessSaved, pictureWithoutPlan } from "@/lib/server/advice/plans/assess-plan";
import { blankPlan } from "@/lib/server/advice/plans/blank-plan";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { CurrencyWarning } from "../currency-warning";
import { loadRecommended } from "../load-session";
import { AffordNotice } from "./afford-notice";
import { PlanEditor } from "./plan-editor";

export const metadata: Metadata = { title: "Plan" };

export default async function PlanPage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const actor = await requireAdvisor();
  const { session } = detail;
  const saved = await assessSaved(actor, detail);
  const picture = saved ?? (await pictureWithoutPlan(actor, detail));
  if (session.status === "closed") {
    return (
      <div className="space-y-4">
        <CurrencyWarning detail={detail} />
        {saved && <AnswerCard plan={saved} />}
        <PictureCard picture={picture} />
        {saved && <MixesCard plan={saved} />}
      </div>
    );
  }
  return (
    <div className="space-y-4">
      <CurrencyWarning detail={detail} />
      <AffordNotice detail={detail} />
      <PlanEditor
        key={saved ? "saved" : "blank"}
        sessionId={session.id}
        recommendationId={detail.recommendation.id}
        version={session.goal.planVersion}
        isApproved={!holdsDraft(session)}
        saved={saved}
        picture={picture}
        blank={await blankPlan(detail)}
      />
    </div>
  );
}
