import type { ReactNode } from "react";
import { discardDraftAction } from "@/app/(advisor)/goals/actions";
import { ActionButton } from "@/components/ui/action-button";
import { holdsDraft } from "@/lib/advice/session-role";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { reworkAction } from "../actions";

/** Nothing unless the mix on screen is a draft, and there is an approved one to go back to. */
export function DiscardButton({ detail }: { detail: Recommended }): ReactNode {
  const { session, recommendation } = detail;
  if (!holdsDraft(session) || !session.goal.approvalId) return null;
  return (
    <ActionButton
      action={discardDraftAction}
      input={{ goalId: session.goalId, recommendationId: recommendation.id }}
      variant="quiet"
      confirm="Discard this draft, and go back to the approved mix? The client's answers are kept."
    >
      Discard the draft
    </ActionButton>
  );
}

export function ReworkButton({ detail }: { detail: Recommended }): ReactNode {
  const input = { sessionId: detail.session.id, recommendationId: detail.recommendation.id };
  return (
    <ActionButton action={reworkAction} input={input} variant="primary">
      Work the mix out again
    </ActionButton>
  );
}
