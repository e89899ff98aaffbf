import { REVIEW_LENGTHS } from "@/lib/advice/survey-design";
import { BallastError } from "@/lib/errors";
import type { YearlyReviewInput } from "@/lib/inputs/goals";
import type { SessionRef } from "@/lib/inputs/sessions";
import { carryOver } from "@/lib/server/advice/drafts/carry-over";
import { findAdvice } from "@/lib/server/clients/goals/find-advice";
import { findGoal, lockGoal } from "@/lib/server/clients/goals/find-goal";
import { requireProfile } from "@/lib/server/clients/goals/find-profile";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import {
  findPeople,
  insertSessions,
  type Preset,
} from "@/lib/server/clients/sessions/open-session";
import { latestScenarioSetId } from "@/lib/server/markets/scenario-sets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { toJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";

async function refuseSecond(
  tx: Transaction,
  goal: Pick<Session, "firmId" | "goalId">,
): Promise<void> {
  const { surveySessionId: id } = await lockGoal(tx, goal);
  if (id && (await tx.session.count({ where: { ...goal, id, basis: "yearly_review" } }))) {
    throw new BallastError(
      "conflict",
      "A yearly review of this goal is under way. Finish it or close it first.",
    );
  }
}

/** Opens a short survey that starts from what each person said before. */
export async function startYearlyReview(
  actor: Actor,
  { goalId, ...changed }: YearlyReviewInput,
): Promise<SessionRef> {
  const { firmId, clientId } = await findGoal(actor, goalId);
  const last = await findAdvice({ firmId, goalId });
  if (!last) throw new BallastError("conflict", "This goal has no recommendation to review yet.");
  const people = await findPeople(actor, clientId);
  const { findings, scenarioSet, currency, ...then } = await loadRecommendation(
    firmId,
    last.recommendationId,
  );
  const respondents = await Promise.all(
    people.map(async (person, k) => {
      const { answers, personal, axioms } = await requireProfile(person);
      // What the money is for belongs to this goal, though the newest answers may be another's.
      const { goal, neededIn, bearableLoss } = found(
        findings.people[k].opening.circumstances,
        "survey",
      );
      const opening = { earlierCircumstances: { ...personal, goal, neededIn, bearableLoss } };
      const preset = { axioms, opening: toJson(opening), carried: toJson(answers) };
      return { clientId: person.id, preset };
    }),
  );
  const {
    amount = then.amount,
    marketId = scenarioSet.origin.marketId,
    horizonMonths = scenarioSet.horizonMonths,
  } = changed;
  const scenarioSetId = await latestScenarioSetId(firmId, marketId, horizonMonths);
  const own = await carryOver(last, { scenarioSetId, amount });
  const shared: Preset = { basis: "yearly_review", ...REVIEW_LENGTHS };
  const terms = { clientId, goalId, scenarioSetId, amount, currency, horizonMonths };
  return transact(async (tx) => {
    await refuseSecond(tx, { firmId, goalId });
    const session = { ...terms, survey: "standard" as const };
    const opened = await insertSessions(tx, actor, session, { shared, own, respondents });
    await audit(tx, actor, "yearly_review.started", { clientId, ...opened });
    return opened;
  });
}
