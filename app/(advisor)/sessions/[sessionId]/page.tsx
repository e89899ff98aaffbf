import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { HistoryWarnings } from "@/components/result/history-warnings";
import { Notice } from "@/components/ui/notice";
import { isSuperseded } from "@/lib/advice/session-role";
import type { SessionDetail } from "@/lib/server/clients/sessions/get-session";
import type { PageProps } from "@/lib/server/web/http/page";
import { CloseButton } from "./close-button";
import { CurrencyWarning } from "./currency-warning";
import { FollowAnswers } from "./follow-answers";
import { loadSession } from "./load-session";
import { FourAnswers } from "./overview/four-answers";
import { NextStepCard } from "./overview/next-step-card";
import { RespondentCard } from "./respondent-card";

export const metadata: Metadata = { title: "Session" };

function BeforeTheAnswers(detail: SessionDetail): ReactNode {
  const { session, scenarioSet, respondents } = detail;
  if (session.status === "closed")
    return <Notice>This session is closed, and its links no longer work.</Notice>;
  return (
    <div className="max-w-3xl space-y-4">
      {isSuperseded(session) && (
        <Notice tone="caution">
          A later session has superseded this one. Its link still works, but the client needs only
          the later one.{" "}
          <Link href={`/goals/${session.goalId}`} className="link">
            Open the goal
          </Link>
        </Notice>
      )}
      {session.status === "answered" && (
        <Notice>The answers are in, and the recommendation is being worked out.</Notice>
      )}
      <CurrencyWarning detail={detail} />
      <HistoryWarnings warnings={scenarioSet.warnings} />
      {respondents.map((respondent) => (
        <RespondentCard key={respondent.session.id} respondent={respondent} />
      ))}
      <CloseButton session={session} />
    </div>
  );
}

export default async function SessionPage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadSession(params);
  const { recommendation } = detail;
  return (
    <>
      <FollowAnswers {...detail} />
      {recommendation ? (
        // The page's own margin gives way, so that all this fits a laptop's screen.
        <div className="-mt-2 space-y-3 lg:-mb-8">
          <FourAnswers detail={{ ...detail, recommendation }} />
          <NextStepCard detail={{ ...detail, recommendation }} />
        </div>
      ) : (
        <BeforeTheAnswers {...detail} />
      )}
    </>
  );
}
