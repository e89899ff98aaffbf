import type { ReactNode } from "react";
import { Result } from "@/components/result/result";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { day } from "@/lib/locale/formats";
import type { ResultStep } from "@/lib/presentation/survey-state";
import { Screen } from "./screen";

const OVERTAKEN = {
  new_answers:
    "Your newer answers are saved, and await review. Until then, this is the mix that was approved before them.",
  later_session:
    "This is no longer your advisor's recommendation. Ask them for a link to the current one.",
};

interface ResultScreenProps {
  step: ResultStep;
  advisorName: string;
  onAcknowledge: () => void;
}

export function ResultScreen({
  step: { result, goal, approval, overtakenBy },
  advisorName,
  onAcknowledge,
}: ResultScreenProps): ReactNode {
  return (
    <Screen title={result.shared ? "Your shared mix" : "Your mix"}>
      {approval ? (
        <Notice tone="good">
          Approved by {approval.advisorName} on {day(approval.approvedAt)}.
          {approval.acknowledgedAt && ` You acknowledged it on ${day(approval.acknowledgedAt)}.`}
        </Notice>
      ) : (
        <Notice tone="caution">
          <strong className="font-semibold">Not yet reviewed.</strong> This is not advice until{" "}
          {advisorName} has gone through it with you.
        </Notice>
      )}
      {overtakenBy && <Notice tone="caution">{OVERTAKEN[overtakenBy]}</Notice>}
      <Result result={result} goal={goal} />
      {approval && !overtakenBy && !approval.acknowledgedAt && (
        <Button className="w-full" onClick={onAcknowledge}>
          I have read this recommendation
        </Button>
      )}
    </Screen>
  );
}
