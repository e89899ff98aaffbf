import type { Status } from "./attention";

/** What can outdate a signed report. */
export type ReportChange = "name" | "plan" | "facts" | "holdings";

/** Where a session with a recommendation stands. */
export interface SessionFacts {
  status: Status;
  isSuperseded: boolean;
  /** The mix keeps other sums than the holdings now give. */
  isLeftBehind: boolean;
  isReportOutdated: boolean;
  isUnsteady: boolean;
  /** The answers hang together, but may not have been meant. */
  isDoubtful: boolean;
  /** The mix is bolder than the plan can afford, and a safer one is allowed. */
  canHoldBack: boolean;
  /** The firm's rule on models bars a plain approval. */
  needsModel: boolean;
  /** A newer version of the market would move the mix. */
  hasReoptimisation: boolean;
  isReviewDue: boolean;
}

export type NextStep =
  | "closed"
  | "await_answers"
  | "superseded"
  | "rework"
  | "new_report"
  | "ask_more"
  | "check_answers"
  | "hold_back"
  | "choose_model"
  | "new_market"
  | "approve"
  | "yearly_review"
  | "hand_over";

/** The one thing to do next. Whatever would change the mix comes before signing it. */
export function nextStepOf(facts: SessionFacts): NextStep {
  const { status } = facts;
  if (status === "closed") return "closed";
  if (facts.isSuperseded) return "superseded";
  if (status !== "awaiting_review" && status !== "approved") return "await_answers";
  if (status === "approved") {
    if (facts.isReviewDue) return "yearly_review";
    if (facts.canHoldBack) return "hold_back";
    if (facts.hasReoptimisation) return "new_market";
    if (!facts.isReportOutdated) return "hand_over";
    return facts.isLeftBehind ? "rework" : "new_report";
  }
  if (facts.isLeftBehind) return "rework";
  if (facts.isUnsteady) return "ask_more";
  if (facts.isDoubtful) return "check_answers";
  if (facts.canHoldBack) return "hold_back";
  if (facts.needsModel) return "choose_model";
  return facts.hasReoptimisation ? "new_market" : "approve";
}
