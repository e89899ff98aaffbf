import Link from "next/link";
import type { ReactNode } from "react";
import { Facts } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { NEEDED_IN } from "@/lib/advice/circumstances";
import { count, day, money } from "@/lib/locale/formats";
import { describePending } from "@/lib/presentation/goals";
import { levelAndBand } from "@/lib/presentation/risk";
import type { GoalSummary, GoalTerms } from "@/lib/server/clients/goals/list-goals";
import { MixSummary } from "./mix-summary";

function factsOf(
  { approved, holdings }: GoalSummary,
  { currency, purpose }: GoalTerms,
): [string, ReactNode][] {
  const facts: [string, ReactNode][] = [];
  if (approved) {
    const { sessionId, approvedAt, riskLevel } = approved;
    const link = (
      <Link href={`/sessions/${sessionId}`} className="link">
        {day(approvedAt)}
      </Link>
    );
    facts.push(["The mix's risk level", levelAndBand(riskLevel)], ["Mix approved", link]);
  }
  if (purpose) facts.push(["It is needed", NEEDED_IN[purpose.neededIn]]);
  const held =
    holdings && `${money(holdings.value, currency)} in ${count(holdings.count, "holding")}`;
  return [...facts, ["Holds", held ?? "Not recorded"]];
}

/** A goal's approved mix, what it holds, and what it waits for. */
export function GoalStanding({ goal, terms }: { goal: GoalSummary; terms: GoalTerms }): ReactNode {
  const { id, approved, pending, hasNewerAnswers } = goal;
  return (
    <>
      {pending && (
        <Notice tone={pending.status === "awaiting_review" ? "caution" : "neutral"}>
          {describePending(pending)}{" "}
          <Link href={`/sessions/${pending.id}`} className="link">
            Open the session
          </Link>
        </Notice>
      )}
      {hasNewerAnswers && (
        <Notice>
          There are newer answers than those behind this mix.{" "}
          <Link href={`/goals/${id}?step=profile`} className="link">
            Bring it up to date
          </Link>
        </Notice>
      )}
      {approved && <MixSummary lines={approved.lines} />}
      <Facts facts={factsOf(goal, terms)} />
    </>
  );
}
