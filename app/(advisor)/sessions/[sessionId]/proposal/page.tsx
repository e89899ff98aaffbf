import type { Metadata } from "next";
import type { ReactNode } from "react";
import { sessionNotes } from "@/lib/presentation/advisor-notes";
import { namesIn } from "@/lib/server/advice/review/find-reviewed";
import type { PageProps } from "@/lib/server/web/http/page";
import { ApprovalCard } from "../approval/approval-card";
import { CloseButton } from "../close-button";
import { loadRecommended } from "../load-session";
import { NoteList } from "../note-list";
import { AffordNotice } from "../plan/afford-notice";
import { RecommendationCards } from "./recommendation-cards";

export const metadata: Metadata = { title: "Proposal" };

export default async function ProposalPage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const { session, respondents, recommendation } = detail;
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
      <div className="min-w-0 space-y-4">
        <RecommendationCards recommendation={recommendation} respondents={respondents} />
      </div>
      <div className="min-w-0 space-y-4">
        <AffordNotice detail={detail} />
        <NoteList notes={sessionNotes(recommendation, namesIn(detail))} />
        <ApprovalCard detail={detail} />
        <CloseButton session={session} />
      </div>
    </div>
  );
}
