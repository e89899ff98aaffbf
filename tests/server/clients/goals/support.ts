import { addGoalFromProfile } from "@/lib/server/advice/drafts/add-goal";
import { takeSurvey } from "@/lib/server/book/samples/take-survey";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { createLink } from "@/lib/server/survey/links";
import { startYearlyReview } from "@/lib/server/survey/start-review";
import { simulated } from "../../../support/simulated";

export const MONEY = {
  amount: 60_000,
  currency: "USD",
  horizonMonths: 12,
  goal: "growth",
  neededIn: "over_10_years",
  bearableLoss: 1,
};

export async function loaded(owner, { sessionId }) {
  const { session, recommendation, respondents } = await getSession(owner, { sessionId });
  return { sessionId, goalId: session.goalId, session, recommendation, respondents };
}

export async function addedGoal(owner, { clientId }, more = {}) {
  const input = { clientId, name: "House deposit", marketId: owner.marketId, ...MONEY, ...more };
  return loaded(owner, await addGoalFromProfile(owner, input));
}

/** A yearly review that each person has answered, as the matching one of `clients`. */
export async function finishedReview(owner, input, ...clients) {
  const opened = await loaded(owner, await startYearlyReview(owner, input));
  for (const [k, { session }] of opened.respondents.entries()) {
    const { token } = await createLink(owner, { sessionId: session.id });
    await takeSurvey(token, simulated(clients[k]));
  }
  return loaded(owner, opened);
}
