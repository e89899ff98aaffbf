import { outlook } from "@/lib/advice/outlook";
import { riskLevel } from "@/lib/profile/risk-level";
import { explainChanges } from "@/lib/server/advice/changes/explain-changes";
import { addGoal } from "@/lib/server/advice/drafts/add-goal";
import { correctTerms } from "@/lib/server/advice/drafts/correct-terms";
import { discardDraft } from "@/lib/server/advice/drafts/discard-draft";
import { openFromProfile } from "@/lib/server/advice/drafts/open-from-profile";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { exportRecord } from "@/lib/server/book/export-record";
import { addClient } from "@/lib/server/clients/add-client";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { closeGoal } from "@/lib/server/clients/goals/close-goal";
import { renameGoal } from "@/lib/server/clients/goals/goal-names";
import { getGoal, listGoals } from "@/lib/server/clients/goals/list-goals";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { db } from "@/lib/server/platform/database/client";
import { askFurther } from "@/lib/server/survey/ask-further";
import { startYearlyReview } from "@/lib/server/survey/start-review";
import { everythingStored, setUpDatabase } from "../../../support/database";
import {
  finishedCouple,
  finishedSession,
  newFirm,
  newSession,
  reviewOf,
} from "../../../support/desk";
import { pdfText } from "../../../support/pdf";
import { addedGoal, loaded, MONEY } from "./support";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

const levelOf = ({ recommendation }) =>
  riskLevel(recommendation.scenarioSet, recommendation.weights);
const cash = (value) => [{ symbol: "Cash", description: "", value, asset: "Cash" }];

test("further goals need no survey, and keep their own mixes and holdings", async () => {
  const pension = await finishedSession(owner, {}, { name: "Sample Quillfeather" });
  await approve(owner, reviewOf(pension));
  const euros = await addedGoal(owner, pension, { name: "Abroad", currency: "EUR" });
  expect(levelOf(euros)).toBe(levelOf(pension));
  expect(await db().question.count({ where: { sessionId: euros.sessionId } })).toBe(0);

  const house = await addedGoal(owner, pension, { name: "Wren Cottage", bearableLoss: 0.05 });
  const { scenarioSet, weights } = house.recommendation;
  expect(outlook(scenarioSet.market, weights, 60_000).bad).toBeCloseTo(-3000, 0);
  const { approvalId } = await approve(owner, reviewOf(house));
  await saveHoldings(owner, { ...pension, holdings: cash(240_000) });
  await saveHoldings(owner, { ...house, holdings: cash(59_000) });

  const { goals, totals } = await listGoals(owner, pension);
  expect(goals).toMatchObject([
    { approved: { riskLevel: levelOf(pension) }, holdings: { value: 240_000 }, pending: null },
    { approved: null, holdings: null, pending: { status: "awaiting_review" } },
    { approved: { riskLevel: levelOf(house) }, holdings: { value: 59_000 } },
  ]);
  expect(goals.some((goal) => goal.hasNewerAnswers)).toBe(false);
  expect(totals).toMatchObject([
    { currency: "USD", goals: 2, amount: 310_000, approvedAmount: 310_000, held: 299_000 },
    { currency: "EUR", goals: 1, amount: 60_000, approvedAmount: 0, held: null, lines: [] },
  ]);
  await expect(askFurther(owner, { ...house, count: 4 })).rejects.toThrow("yearly review");

  const report = await pdfText(await (await makeReport(owner, { approvalId })).arrayBuffer());
  expect(report).toContain("Wren Cottage");
  expect(report).toContain("No new questions were asked");

  const unnamed = await loaded(owner, await newSession(owner, { clientId: pension.clientId }));
  expect(unnamed.goalId).toBe(goals[0].id);

  await closeGoal(owner, euros);
  expect((await listGoals(owner, pension)).totals).toHaveLength(1);
  expect((await readTrail(owner, {})).entries[0].what).toBe("Goal closed");

  const record = JSON.parse(await (await exportRecord(owner, pension)).text());
  expect(record.client.accounts.map(({ name }) => name)).toEqual(goals.map(({ name }) => name));
  expect(record.sessions[1].carried.steps).toEqual(pension.recommendation.findings.people[0].steps);
  await eraseClient(owner, { ...pension, name: "Sample Quillfeather" });
  expect(await everythingStored()).not.toMatch(/quillfeather|wren cottage/i);
});

test("of approvals for one goal at the same moment, only its draft's goes through", async () => {
  const first = await finishedSession(owner);
  const { goalId } = await loaded(owner, first);
  const again = async () =>
    loaded(owner, await openFromProfile(owner, { goalId, marketId: owner.marketId, ...MONEY }));
  const sessions = [first, await again(), await again()];
  const results = await Promise.allSettled(sessions.map((each) => approve(owner, reviewOf(each))));
  expect(results.map(({ status }) => status)).toEqual(["rejected", "rejected", "fulfilled"]);
  expect((await getGoal(owner, { goalId })).approved.sessionId).toBe(sessions[2].sessionId);
});

test("a household's second goal, and a partner's own, use each partner's answers", async () => {
  const couple = await finishedCouple(owner, { aversion: 10 }, { aversion: 2 });
  const second = await addedGoal(owner, couple);
  expect(second.respondents.map(({ session }) => session.goalId)).toEqual([
    second.goalId,
    second.goalId,
  ]);
  expect(Math.abs(levelOf(second) - levelOf(couple))).toBeLessThanOrEqual(1);
  const own = await addedGoal(owner, couple.partners[0]);
  expect(levelOf(own)).toBeLessThan(levelOf(couple));
  expect((await listGoals(owner, couple.partners[0])).totals).toMatchObject([{ amount: 60_000 }]);
});

test("a name is used once, and a mix needs answers", async () => {
  const { clientId } = await newSession(owner);
  await expect(addGoal(owner, { clientId, name: "main ACCOUNT" })).rejects.toThrow(
    'already has a goal called "Main account"',
  );
  await expect(addedGoal(owner, { clientId })).rejects.toThrow("too few answers");
  const spare = await addGoal(owner, { clientId, name: "House deposit" });
  expect((await listGoals(owner, { clientId })).goals).toHaveLength(2);
  await expect(renameGoal(owner, { ...spare, name: "Main account" })).rejects.toThrow("already");
  await expect(startYearlyReview(owner, spare)).rejects.toThrow("no recommendation to review");
});

test("a goal is out of reach of another firm, and of another client's sessions", async () => {
  const session = await loaded(owner, await newSession(owner));
  const input = { ...session.session, ...session, ...MONEY, name: "A", marketId: owner.marketId };
  const rival = await newFirm();
  const attempts = [
    addGoal,
    closeGoal,
    correctTerms,
    discardDraft,
    explainChanges,
    getGoal,
    listGoals,
    openFromProfile,
    renameGoal,
    startYearlyReview,
  ];
  for (const attempt of attempts)
    await expect(attempt(rival, input)).rejects.toMatchObject({ code: "not_found" });

  const neighbour = await addClient(owner, { name: "Sample Neighbour" });
  await expect(newSession(owner, { ...neighbour, goalId: session.goalId })).rejects.toThrow(
    "no such goal",
  );
});
