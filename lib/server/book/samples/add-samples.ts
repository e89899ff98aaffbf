import { BallastError } from "@/lib/errors";
import { USUAL_HORIZON } from "@/lib/inputs/fields";
import { termsSchema } from "@/lib/inputs/plans";
import { addGoalFromProfile } from "@/lib/server/advice/drafts/add-goal";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { approve } from "@/lib/server/advice/review/approve";
import { modelRefusal } from "@/lib/server/advice/review/model-refusal";
import { usualNextReview } from "@/lib/server/advice/review/next-review";
import { insertClient } from "@/lib/server/clients/add-client";
import { addHousehold } from "@/lib/server/clients/add-household";
import { hurryProjection } from "@/lib/server/clients/figures/project-goal";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { openSession } from "@/lib/server/clients/sessions/open-session";
import { STANDARD } from "@/lib/server/markets/built-in";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { createLink, revokeLinks } from "@/lib/server/survey/links";
import { SAMPLES, type Sample, type SampleMoney } from "./sample-clients";
import { takeSurvey } from "./take-survey";

const TERMS = { currency: "USD", horizonMonths: USUAL_HORIZON } as const;

/** The ids of each sample's people. */
function insertPeople(actor: AdvisorActor): Promise<string[][]> {
  const { firmId, advisorId } = actor;
  return transact(async (tx) => {
    // Holds a second click back until the first has committed.
    await tx.$executeRaw`SELECT 1 FROM "Firm" WHERE id = ${firmId} FOR NO KEY UPDATE`;
    if (await tx.client.findFirst({ where: { firmId, isSample: true } })) {
      throw new BallastError("conflict", "The sample clients are already loaded.");
    }
    const ids = SAMPLES.map((): string[] => []);
    for (const [k, { people }] of SAMPLES.entries()) {
      for (const { name } of people)
        ids[k].push((await insertClient(tx, actor, { name, advisorId, isSample: true })).clientId);
    }
    return ids;
  });
}

async function recordMoney(
  actor: AdvisorActor,
  sessionId: string,
  age: number,
  { goal, holdings = {} }: SampleMoney,
): Promise<void> {
  if (goal) await savePlan(actor, { sessionId, plan: termsSchema.parse({ age, goal }) });
  const held = Object.entries(holdings).map(([symbol, value]) => ({
    symbol,
    description: "",
    value,
  }));
  if (held.length > 0) await saveHoldings(actor, { sessionId, holdings: held });
}

/** So that there is a report to open, unless the firm's rules forbid this mix. */
async function signOff(
  actor: AdvisorActor,
  sessionId: string,
  { isApproved }: SampleMoney,
): Promise<void> {
  const { session, recommendation } = await getSession(actor, { sessionId });
  await hurryProjection(session);
  if (!isApproved || !recommendation || (await modelRefusal(actor, recommendation))) return;
  await approve(actor, {
    sessionId,
    recommendationId: recommendation.id,
    nextReviewOn: usualNextReview(),
    reason: "This is a sample. Your own words on why you advise the mix would stand here.",
  });
}

async function advise(
  actor: AdvisorActor,
  marketId: string,
  sample: Sample,
  ids: string[],
): Promise<void> {
  const { people, amount, secondGoal } = sample;
  const { age } = people[0].circumstances;
  const partners = people.map(({ name }, k) => ({ name, clientId: ids[k] }));
  const { clientId } = ids.length > 1 ? await addHousehold(actor, { partners }) : partners[0];
  const { sessionId } = await openSession(actor, { ...TERMS, clientId, marketId, amount });
  await recordMoney(actor, sessionId, age, sample);
  for (const { session } of (await getSession(actor, { sessionId })).respondents) {
    const { token } = await createLink(actor, { sessionId: session.id });
    await takeSurvey(token, people[ids.indexOf(session.clientId)]);
    await revokeLinks(actor, { sessionId: session.id });
  }
  await signOff(actor, sessionId, sample);
  if (!secondGoal) return;

  const { name, purpose } = secondGoal;
  const money = { ...TERMS, marketId, amount: secondGoal.amount, ...purpose };
  const second = await addGoalFromProfile(actor, { ...money, clientId, name });
  await recordMoney(actor, second.sessionId, age, secondGoal);
  await signOff(actor, second.sessionId, secondGoal);
}

/** Adds simulated clients, marked as samples, who take the real survey on the built-in market. */
export async function addSamples(actor: AdvisorActor): Promise<void> {
  const { firmId } = actor;
  const market = await db().market.findFirstOrThrow({ where: { firmId, ...STANDARD } });
  const ids = await insertPeople(actor);
  await Promise.all(SAMPLES.map((sample, k) => advise(actor, market.id, sample, ids[k])));
}
