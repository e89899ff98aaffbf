import { lockGoal, type GoalKey } from "@/lib/server/clients/goals/find-goal";
import { isTooBold } from "@/lib/server/clients/plans/affordability";
import { findBolderRemedy } from "@/lib/server/clients/plans/bolder-remedy";
import { planAgesAt } from "@/lib/server/clients/plans/load-plan";
import { willItBeEnough } from "@/lib/server/clients/plans/will-it-be-enough";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { setPlanFlag } from "./plan-flags";

/** The slow half of `refreshGoal`: each mix's chance under the plan, and whether the plan rules it out. */
export async function projectGoal({ firmId, goalId }: GoalKey): Promise<void> {
  const goal = await db().goal.findFirst({
    where: { firmId, id: goalId, figuresDueAt: { not: null } },
    include: {
      approval: { select: { planVersion: true } },
      figures: { include: { session: true } },
    },
  });
  // Until then, what is stored holds. A minute allows for another machine's clock.
  if (!goal || Number(goal.figuresDueAt) > Date.now() + 60_000) return;

  // An advisor who approved a mix had weighed it against the plan as it then was.
  const isPlanNewer = goal.approval?.planVersion !== goal.planVersion;
  const results = await Promise.all(
    goal.figures.map(async ({ session, recommendationId }) => {
      const judged = [
        session.id === goal.approvedSessionId && isPlanNewer && recommendationId,
        session.id === goal.draftSessionId && session.recommendationId,
      ].flatMap((id) => (id ? loadRecommendation(firmId, id) : []));
      const verdicts = (await Promise.all(judged)).map((mix) => isTooBold(session, mix));
      const draftId = session.id === goal.draftSessionId && session.recommendationId;
      const draft = draftId && (await loadRecommendation(firmId, draftId));
      return {
        session,
        isHeldShort: !!draft && (await findBolderRemedy(session, draft)) !== null,
        isRuledOut: (await Promise.all(verdicts)).includes(true),
        answer: await willItBeEnough(session, await loadRecommendation(firmId, recommendationId)),
      };
    }),
  );
  const dueAt = await planAgesAt({ firmId, goalId });
  await transact(async (tx) => {
    // A change made meanwhile has moved `figuresDueAt`, and has a job of its own.
    const { figuresDueAt } = await lockGoal(tx, { firmId, goalId });
    if (Number(figuresDueAt) !== Number(goal.figuresDueAt)) return;
    for (const { session, answer, isRuledOut, isHeldShort } of results) {
      await tx.figures.updateMany({
        where: { firmId, sessionId: session.id },
        data: { chance: answer?.chance ?? null, isEnough: answer?.isEnough ?? null },
      });
      await setPlanFlag(tx, session, "unaffordable", isRuledOut);
      await setPlanFlag(tx, session, "short_of_goal", isHeldShort);
    }
    await tx.goal.updateMany({ where: { firmId, id: goalId }, data: { figuresDueAt: dueAt } });
  });
}

/** Spares an advisor the wait for the job. Their change is stored, so a failure is left to that job. */
export async function hurryProjection(key: GoalKey): Promise<void> {
  await projectGoal(key).catch(() => {});
}
