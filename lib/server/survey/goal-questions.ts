import { plannedFrom } from "@/lib/advice/goal-figures";
import { termsSchema, type GoalQuestionsInput } from "@/lib/inputs/plans";
import { faultyDates } from "@/lib/planning/dates";
import { USUAL, type DatedTerms, type PlanTerms } from "@/lib/planning/terms";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { dated, loadGoalPlan, usualRates } from "@/lib/server/clients/plans/load-plan";
import { openingOf } from "@/lib/server/clients/sessions/history";
import { requireOwner, type Actor, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, toJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";

export async function setGoalQuestions(
  actor: AdvisorActor,
  { asksForGoal }: GoalQuestionsInput,
): Promise<void> {
  requireOwner(actor);
  await transact(async (tx) => {
    await tx.firm.update({ where: { id: actor.firmId }, data: { asksForGoal } });
    await audit(tx, actor, `goal_questions.switched_${asksForGoal ? "on" : "off"}`);
  });
}

/** Never where the answers could not be used: the goal has a plan, or two partners would each give one. */
async function asksForGoal(
  tx: Transaction,
  { firmId, goalId, jointSessionId }: Session,
): Promise<boolean> {
  if (jointSessionId) return false;
  const where = { firmId, id: goalId, plan: null, client: { firm: { asksForGoal: true } } };
  return (await tx.goal.count({ where })) > 0;
}

export async function withGoalQuestions(
  state: SurveyState,
  session: Session,
): Promise<SurveyState> {
  if (state.step.kind !== "circumstances") return state;
  return { ...state, step: { ...state.step, asksForGoal: await asksForGoal(db(), session) } };
}

/** A plan of the client's own figures, if they are complete. If not, they fill in the advisor's form. */
async function termsGiven(tx: Transaction, session: Session): Promise<PlanTerms | null> {
  const { circumstances } = openingOf(session);
  // After further questions, a missing plan is one that the advisor removed.
  if (!circumstances?.figures || session.settledAt > 0 || !(await asksForGoal(tx, session)))
    return null;
  const rates = await usualRates(tx, session.firmId);
  const terms = termsSchema.safeParse({
    ...rates,
    tax: USUAL.tax,
    ...plannedFrom(circumstances),
  }).data;
  return terms && faultyDates(dated(terms)).length === 0 ? terms : null;
}

/** The plan that the result will be held to, so that the survey shows no mix beyond it. */
export async function planInSurvey(session: Session): Promise<DatedTerms | null> {
  const terms = (await loadGoalPlan(session)) ?? (await termsGiven(db(), session));
  return terms && dated(terms);
}

export async function adoptGoalFigures(
  tx: Transaction,
  actor: Actor,
  session: Session,
): Promise<void> {
  const terms = await termsGiven(tx, session);
  if (!terms) return;
  const { firmId, goalId, clientId, currency } = session;
  const { count } = await tx.plan.createMany({
    data: { firmId, goalId, currency, terms: toJson(terms), savedAt: new Date() },
    skipDuplicates: true,
  });
  if (count === 0) return;
  await tx.goal.updateMany({
    where: { firmId, id: goalId },
    data: { planVersion: { increment: 1 } },
  });
  await refreshGoal(tx, session);
  await audit(tx, actor, "plan.saved", {
    clientId,
    sessionId: session.id,
    detail: { goalId },
  });
}
