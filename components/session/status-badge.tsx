import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/notice";
import { holdsDraft, stageOf, STAGES, type SessionInGoal } from "@/lib/advice/session-role";

const TONES: Partial<Record<keyof typeof STAGES, Tone>> = {
  awaiting_review: "caution",
  approved: "good",
};

export function StatusBadge({ session }: { session: SessionInGoal }): ReactNode {
  const stage = stageOf(session);
  return (
    <span className="inline-flex flex-wrap gap-1">
      <Badge tone={TONES[stage]}>{STAGES[stage]}</Badge>
      {stage === "approved" && holdsDraft(session) && <Badge tone="caution">New draft</Badge>}
    </span>
  );
}
