import type { AnswerSource } from "@/lib/advice/carried-answers";
import type { Evidence } from "@/lib/advice/evidence";
import type { Recommendation } from "@/lib/advice/recommendation";
import type { RegionInput } from "@/lib/inputs/firm";
import type { Branding, LogoFile } from "./branding";
import { resultView, type ResultView } from "./result";

export interface Report extends Evidence {
  advisorName: string;
  approvedAt: Date;
  overrideReason: string | null;
  /** The advisor's own words on an approval, apart from the reason for an override. */
  reason?: string | null;
  recommendation: Recommendation;
  /** By a person's session: where the answers were given that it borrows or reviews. */
  sources?: Partial<Record<string, AnswerSource>>;
  firm: Omit<Branding<LogoFile>, "name"> & Pick<RegionInput, "paper">;
  /** Set where the approval is older than stored reports, and this one is drawn after it. */
  reissuedAt?: Date;
}

/** The recommendation as each person sees it. What is said of the mix is the same in all. */
export function resultsOf({ recommendation }: Report): ResultView[] {
  return recommendation.findings.people.map(({ sessionId }) =>
    resultView(recommendation, sessionId),
  );
}

/** Version 0.1.0 had none, and a reissue must not add to what was approved. */
export function hasRiskLevels({ comparison }: Report): boolean {
  return comparison.appraisals[0].level !== undefined;
}
