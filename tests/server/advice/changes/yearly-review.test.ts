import { isFelt } from "@/lib/advice/changes";
import { causeRows, circumstanceChanges, mainReason } from "@/lib/presentation/changes";
import { explainChanges } from "@/lib/server/advice/changes/explain-changes";
import { openFromProfile } from "@/lib/server/advice/drafts/open-from-profile";
import { approve } from "@/lib/server/advice/review/approve";
import { listGoals } from "@/lib/server/clients/goals/list-goals";
import { getMarket } from "@/lib/server/markets/get-market";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import { db } from "@/lib/server/platform/database/client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { createLink } from "@/lib/server/survey/links";
import { makeMove } from "@/lib/server/survey/make-move";
import { startYearlyReview } from "@/lib/server/survey/start-review";
import { setUpDatabase } from "../../../support/database";
import { finishedCouple, finishedSession, newFirm, reviewOf } from "../../../support/desk";
import { addedGoal, finishedReview, loaded, MONEY } from "../../clients/goals/support";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

async function approvedSession(client = {}, firm = owner) {
  const session = await finishedSession(firm, client);
  await approve(firm, reviewOf(session));
  return { ...session, goalId: (await loaded(firm, session)).goalId };
}

const felt = ({ effects }) => effects.filter(isFelt).map(({ cause }) => cause);

test("a review opens filled in, a year older, and asks for their own view again before the choices", async () => {
  const first = await approvedSession({ circumstances: { bearableLoss: 0.2 } });
  const { goalId } = first;
  const answeredAt = new Date(Date.now() - 340 * 24 * 3_600_000);
  await db().question.updateMany({ where: { sessionId: first.sessionId }, data: { answeredAt } });

  const { token } = await createLink(owner, await startYearlyReview(owner, { goalId }));
  const { step, revision, lastAnsweredAt } = await getSurvey(token);
  expect(lastAnsweredAt).toBe(answeredAt.toISOString());
  expect(step.earlier).toMatchObject({ age: 46, goal: "retirement", bearableLoss: 0.2 });
  const move = { type: "circumstances", revision, circumstances: step.earlier };
  let { survey } = await makeMove(token, move);
  for (const topic of ["willingness", "fall", "regret", "temperament"]) {
    expect(survey.step.question.topic).toBe(topic);
    ({ survey } = await makeMove(token, { type: "opening", revision: survey.revision }));
  }
  expect(survey.step).toMatchObject({ kind: "comparison", progress: { answered: 0, total: 4 } });
  await expect(startYearlyReview(owner, { goalId })).rejects.toThrow("under way");
});

test("a client who is the same is asked little, and one who has changed is asked more", async () => {
  const first = await approvedSession({ aversion: 2 });
  const { goalId } = first;
  const house = await addedGoal(owner, first);
  await approve(owner, reviewOf(house));

  const same = await finishedReview(owner, { goalId }, { aversion: 2 });
  expect(same.respondents[0].progress.answered).toBeLessThanOrEqual(6);
  const held = await explainChanges(owner, same);
  expect(held.people[0].hasChanged).toBe(false);
  expect(held.moved).toBeLessThan(0.1);
  await approve(owner, reviewOf(same));

  const shaken = await finishedReview(owner, { goalId }, { aversion: 14 });
  expect(shaken.respondents[0].progress.answered).toBeGreaterThan(6);
  const changes = await explainChanges(owner, shaken);
  expect(changes.before.sessionId).toBe(same.sessionId);
  expect(changes.people[0].hasChanged).toBe(true);
  expect(changes.after.riskLevel).toBeLessThan(changes.before.riskLevel - 15);
  expect(felt(changes)).toEqual(["client"]);

  // The one profile then reaches the other goal.
  const stale = async () => (await listGoals(owner, first)).goals.map((a) => a.hasNewerAnswers);
  expect(await stale()).toEqual([false, true]);
  const input = { goalId: house.goalId, marketId: owner.marketId, ...MONEY };
  const updated = await explainChanges(owner, await openFromProfile(owner, input));
  expect(updated.after.riskLevel).toBe(changes.after.riskLevel);
  expect(felt(updated)).toEqual(["client"]);
  expect(await stale()).toEqual([false, false]);
});

test("the market and the money each get their own effect, and the effects add up", async () => {
  const firm = await newFirm();
  const { goalId } = await approvedSession({}, firm);
  const again = async (more) => {
    const input = { goalId, marketId: firm.marketId, ...MONEY, goal: "retirement", ...more };
    return explainChanges(firm, await openFromProfile(firm, input));
  };
  const tighter = await again({ bearableLoss: 0.05 });
  expect(felt(tighter)).toEqual(["money"]);
  expect(mainReason(tighter)).toBe("The largest cause is the money.");
  expect(causeRows(tighter).map(({ what }) => what)).toEqual([
    "The same data and assumptions.",
    "The amount went from $250,000 to $60,000. The largest bearable loss went from any to 5%.",
    "Sam Sample was asked nothing new.",
  ]);
  expect(circumstanceChanges(tighter)).toEqual([
    { label: "Largest bearable loss", was: "Any loss", is: "$3,000 (5%)" },
  ]);

  const { settings } = await getMarket(firm, firm);
  const assets = settings.assets.with(0, { ...settings.assets[0], expectedReturn: 0.09 });
  await changeMarketSettings(firm, { marketId: firm.marketId, settings: { ...settings, assets } });
  const marketAlone = await again({});
  expect(felt(marketAlone)).toEqual(["market"]);
  const both = await again({ bearableLoss: 0.05 });
  expect(felt(both)).toEqual(["market", "money"]);
  expect(both.effects[1]).toEqual(marketAlone.effects[1]);
  const points = both.effects.reduce((sum, { from, to }) => sum + to - from, 0);
  expect(points).toBe(both.after.riskLevel - both.before.riskLevel);
});

test("a household's review tests each partner, and keeps the bounds and each one's say", async () => {
  const couple = await finishedCouple(owner, { aversion: 8 }, { aversion: 2 });
  const bounds = [{ asset: "Cash", min: 0.3, max: 1 }];
  const { goalId } = await db().session.update({
    where: { id: couple.sessionId },
    data: { bounds, partnerTerms: [{ weight: 2 }, { weight: 1, veto: 50_000 }] },
  });
  const input = { goalId, amount: 500_000 };
  const review = await finishedReview(owner, input, { aversion: 8 }, { aversion: 14 });
  expect(review.session).toMatchObject({
    bounds,
    partnerTerms: [{ weight: 2 }, { weight: 1, veto: 100_000 }],
  });
  const { people } = review.recommendation.findings;
  expect(people.map(({ profile }) => profile.changed)).toEqual([false, true]);
});
