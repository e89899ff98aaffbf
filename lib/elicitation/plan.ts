import type { Vector } from "@/lib/risk/vector";
import type { Axioms } from "@/lib/robust/preferences";
import type { KindOfYear } from "./kinds-of-year";
import type { Option } from "./question";

export type Lottery = Exclude<Option, { sure: number }>;

/** Raised whenever a stored plan no longer fits the code, as when the panel's attitudes change. */
export const SURVEY_PLAN_VERSION = 3;

/** A portfolio that some client might be given. All figures are returns, not money. */
export interface Candidate {
  /** A short lottery that every client likes at most as much as the portfolio. */
  sketch: Lottery;
  /** What the portfolio itself is worth under each of the panel's attitudes. */
  appraisal: Vector;
}

/** All that the survey needs to know of a market, for any client and any amount. */
export interface SurveyPlan {
  version: number;
  axioms: Axioms;
  /** The first is what a client gets without any answer. */
  candidates: Candidate[];
  /** The kinds of year that payoffs are tied to. Empty with law invariance. */
  kinds: KindOfYear[];
  /** How far the candidates' returns swing, as a multiple of a year in stocks. */
  scale: number;
}

/** The same plan in typed arrays, which cross to a thread far faster. JSON cannot hold them. */
export function packed(plan: SurveyPlan): SurveyPlan {
  const candidates = plan.candidates.map((each) => ({
    ...each,
    appraisal: Float64Array.from(each.appraisal),
  }));
  return { ...plan, candidates };
}
