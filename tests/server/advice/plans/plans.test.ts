import { evidenceSchema } from "@/lib/advice/evidence";
import { dashboardSchema } from "@/lib/inputs/lists";
import { termsSchema } from "@/lib/inputs/plans";
import { builtInHistory, builtInSettings } from "@/lib/market/built-in";
import { periodReturns } from "@/lib/market/period-returns";
import { DEFAULT_EXPECTED_RETURNS, plainSettings } from "@/lib/market/settings";
import { resultView } from "@/lib/presentation/result";
import { riskLevel } from "@/lib/profile/risk-level";
import { applyBounds } from "@/lib/server/advice/drafts/adjust";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { getPlan, tryPlan } from "@/lib/server/advice/plans/assess-plan";
import { fitToAffordable, removePlan, savePlan } from "@/lib/server/advice/plans/save-plan";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { exportRecord } from "@/lib/server/book/export-record";
import { listSessions } from "@/lib/server/book/list-sessions";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { willItBeEnough } from "@/lib/server/clients/plans/will-it-be-enough";
import { closeSession } from "@/lib/server/clients/sessions/close-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { everythingStored, setUpDatabase } from "../../../support/database";
import {
  finishedCouple,
  finishedSession,
  newFirm,
  newSession,
  reviewOf,
} from "../../../support/desk";
import { pdfText } from "../../../support/pdf";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

const planOf = (goal, more = {}) => termsSchema.parse({ age: 45, goal, ...more });
const HOUSE = planOf({ kind: "purchase", at: 48, target: 300_000 });
const PENSION = planOf({ kind: "retirement", at: 65, monthlySaving: 500, monthlyIncome: 3000 });
const BOLD = { aversion: 2, circumstances: { bearableLoss: 1 } };

async function reload({ sessionId }) {
  const { session, recommendation, scenarioSet } = await getSession(owner, { sessionId });
  return {
    sessionId,
    session,
    recommendation,
    level: riskLevel(scenarioSet, recommendation.weights),
  };
}

async function listedAsTooBold() {
  const { rows } = await listSessions(owner, dashboardSchema.parse({ reason: "unaffordable" }));
  return rows.map(({ id }) => id);
}

async function letDaysPass(ids, days) {
  const where = { goalId: (await reload(ids)).session.goalId };
  const { savedAt } = await db().plan.findUnique({ where });
  await db().plan.update({ where, data: { savedAt: new Date(savedAt - days * 86_400_000) } });
}

test("a goal out of reach gets levers, and never a bolder mix", async () => {
  const ids = await finishedSession(owner, { aversion: 12 });
  const holdings = [{ symbol: "VTI", description: "", value: 250_000, asset: "US stocks" }];
  await saveHoldings(owner, { ...ids, holdings });
  await savePlan(owner, { ...ids, plan: planOf({ ...PENSION.goal, monthlyIncome: 2000 }) });
  const { assessment } = await getPlan(owner, ids);
  const { session, recommendation } = await reload(ids);
  expect(recommendation.id).toBe(ids.recommendation.id);
  expect(assessment.mixes.map(({ kind }) => kind)).toEqual(["recommendation", "holdings"]);
  expect(assessment.levers.map(({ kind }) => kind)).toEqual(["save", "spend", "wait"]);
  for (const { goal, chance } of assessment.levers) {
    const tried = await tryPlan(owner, { ...ids, plan: { ...PENSION, goal } });
    expect(tried.prospects[0].chance).toBe(chance);
    expect(chance).toBeGreaterThanOrEqual(0.8);
  }
  const answer = await willItBeEnough(session, recommendation);
  expect(answer).toMatchObject({ isEnough: false, chance: assessment.prospects[0].chance });
});

test("a plan's dates bind like the bearable loss, and the mix can be recomputed", async () => {
  const ids = await finishedSession(owner, BOLD);
  const free = await reload(ids);
  expect(free.level).toBeGreaterThan(50);
  await savePlan(owner, { ...ids, plan: HOUSE });
  const held = await reload(ids);
  expect(held).toMatchObject({ level: 20, session: { flags: ["rushed"] } });
  expect(JSON.stringify(resultView(held.recommendation, ids.sessionId).why)).toContain(
    "how soon you will need the money",
  );
  const file = await exportProblem(owner, { recommendationId: held.recommendation.id });
  const { weights } = solveProblem(JSON.parse(await file.text()));
  expect(weights).toEqual(held.recommendation.weights.map((weight) => expect.closeTo(weight, 5)));

  const bounds = (min) => [{ asset: "US stocks", min, max: 1 }];
  await applyBounds(owner, { ...reviewOf(held), bounds: bounds(0.5) });
  const forced = await reload(ids);
  expect(forced.session.flags).toContain("unaffordable");
  await applyBounds(owner, { ...reviewOf(forced), bounds: bounds(0) });

  await removePlan(owner, ids);
  const unplanned = await reload(ids);
  expect(unplanned.level).toBe(20);
  await fitToAffordable(owner, reviewOf(unplanned));
  expect((await reload(ids)).level).toBe(free.level);
});

test("an approval keeps its plan as shown, and a later plan only flags the mix", async () => {
  const ids = await finishedSession(owner, BOLD, { name: "Sample Erasable" });
  const flows = [{ name: "Aunt Zofia's <b>legacy", kind: "deposit", amount: 40_000, from: 60 }];
  await savePlan(owner, { ...ids, plan: planOf(PENSION.goal, { flows }) });
  const { assessment } = await getPlan(owner, ids);
  const { approvalId } = await approve(owner, reviewOf(ids));
  const record = JSON.parse(await (await exportRecord(owner, ids)).text());
  expect(record.client.accounts[0].plan.terms.flows).toEqual(flows);

  await savePlan(owner, { ...ids, plan: HOUSE });
  expect((await reload(ids)).session).toMatchObject({
    status: "approved",
    recommendationId: ids.recommendation.id,
    flags: ["rushed", "unaffordable"],
  });
  expect(await listedAsTooBold()).toContain(ids.sessionId);
  const { evidence } = await db().approval.findUnique({ where: { id: approvalId } });
  expect(
    JSON.parse(JSON.stringify(assessment), (_, value) =>
      typeof value === "number" ? expect.closeTo(value, 6) : value,
    ),
  ).toEqual(fromJson(evidenceSchema, evidence).plan);
  const text = await pdfText(
    Buffer.from(await (await makeReport(owner, { approvalId })).arrayBuffer()),
  );
  expect(text).toContain("An income of $3,000 a month from age 65");
  expect(text).toContain(flows[0].name);

  await removePlan(owner, ids);
  expect((await reload(ids)).session.flags).toEqual(["rushed"]);
  const { entries } = await readTrail(owner, { clientIds: [ids.clientId] });
  expect(entries.slice(0, 2).map(({ what }) => what)).toEqual(["Plan removed", "Plan saved"]);
  await savePlan(owner, { ...ids, plan: planOf(PENSION.goal, { flows }) });
  await eraseClient(owner, { ...ids, name: "Sample Erasable" });
  expect(await everythingStored()).not.toContain("Zofia");
});

test("a household's plan holds its compromise back, and the client ages with it", async () => {
  const couple = await finishedCouple(owner, BOLD, { aversion: 4 });
  await savePlan(owner, { ...couple.partners[0], plan: HOUSE });
  expect((await reload(couple)).level).toBe(20);
  await letDaysPass(couple, 350);
  const { plan, assessment } = await getPlan(owner, couple);
  expect([plan.age, assessment.years.length, assessment.affordable.level]).toEqual([46, 2, 10]);
});

test("saving a plan every four months neither stops the client ageing nor repeats a sum paid now", async () => {
  const ids = await finishedSession(owner);
  const flows = [{ kind: "deposit", amount: 40_000 }];
  await savePlan(owner, { ...ids, plan: planOf(PENSION.goal, { flows }) });
  await letDaysPass(ids, 365);
  const { plan, assessment } = await getPlan(owner, ids);
  expect(plan).toMatchObject({ age: 46, flows: [{ from: 45 }] });
  const without = await tryPlan(owner, { ...ids, plan: { ...plan, flows: [] } });
  expect(assessment.prospects).toEqual(without.prospects);

  for (let times = 0; times < 3; times++) {
    const { age } = (await getPlan(owner, ids)).plan;
    await savePlan(owner, { ...ids, plan: { ...PENSION, age } });
    await letDaysPass(ids, 122);
  }
  expect((await getPlan(owner, ids)).plan.age).toBe(47);
  await savePlan(owner, { ...ids, plan: { ...PENSION, age: 50 } });
  expect((await getPlan(owner, ids)).plan.age).toBe(50);
});

test("approving a mix that is too bold for the plan takes it off the dashboard's list", async () => {
  const ids = await finishedSession(owner, BOLD);
  await savePlan(owner, { ...ids, plan: HOUSE });
  const bounds = [{ asset: "US stocks", min: 0.5, max: 1 }];
  await applyBounds(owner, { ...reviewOf(await reload(ids)), bounds });
  expect(await listedAsTooBold()).toContain(ids.sessionId);
  await approve(owner, reviewOf(await reload(ids)));
  expect(await listedAsTooBold()).not.toContain(ids.sessionId);
});

test("a plan in another currency does not replace one that is in use", async () => {
  const dollars = await finishedSession(owner);
  await savePlan(owner, { ...dollars, plan: PENSION });
  const euros = await newSession(owner, { clientId: dollars.clientId, currency: "EUR" });
  await expect(savePlan(owner, { ...euros, plan: HOUSE })).rejects.toThrow("plan is in USD");
  expect((await getPlan(owner, dollars)).plan.goal).toEqual(PENSION.goal);
  await closeSession(owner, dollars);
  await savePlan(owner, { ...euros, plan: HOUSE });
  expect((await getPlan(owner, euros)).plan.goal).toEqual(HOUSE.goal);
});

test("another firm finds no plan, and faulty dates are refused", async () => {
  const ids = await newSession(owner);
  const rival = await newFirm();
  const input = { ...ids, recommendationId: ids.sessionId, plan: HOUSE };
  for (const attempt of [getPlan, tryPlan, savePlan, removePlan, fitToAffordable]) {
    await expect(attempt(rival, input)).rejects.toMatchObject({ code: "not_found" });
  }
  await expect(savePlan(owner, { ...ids, plan: { ...HOUSE, age: 50 } })).rejects.toThrow(
    "plan.goal.at: This must be at least a year from now.",
  );
});

test("a projection runs on history's means only where the firm chose them", () => {
  const history = builtInHistory();
  const expected = (settings) => periodReturns(history, settings).expected;
  const implied = expected(builtInSettings());
  expect(expected(plainSettings(history))).toEqual(implied);
  const expectedReturns = { ...DEFAULT_EXPECTED_RETURNS, source: "history" };
  expect(expected({ ...plainSettings(history), expectedReturns })[0][0]).toBeCloseTo(
    history.returns[0][0],
    12,
  );
});
