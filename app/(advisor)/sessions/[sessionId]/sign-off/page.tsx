import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { TrialResult } from "@/components/review/trial-result";
import { buttonClass } from "@/components/ui/button";
import { Card, Disclosure, EmptyState, FinePrint } from "@/components/ui/layout";
import { HYPOTHETICAL } from "@/lib/presentation/outlook";
import { takeStop } from "@/lib/server/advice/meeting/take-stop";
import { nextReviewAfter } from "@/lib/server/advice/review/next-review";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { loadRecommended } from "../load-session";
import { ReasonForm, UseModelButton } from "./forms";

export const metadata: Metadata = { title: "Sign-off" };

/** Where a stop of the client's slider is signed off. */
export default async function SignOffPage({ params, searchParams }: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const { session, recommendation } = detail;
  const { stop, recommendation: seen } = await searchParams;
  const isStale = seen !== recommendation.id;
  if (!isUnderReview(session) || typeof stop !== "string" || (stop === "proposed" && !isStale))
    redirect(`/sessions/${session.id}`);
  const taken = isStale ? null : await takeStop(await requireAdvisor(), detail, stop);
  if (!taken) {
    return (
      <EmptyState
        title="The proposal has changed since that mix was picked"
        actions={
          <a href={`/meeting/${session.id}`} className={buttonClass("primary")}>
            Pick again
          </a>
        }
      />
    );
  }
  const { comparison, weights, modelId } = taken;
  const reviewed = { sessionId: session.id, recommendationId: recommendation.id };
  const form = (
    <ReasonForm {...reviewed} weights={weights} nextReviewOn={nextReviewAfter(session)} />
  );
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
      <Card title="The mix that they picked">
        <TrialResult data={comparison} busy={false} />
        <FinePrint>{HYPOTHETICAL}</FinePrint>
      </Card>
      {modelId ? (
        <Card title="Sign-off" lead="It is one of your models, so you can approve it as usual.">
          <UseModelButton {...reviewed} modelId={modelId} />
          {session.client.isHousehold && (
            <Disclosure summary="If a veto rules it out">{form}</Disclosure>
          )}
        </Card>
      ) : (
        <Card title="Sign-off" lead="This is not the mix that you proposed, so it needs a reason.">
          {form}
        </Card>
      )}
    </div>
  );
}
