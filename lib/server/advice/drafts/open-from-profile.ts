import type { Circumstances } from "@/lib/advice/circumstances";
import type { FromProfileInput } from "@/lib/inputs/goals";
import type { SessionRef } from "@/lib/inputs/sessions";
import { findAdvice, type Advice } from "@/lib/server/clients/goals/find-advice";
import { findGoal, type GoalKey } from "@/lib/server/clients/goals/find-goal";
import { requireProfile, type Profile } from "@/lib/server/clients/goals/find-profile";
import {
  findPeople,
  insertSessions,
  type Preset,
} from "@/lib/server/clients/sessions/open-session";
import { latestScenarioSetId } from "@/lib/server/markets/scenario-sets";
import type { Actor } from "@/lib/server/platform/actor";
import { toJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";
import { carryOver } from "./carry-over";
import { recommendWhenReady } from "./recommend-when-ready";

const BACKSTOP_SECONDS = 30;

export type Terms = Pick<Session, "amount" | "currency" | "horizonMonths" | "scenarioSetId">;

interface Answered extends GoalKey {
  clientId: string;
  terms: Terms;
  /** The client, or each partner, with what this money is for. */
  people: {
    clientId: string;
    profile: Profile;
    purpose: Pick<Circumstances, "goal" | "neededIn" | "bearableLoss">;
    purposeFrom: "client" | "advisor";
  }[];
  /** The advice whose adjustments carry over. */
  last: Advice | null;
}

/** Opens a session that asks nothing, and works out its mix. `also` shares its transaction. */
export async function openWithAnswers(
  actor: Actor,
  { firmId, goalId, clientId, terms, people, last }: Answered,
  also?: (tx: Transaction, opened: SessionRef) => Promise<void>,
): Promise<SessionRef> {
  const respondents = people.map(({ clientId: id, profile, purpose, purposeFrom }) => {
    const { answers, personal, replies, axioms } = profile;
    const opening = { circumstances: { ...personal, ...purpose }, purposeFrom, replies };
    return { clientId: id, preset: { axioms, opening: toJson(opening), carried: toJson(answers) } };
  });
  const own = last ? await carryOver(last, terms) : {};
  const shared: Preset = { basis: "profile", status: "answered" };
  const { sessionId } = await transact(async (tx) => {
    const session = { ...terms, clientId, goalId, survey: "standard" as const };
    const opened = await insertSessions(tx, actor, session, { shared, own, respondents });
    await also?.(tx, opened);
    await enqueue(tx, "recommend", { firmId, ...opened }, { delaySeconds: BACKSTOP_SECONDS });
    return opened;
  });
  await recommendWhenReady(firmId, sessionId);
  return { sessionId };
}

/** A new mix for a goal, from the client's newest answers. */
export async function openFromProfile(
  actor: Actor,
  { goalId, marketId, goal, neededIn, bearableLoss, ...money }: FromProfileInput,
): Promise<SessionRef> {
  const { firmId, clientId } = await findGoal(actor, goalId);
  const people = await Promise.all(
    (await findPeople(actor, clientId)).map(async (person) => ({
      clientId: person.id,
      profile: await requireProfile(person),
      purpose: { goal, neededIn, bearableLoss },
      purposeFrom: "advisor" as const,
    })),
  );
  const scenarioSetId = await latestScenarioSetId(firmId, marketId, money.horizonMonths);
  const last = await findAdvice({ firmId, goalId });
  const terms = { ...money, scenarioSetId };
  return openWithAnswers(actor, { firmId, goalId, clientId, terms, people, last });
}
