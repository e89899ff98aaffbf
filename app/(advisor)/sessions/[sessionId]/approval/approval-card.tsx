import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card, Disclosure, Facts, FinePrint } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { isSuperseded } from "@/lib/advice/session-role";
import { isoDay } from "@/lib/format/dates";
import { day, moment } from "@/lib/locale/formats";
import {
  describeApproving,
  describeMissingLinks,
  describeOutdatedReport,
  LEFT_BEHIND,
} from "@/lib/presentation/sign-off";
import { readersIn, type Recommended } from "@/lib/server/advice/review/find-reviewed";
import { listApprovals, type ApprovalEntry } from "@/lib/server/advice/review/list-approvals";
import { modelRefusal } from "@/lib/server/advice/review/model-refusal";
import { usualNextReview } from "@/lib/server/advice/review/next-review";
import { changesSinceReport, isLeftBehind } from "@/lib/server/advice/review/outdated";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { DiscardButton, ReworkButton } from "./draft-buttons";
import { NextReviewForm } from "./forms";
import { policyOf, ReportLinks, reportOf } from "./report-links";
import { Signing } from "./signing";

function Approved({
  approval,
  detail,
}: {
  approval: ApprovalEntry;
  detail: Recommended;
}): ReactNode {
  const { id: clientId, nextReviewOn } = detail.session.client;
  const acknowledgements = detail.respondents.map(({ session }): [string, string] => {
    const given = approval.acknowledgedBy.find(({ sessionId }) => sessionId === session.id);
    return [`Acknowledged by ${session.client.name}`, given ? day(given.createdAt) : "Not yet"];
  });
  return (
    <>
      <ReportLinks approval={approval} />
      {approval.reports.every(({ isReissue }) => isReissue) && (
        <FinePrint>
          This was approved before Ballast stored its reports, so the report is a reissue with the
          same figures.
        </FinePrint>
      )}
      <Facts
        facts={[
          ["Approved by", approval.advisorName],
          ["On", moment(approval.createdAt)],
          ...acknowledgements,
          ["Next review", nextReviewOn ? day(nextReviewOn) : "Not set"],
        ]}
      />
      {approval.overrideReason && (
        <p className="text-sm leading-relaxed whitespace-pre-line">
          <span className="text-muted">Reason for the override:</span> {approval.overrideReason}
        </p>
      )}
      {approval.reason && (
        <p className="text-sm leading-relaxed whitespace-pre-line">
          <span className="text-muted">The advisor&apos;s words:</span> {approval.reason}
        </p>
      )}
      <Disclosure summary="Move the next review">
        <NextReviewForm
          clientId={clientId}
          nextReviewOn={nextReviewOn ? isoDay(nextReviewOn) : usualNextReview()}
        />
      </Disclosure>
    </>
  );
}

function describeStage(detail: Recommended): string | undefined {
  const { status, goal } = detail.session;
  if (isSuperseded(detail.session)) return "This session has been superseded.";
  if (status === "approved") return describeMissingLinks(readersIn(detail)) ?? undefined;
  if (status === "closed") return undefined;
  if (status !== "awaiting_review") return "You can approve once the further answers are in.";
  return describeApproving(readersIn(detail), goal.approvalId !== null);
}

export async function ApprovalCard({ detail }: { detail: Recommended }): Promise<ReactNode> {
  const { session, recommendation } = detail;
  const approvals = await listApprovals(await requireAdvisor(), { sessionId: session.id });
  const current = approvals.find(
    ({ id }) => id === session.goal.approvalId && session.status === "approved",
  );
  const earlier = approvals.filter((approval) => approval !== current);
  if (session.status === "closed" && earlier.length === 0) return null;
  const changes = current ? await changesSinceReport(session) : [];
  const isAwaited = isUnderReview(session) && (!current || changes.length > 0);
  const isBehind = isAwaited && (await isLeftBehind(session, recommendation));
  const refusal =
    isAwaited &&
    !isBehind &&
    !current?.overrideReason &&
    (await modelRefusal(await requireAdvisor(), recommendation));
  return (
    <Card title="Sign-off" lead={describeStage(detail)}>
      {current && <Approved approval={current} detail={detail} />}
      {changes.length > 0 && (
        <Notice tone="caution">
          This report is out of date. {describeOutdatedReport(changes)}
        </Notice>
      )}
      {isBehind && (
        <>
          <Notice tone="caution">{LEFT_BEHIND}</Notice>
          <ReworkButton detail={detail} />
        </>
      )}
      {refusal && (
        <>
          <Notice tone="caution">{refusal}</Notice>
          <div className="flex flex-wrap gap-3">
            <ButtonLink href={`/sessions/${session.id}/compare`}>Compare models</ButtonLink>
            <ButtonLink variant="quiet" href={`/sessions/${session.id}/adjust`}>
              Adjust or override
            </ButtonLink>
          </div>
        </>
      )}
      {isAwaited && !isBehind && !refusal && (
        <Signing detail={detail} label={current && "Sign a new report"} />
      )}
      <DiscardButton detail={detail} />
      {earlier.length > 0 && (
        <Disclosure summary="Earlier reports">
          {earlier.map((approval) => (
            <p key={approval.id}>
              <a href={reportOf(approval)} download className="link">
                {moment(approval.createdAt)}
              </a>
              {approval.policy && (
                <>
                  , with its{" "}
                  <a href={policyOf(approval)} download className="link">
                    policy statement
                  </a>
                </>
              )}
              , approved by {approval.advisorName}
              {approval.id === session.goal.approvalId && ". This is the approved mix."}
            </p>
          ))}
        </Disclosure>
      )}
    </Card>
  );
}
