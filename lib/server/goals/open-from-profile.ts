import type { FromProfileInput } from "@/lib/inputs/goals";
import type { SessionRef } from "@/lib/inputs/sessions";
import type { Actor } from "@/lib/server/actor";
import { toJson } from "@/lib/server/database/client";
import { transact } from "@/lib/server/database/transact";
import { enqueue } from "@/lib/server/jobs/enqueue";
import { latestScenarioSetId } from "@/lib/server/markets/scenario-sets";
import { recommendWhenReady } from "@/lib/server/recommendations/recommend-when-ready";
import { findPeople, insertSessions, type Preset } from "@/lib/server/sessions/open-session";
import { carryOver } from "./carry-over";
import { findGoal } from "./find-goal";
import { requireProfile } from "./find-profile";
import { findStandingAdvice } from "./standing-advice";

const BACKSTOP_SECONDS = 30;

/** Opens a session that asks nothing: its recommendation rests on the client's newest answers. */
export async function openFromProfile(
  actor: Actor,
  { goalId, marketId, goal, neededIn, bearableLoss, ...terms }: FromProfileInput,
): Promise<SessionRef> {
  const { firmId, clientId } = await findGoal(actor, goalId);
  const people = await findPeople(actor, clientId);
  const respondents = await Promise.all(
    people.map(async (person) => {
      const { answers, personal, replies, axioms } = await requireProfile(person);
      const opening = {
        circumstances: { ...personal, goal, neededIn, bearableLoss },
        replies,
      };
      const preset = { axioms, opening: toJson(opening), carried: toJson(answers) };
      return { clientId: person.id, preset };
    }),
  );
  const scenarioSetId = await latestScenarioSetId(firmId, marketId, terms.horizonMonths);
  const last = await findStandingAdvice({ firmId, goalId });
  const carried = last ? await carryOver(last, { ...terms, scenarioSetId }) : {};
  const shared: Preset = { basis: "profile", status: "answered" };
  const { sessionId } = await transact(async (tx) => {
    const session = { ...terms, clientId, goalId, scenarioSetId, survey: "standard" as const };
    const opened = await insertSessions(tx, actor, session, { shared, own: carried, respondents });
    await enqueue(tx, "recommend", { firmId, ...opened }, { delaySeconds: BACKSTOP_SECONDS });
    return opened;
  });
  await recommendWhenReady(firmId, sessionId);
  return { sessionId };
}
