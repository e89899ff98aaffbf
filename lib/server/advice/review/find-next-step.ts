import { flagsOf, seemsCareless } from "@/lib/advice/flags";
import { NOTICEABLE_MOVE } from "@/lib/advice/mix";
import { nextStepOf, type NextStep, type ReportChange } from "@/lib/advice/next-step";
import { isSuperseded } from "@/lib/advice/session-role";
import { findDateMisfit, type DateMisfit } from "@/lib/server/advice/plans/date-misfit";
import { findOpenReoptimisation } from "@/lib/server/advice/reoptimisation/adopt-reoptimisation";
import { today } from "@/lib/server/firm/today";
import type { Actor } from "@/lib/server/platform/actor";
import type { Recommended } from "./find-reviewed";
import { listApprovals, type ApprovalEntry } from "./list-approvals";
import { modelRefusal } from "./model-refusal";
import { changesSinceReport, isLeftBehind } from "./outdated";

/** The next step, with what it takes to explain it. */
export interface ExplainedStep {
  step: NextStep;
  misfit: DateMisfit | null;
  refusal: string | null;
  reoptimisation: { moved: number; version: number } | null;
  reportChanges: ReportChange[];
  /** The latest, which may be of an earlier mix. */
  approval: ApprovalEntry | undefined;
}

export async function findNextStep(actor: Actor, detail: Recommended): Promise<ExplainedStep> {
  const { session, recommendation } = detail;
  const [misfit, refusal, reoptimisation, approvals, reportChanges, isBehind] = await Promise.all([
    findDateMisfit(detail),
    modelRefusal(actor, recommendation),
    findOpenReoptimisation(session, recommendation.id),
    listApprovals(actor, { sessionId: session.id }),
    changesSinceReport(session),
    isLeftBehind(session, recommendation),
  ]);
  const { nextReviewOn } = session.client;
  // An advisor who approved an override has already weighed its limits.
  const isDeliberate = recommendation.origin === "override";
  // A further goal rests on answers that were weighed when they were given.
  const answered = session.basis === "profile" ? [] : recommendation.findings.people;
  const step = nextStepOf({
    status: session.status,
    isSuperseded: isSuperseded(session),
    isLeftBehind: isBehind,
    isReportOutdated: reportChanges.length > 0,
    isUnsteady: answered.some(({ profile }) => profile?.steadiness === "unsteady"),
    isDoubtful: answered.some((person) => seemsCareless(flagsOf(person, recommendation))),
    canHoldBack: misfit?.kind === "too_bold" && !isDeliberate,
    needsModel: refusal !== null,
    hasReoptimisation: reoptimisation !== null && reoptimisation.moved >= NOTICEABLE_MOVE,
    isReviewDue: nextReviewOn !== null && nextReviewOn <= today(),
  });
  return { step, misfit, refusal, reoptimisation, reportChanges, approval: approvals.at(0) };
}
