import { dateLimit } from "@/lib/advice/plan";
import type { Affordable } from "@/lib/planning/affordable";
import { riskLevel } from "@/lib/profile/risk-level";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { findAffordable } from "@/lib/server/clients/plans/affordability";
import { loadGoalPlan } from "@/lib/server/clients/plans/load-plan";
import { isUnderReview } from "@/lib/server/clients/sessions/find-session";

export interface DateMisfit {
  /** "unreachable" is too bold where no allowed mix is safer, and "too_safe" was held to an older limit. */
  kind: "too_bold" | "unreachable" | "too_safe";
  level: number;
  limit: number;
  affordable: Affordable;
}

/** How the mix and the dates on which the money is needed disagree. Null where they do not. */
export async function findDateMisfit(detail: Recommended): Promise<DateMisfit | null> {
  const { session, scenarioSet, recommendation } = detail;
  if (!isUnderReview(session)) return null;
  const { people, dates, capacity } = recommendation.findings;
  const plan = await loadGoalPlan(session);
  const affordable = await findAffordable(session, scenarioSet, people, plan);
  const limit = dateLimit(affordable);
  const level = riskLevel(scenarioSet, recommendation.weights);
  const heldTo = dates?.binds ? dates.maxLevel : Infinity;
  if (level > limit) {
    const isSafest = capacity === "unreachable" || heldTo < level;
    return { kind: isSafest ? "unreachable" : "too_bold", level, limit, affordable };
  }
  return heldTo < limit ? { kind: "too_safe", level, limit, affordable } : null;
}
