import { BallastError } from "@/lib/errors";
import type {
  GoalRef,
  AddGoalInput,
  AddFromProfileInput,
  AddWithSurveyInput,
} from "@/lib/inputs/goals";
import type { SessionRef } from "@/lib/inputs/sessions";
import { lockGoalNames, nameTaken, sameName } from "@/lib/server/clients/goals/goal-names";
import { openSession } from "@/lib/server/clients/sessions/open-session";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { openFromProfile } from "./open-from-profile";

const MOST_GOALS = 30;

/** A goal of this name that is closed, or was never used, is taken up again. */
export async function addGoal(actor: Actor, { clientId, name }: AddGoalInput): Promise<GoalRef> {
  const { firmId } = actor;
  return transact(async (tx) => {
    const goals = await lockGoalNames(tx, actor, clientId);
    const namesake = goals.find((goal) => sameName(goal.name, name));
    if (namesake) {
      const goalId = namesake.id;
      if (await tx.session.count({ where: { firmId, goalId, status: { not: "closed" } } }))
        throw nameTaken(namesake.name);
      return { goalId };
    }
    if (goals.length >= MOST_GOALS)
      throw new BallastError("too_large", `A client has at most ${MOST_GOALS} goals.`);
    const { id: goalId } = await tx.goal.create({ data: { firmId, clientId, name } });
    await audit(tx, actor, "goal.added", { clientId, detail: { goalId } });
    return { goalId };
  });
}

export async function addGoalFromProfile(
  actor: Actor,
  { clientId, name, ...money }: AddFromProfileInput,
): Promise<SessionRef> {
  return openFromProfile(actor, { ...money, ...(await addGoal(actor, { clientId, name })) });
}

export async function addGoalWithSurvey(
  actor: Actor,
  { name, ...terms }: AddWithSurveyInput,
): Promise<SessionRef> {
  const goal = await addGoal(actor, { clientId: terms.clientId, name });
  return openSession(actor, { ...terms, ...goal });
}
