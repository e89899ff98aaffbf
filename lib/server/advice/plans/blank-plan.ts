import { plannedFrom } from "@/lib/advice/goal-figures";
import { USUAL, type DatedTerms, type Goal } from "@/lib/planning/terms";
import { thisYear, usualRates } from "@/lib/server/clients/plans/load-plan";
import type { SessionDetail } from "@/lib/server/clients/sessions/get-session";
import { db } from "@/lib/server/platform/database/client";

type BlankPlan = Omit<DatedTerms, "age" | "goal"> & { age?: number; goal: Partial<Goal> };

/** What the survey already tells. A household goes by its younger partner, since the money must last for both. */
export async function blankPlan({ session, respondents }: SessionDetail): Promise<BlankPlan> {
  const [youngest] = respondents
    .flatMap(({ opening }) => opening.circumstances ?? [])
    .sort((a, b) => a.age - b.age);
  const given = youngest ? plannedFrom(youngest) : { goal: { kind: "retirement" as const } };
  return {
    ...(await usualRates(db(), session.firmId)),
    year: thisYear(),
    ...given,
    goal: { until: USUAL.until, ...given.goal },
    flows: [],
    confidence: USUAL.confidence,
  };
}
