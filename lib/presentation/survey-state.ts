import type { Circumstances } from "@/lib/advice/circumstances";
import type { ClosingMix } from "@/lib/advice/closing";
import type { ClientFacts } from "@/lib/advice/facts";
import type { OpeningQuestion } from "@/lib/advice/opening";
import type { Progress } from "@/lib/advice/progress";
import type { Lengths, SurveyKind } from "@/lib/advice/survey-design";
import type { Option } from "@/lib/elicitation/question";
import type { Estimate } from "@/lib/profile/summary";
import type { PlanAnswer } from "./plan";
import type { ResultView } from "./result";

export interface ComparisonStep {
  kind: "comparison";
  options: [Option, Option];
  /** The client is told when a comparison comes back, and why. */
  askedAgain: "check" | "conflict" | null;
  progress: Progress;
}

export interface ResultStep {
  kind: "result";
  result: ResultView;
  /** Whether it will be enough, where the client gave figures for their goal. */
  goal?: PlanAnswer;
  /** Null until an advisor has reviewed the result. */
  approval: { advisorName: string; approvedAt: string; acknowledgedAt: string | null } | null;
  /** What has happened since the approval, that the client should know of. */
  overtakenBy: "new_answers" | "later_session" | null;
}

export interface WaitingStep {
  kind: "waiting";
  /** Set where the wait is for an advisor, and not a partner. `level` is null where the answers settle none. */
  review?: { level: Estimate | null };
}

export type SurveyStep =
  | {
      kind: "circumstances";
      earlier: Circumstances | null;
      asksForGoal?: boolean;
      /** Set where the firm asks for a fact-find: what is on record. */
      facts?: ClientFacts;
    }
  | { kind: "opening"; question: OpeningQuestion }
  | ComparisonStep
  | { kind: "finish"; mixes?: ClosingMix[] }
  | WaitingStep
  | ResultStep;

/** All that a client's link can read. */
export interface SurveyState extends Lengths {
  revision: number;
  firmName: string;
  advisorName: string;
  clientName: string;
  amount: number;
  currency: string;
  horizonMonths: number;
  surveyKind: SurveyKind;
  /** Set in a yearly review. */
  lastAnsweredAt?: string;
  /** The firm shows no mix until an advisor has approved one. */
  holdsMix?: boolean;
  /** The mix is for this person and their partner together. */
  isShared?: boolean;
  canGoBack: boolean;
  step: SurveyStep;
}

export interface MoveReply {
  /** False where the survey had already moved on, as in a second tab. */
  applied: boolean;
  survey: SurveyState;
}
