import { plannedFrom } from "@/lib/advice/goal-figures";
import { USUAL, type DatedTerms, type Goal } from "@/lib/planning/terms";
import { thisYear, usualRates } from "@/lib/server/clients/plans/load-plan";
import { loadSetting } from "@/lib/server/clients/plans/plan-setting";
import type { SessionDetail } from "@/lib/server/clients/sessions/get-session";
import { db } from "@/lib/server/platform/database/client";

export type BlankPlan = Omit<DatedTerms, "age" | "goal"> &
  Required<Pick<DatedTerms, "accounts">> & { age?: number; goal: Partial<Goal> };

/** What the survey already tells. A household's younger partner comes first, since the money must last for both. */
export async function blankPlan({ session, respondents }: SessionDetail): Promise<BlankPlan> {
  const [youngest, older] = respondents
    .flatMap(({ opening: { circumstances }, session: { clientId } }) =>
      circumstances ? { ...circumstances, clientId } : [],
    )
    .sort((a, b) => a.age - b.age);
  const given = youngest ? plannedFrom(youngest) : { goal: { kind: "retirement" as const } };
  const couple = older
    ? { personId: youngest.clientId, partner: { age: older.age, monthlySaving: 0 } }
    : {};
  return {
    ...(await usualRates(db(), session.firmId)),
    ...(await loadSetting(session, couple)),
    ...couple,
    year: thisYear(),
    ...given,
    goal: { until: USUAL.until, ...given.goal },
    flows: [],
    confidence: USUAL.confidence,
    tax: USUAL.tax,
  };
}
