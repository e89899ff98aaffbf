import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { findConcerns } from "@/lib/server/advice/review/find-concerns";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { listApprovals } from "@/lib/server/advice/review/list-approvals";
import { nextReviewAfter } from "@/lib/server/advice/review/next-review";
import { loadShownFacts } from "@/lib/server/clients/facts";
import { ApproveForm } from "./forms";

/** The form that approves, under what the advisor must have seen first. */
export async function Signing({
  detail,
  label,
}: {
  detail: Recommended;
  label?: string;
}): Promise<ReactNode> {
  const { session, respondents, recommendation } = detail;
  const [concerns, approvals, facts] = await Promise.all([
    findConcerns(detail),
    listApprovals(session, { sessionId: session.id }),
    Promise.all(respondents.map((one) => loadShownFacts(one.session))),
  ]);
  const last = approvals.find(({ recommendationId }) => recommendationId === recommendation.id);
  const needsReason = concerns.length > 0 && !last?.overrideReason;
  const restrictions = facts.flat().filter(({ topic }) => topic === "restrictions");
  return (
    <div className="w-full max-w-xl space-y-4">
      {needsReason && <Notice tone="caution">This mix needs a reason. {concerns.join(" ")}</Notice>}
      {restrictions.length > 0 && (
        <Notice>
          Check the mix against their{" "}
          <Link href={`/clients/${session.clientId}/facts`} className="link">
            restrictions
          </Link>
          , which Ballast does not apply: {restrictions.map(({ value }) => `“${value}”`).join(" ")}
        </Notice>
      )}
      <ApproveForm
        key={recommendation.id}
        {...{ label, needsReason }}
        sessionId={session.id}
        recommendationId={recommendation.id}
        nextReviewOn={nextReviewAfter(session)}
        reason={last?.reason ?? ""}
      />
    </div>
  );
}
