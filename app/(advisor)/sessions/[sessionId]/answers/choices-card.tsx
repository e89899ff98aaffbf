import type { ReactNode } from "react";
import { AnswerCard } from "@/components/survey/answer-card";
import { ActionButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { isPooled } from "@/lib/advice/pooled";
import type { Finding } from "@/lib/advice/recommendation";
import { describeOrigin, isWithdrawn, numberSteps } from "@/lib/presentation/answers";
import type { Respondent } from "@/lib/server/clients/sessions/get-session";
import { withdrawStatementAction } from "../actions";

export function ChoicesCard({
  respondent: { session, steps },
  finding,
}: {
  respondent: Respondent;
  finding?: Finding;
}): ReactNode {
  const pooled = finding !== undefined && isPooled(finding);
  const hasConflicts = finding !== undefined && finding.calibration.inconsistency > 0;
  return (
    <Card
      title="Their choices"
      lead={
        pooled &&
        "A slip is an answer that goes against what all the answers say together. Most choices are close calls, so about one in four is usual. Slips still inform the profile, but the mix is not held to them."
      }
    >
      <ol className="space-y-6">
        {numberSteps(steps).map((step, index) => {
          const { number, question } = step;
          const isStatement = question.purpose === "advisor";
          if (isWithdrawn(step)) {
            return (
              <li key={number} className="text-sm text-muted">
                Choice {number} was entered by an advisor, and withdrawn.
              </li>
            );
          }
          return (
            <li key={number}>
              <AnswerCard step={step} amount={session.amount} currency={session.currency}>
                {describeOrigin(question) && <Badge>{describeOrigin(question)}</Badge>}
                {pooled && finding.profile?.slips.includes(index) && <Badge>Taken as a slip</Badge>}
                {!pooled && finding?.restsOn.includes(index) && (
                  <Badge tone="good">The result rests on this</Badge>
                )}
                {hasConflicts && finding.review.conflicts.includes(index) && (
                  <Badge tone="error">Conflicts with other answers</Badge>
                )}
                {finding?.review.gambles.includes(index) && (
                  <Badge tone="caution">Risk for no reward</Badge>
                )}
                {isStatement && session.status !== "closed" && (
                  <ActionButton
                    action={withdrawStatementAction}
                    input={{ sessionId: session.id, number }}
                    variant="quiet"
                  >
                    Withdraw
                  </ActionButton>
                )}
              </AnswerCard>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
