import { parse } from "csv-parse/sync";
import { evidenceSchema } from "@/lib/advice/evidence";
import { dashboardSchema } from "@/lib/inputs/lists";
import { termsSchema } from "@/lib/inputs/plans";
import { describeApproving } from "@/lib/presentation/sign-off";
import { applyBounds } from "@/lib/server/advice/drafts/adjust";
import { correctTerms } from "@/lib/server/advice/drafts/correct-terms";
import { discardDraft } from "@/lib/server/advice/drafts/discard-draft";
import { keepPositions } from "@/lib/server/advice/drafts/keep-positions";
import { openFromProfile } from "@/lib/server/advice/drafts/open-from-profile";
import { rework } from "@/lib/server/advice/drafts/rework";
import { getPlan } from "@/lib/server/advice/plans/assess-plan";
import { removePlan, savePlan } from "@/lib/server/advice/plans/save-plan";
import { adoptReoptimisation } from "@/lib/server/advice/reoptimisation/adopt-reoptimisation";
import { listReoptimisations } from "@/lib/server/advice/reoptimisation/list-reoptimisations";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { workOutReoptimisations } from "@/lib/server/advice/reoptimisation/work-out";
import { approve, override } from "@/lib/server/advice/review/approve";
import { findNextStep } from "@/lib/server/advice/review/find-next-step";
import { readersIn } from "@/lib/server/advice/review/find-reviewed";
import { listTrades } from "@/lib/server/advice/review/list-trades";
import { exportSessions } from "@/lib/server/book/export-sessions";
import { listSessions } from "@/lib/server/book/list-sessions";
import { takeSurvey } from "@/lib/server/book/samples/take-survey";
import { summariseBook } from "@/lib/server/book/summarise-book";
import { getGoal } from "@/lib/server/clients/goals/list-goals";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { closeSession } from "@/lib/server/clients/sessions/close-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { updateClient } from "@/lib/server/clients/update-client";
import { getMarket } from "@/lib/server/markets/get-market";
import { latestVersionId } from "@/lib/server/markets/scenario-sets";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import { askFurther } from "@/lib/server/survey/ask-further";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";
import { setUpDatabase } from "../../support/database";
import { finishedCouple, finishedSession, newFirm, newSession, reviewOf } from "../../support/desk";
import { simulated } from "../../support/simulated";
import { loaded, MONEY } from "../clients/goals/support";

setUpDatabase();

let owner;
beforeEach(async () => {
  owner = await newFirm();
});

const BOLD = { aversion: 2, circumstances: { bearableLoss: 1 } };
const HALF_CASH = [{ asset: "Cash", min: 0.5, max: 1 }];
const HOUSE = termsSchema.parse({ age: 45, goal: { kind: "purchase", at: 48, target: 300_000 } });
const INCOME = termsSchema.parse({ age: 45, goal: { kind: "income", monthlyIncome: 300 } });

const seen = async (ids) => reviewOf(await loaded(owner, ids));
const nextStep = async (ids) => findNextStep(owner, await getSession(owner, ids));
const rows = async (view) => (await listSessions(owner, dashboardSchema.parse({ view }))).rows;
const terms = (more) => ({ ...MONEY, marketId: owner.marketId, ...more });
const hold = ({ sessionId }, acme, more = {}) =>
  saveHoldings(owner, {
    sessionId,
    holdings: [
      { symbol: "ACME", description: "Acme Corp", value: acme },
      { symbol: "Cash", description: "", value: 250_000 - acme },
    ],
    ...more,
  });
const acmeAfterTrades = async (ids) => {
  const { held, change } = (await listTrades(owner, ids)).trades.find(({ isKept }) => isKept);
  return { left: held + change, change };
};

async function approved(client = BOLD) {
  const ids = await finishedSession(owner, client);
  const { approvalId } = await approve(owner, reviewOf(ids));
  return { ...ids, approvalId, goalId: (await loaded(owner, ids)).goalId };
}

describe("a kept position", () => {
  test("leaves nothing more to sell once it is sold down to", async () => {
    const ids = await finishedSession(owner, BOLD);
    await hold(ids, 250_000);
    await keepPositions(owner, { ...reviewOf(ids), kept: [{ symbol: "ACME", amount: 75_000 }] });
    expect(await acmeAfterTrades(ids)).toEqual({ left: 75_000, change: -175_000 });
    // As a share, 30% of what was left would be kept, and 52,500 more sold.
    await hold(ids, 75_000);
    expect(await acmeAfterTrades(ids)).toEqual({ left: 75_000, change: 0 });
    await approve(owner, await seen(ids));
  });

  test("whose value is corrected must be worked out again before the draft is approved", async () => {
    const ids = await finishedSession(owner, BOLD);
    await hold(ids, 100_000);
    await keepPositions(owner, { ...reviewOf(ids), kept: [{ symbol: "ACME" }] });
    await hold(ids, 60_000);
    expect((await nextStep(ids)).step).toBe("rework");
    await expect(approve(owner, await seen(ids))).rejects.toThrow("Work it out again");
    const byHand = { ...(await seen(ids)), weights: [{ asset: "Cash", weight: 1 }], reason: "A" };
    await expect(override(owner, byHand)).rejects.toThrow("Work it out again");

    await rework(owner, await seen(ids));
    const { approvalId } = await approve(owner, await seen(ids));
    const { evidence } = await db().approval.findUnique({ where: { id: approvalId } });
    const { comparison, tradeList } = fromJson(evidenceSchema, evidence);
    expect(comparison.appraisals[0].lines.at(-1)).toMatchObject({ amount: 60_000 });
    expect(tradeList.trades.find(({ isKept }) => isKept)).toMatchObject({
      held: 60_000,
      change: 0,
    });
  });

  test("that has changed takes an unreviewed mix off the client's link", async () => {
    const first = await finishedSession(owner, BOLD);
    await hold(first, 100_000);
    await keepPositions(owner, { ...reviewOf(first), kept: [{ symbol: "ACME" }] });
    const second = await finishedSession(owner, BOLD, { clientId: first.clientId });
    expect(second.survey.step.result.lines.at(-1).amount).toBe(100_000);
    await hold(second, 60_000);
    expect((await getSurvey(second.token)).step.kind).toBe("waiting");
  });
});

test("a draft leaves the approved mix watched, and discarding it puts everything back", async () => {
  const ids = await approved();
  await hold(ids, 100_000);
  const [before] = await rows("book");
  await applyBounds(owner, { ...reviewOf(ids), bounds: HALF_CASH });
  await keepPositions(owner, { ...(await seen(ids)), kept: [{ symbol: "ACME", amount: 20_000 }] });

  const { riskLevel, mismatch, drift } = before;
  expect(await rows("approved")).toMatchObject([{ id: ids.sessionId, riskLevel, mismatch, drift }]);
  expect(await summariseBook(owner, {})).toMatchObject({
    approved: [{ amount: 250_000 }],
    unapproved: [],
  });

  const { goalId } = ids;
  await expect(discardDraft(owner, { ...reviewOf(ids), goalId })).rejects.toThrow("no longer");
  await discardDraft(owner, { ...(await seen(ids)), goalId });
  expect((await loaded(owner, ids)).session).toMatchObject({
    status: "approved",
    recommendationId: ids.recommendation.id,
    bounds: [],
    keeps: [],
  });
  expect(await rows("book")).toEqual([before]);
});

describe("wrong terms", () => {
  test("are corrected with the same answers, on the link that the client has", async () => {
    const wrong = await finishedSession(owner, {}, { amount: 25_000 });
    const correction = terms({ ...wrong, amount: 250_000, horizonMonths: 24 });
    const clicks = await Promise.allSettled([1, 2].map(() => correctTerms(owner, correction)));
    const [right, ...others] = clicks.flatMap(({ value }) => value ?? []);
    expect(others).toEqual([]);

    const { recommendation } = await loaded(owner, right);
    expect(recommendation.findings.people[0].steps).toEqual(
      wrong.recommendation.findings.people[0].steps,
    );
    await approve(owner, await seen(right));
    expect(await getSurvey(wrong.token)).toMatchObject({
      amount: 250_000,
      horizonMonths: 24,
      step: { overtakenBy: null, approval: { advisorName: "Ada Advisor" } },
    });
    expect((await nextStep(wrong)).step).toBe("superseded");
    await expect(approve(owner, reviewOf(wrong))).rejects.toThrow("superseded");
  });

  test("of a household are corrected on each partner's link", async () => {
    const couple = await finishedCouple(owner, { aversion: 3 }, { aversion: 8 });
    await correctTerms(owner, terms({ sessionId: couple.sessionId }));
    for (const { token, name } of couple.partners)
      expect(await getSurvey(token)).toMatchObject({ amount: MONEY.amount, clientName: name });
  });

  test("are corrected in place before the first choice, and not in the midst of them", async () => {
    const ids = await newSession(owner);
    expect(await correctTerms(owner, terms(ids))).toEqual({ sessionId: ids.sessionId });
    let survey = await getSurvey(ids.token);
    expect(survey.amount).toBe(MONEY.amount);
    while (!survey.step.progress?.answered)
      ({ survey } = await makeMove(ids.token, simulatedMove(survey, simulated())));
    await expect(correctTerms(owner, terms({ ...ids, amount: 900 }))).rejects.toThrow("partway");
    expect((await getSurvey(ids.token)).amount).toBe(MONEY.amount);
  });

  test("that a new mix has replaced are marked on their link, and closing loses no answers", async () => {
    const wrong = await finishedSession(owner);
    const { goalId } = await loaded(owner, wrong);
    const right = await openFromProfile(owner, terms({ goalId }));
    expect((await getSurvey(wrong.token)).step.overtakenBy).toBe("later_session");
    await closeSession(owner, right);
    await closeSession(owner, wrong);
    expect(
      (await loaded(owner, await openFromProfile(owner, terms({ goalId })))).recommendation,
    ).not.toBeNull();
  });

  test("do not come back through further answers", async () => {
    const wrong = await finishedSession(owner);
    await askFurther(owner, { ...wrong, count: 4 });
    const right = await openFromProfile(
      owner,
      terms({ goalId: (await loaded(owner, wrong)).goalId }),
    );
    await takeSurvey(wrong.token, simulated());
    expect((await getGoal(owner, await loaded(owner, wrong))).draft).toMatchObject(right);
    await expect(askFurther(owner, { ...wrong, count: 4 })).rejects.toThrow("superseded");
  });

  test("do not come back when their survey is finished late", async () => {
    const wrong = await newSession(owner, { amount: 25_000 });
    const right = await finishedSession(owner, {}, { clientId: wrong.clientId });
    await approve(owner, reviewOf(right));
    expect((await takeSurvey(wrong.token, simulated())).step.overtakenBy).toBe("later_session");
    expect(await getGoal(owner, await loaded(owner, wrong))).toMatchObject({
      terms: { amount: 250_000 },
      draft: null,
      hasNewerAnswers: true,
    });
  });
});

test.each([
  ["name", (ids) => updateClient(owner, { clientId: ids.clientId, name: "Sam Married" })],
  ["plan", (ids) => savePlan(owner, { ...ids, plan: { ...INCOME, fee: 0 } })],
  ["holdings", (ids) => hold(ids, 20_000)],
])("a change of %s outdates the report, and a new one has the same mix", async (change, make) => {
  const ids = await finishedSession(owner, { aversion: 20 });
  const saveAsBefore = () =>
    Promise.all([hold(ids, 10_000), savePlan(owner, { ...ids, plan: INCOME })]);
  await saveAsBefore();
  const review = await seen(ids);
  await approve(owner, review);
  await saveAsBefore();
  expect((await nextStep(ids)).step).toBe("hand_over");
  await expect(approve(owner, review)).rejects.toThrow("already approved");

  await make(ids);
  expect(await nextStep(ids)).toMatchObject({ step: "new_report", reportChanges: [change] });
  const { approvalId } = await approve(owner, review);
  expect(await nextStep(ids)).toMatchObject({
    step: "hand_over",
    approval: { id: approvalId, recommendationId: review.recommendationId },
  });
});

test("re-optimising starts from the approved mix, and a row offers only what can be done", async () => {
  const [ids, closed] = [await approved(), await approved()];
  const { lines } = (await getGoal(owner, ids)).approved;
  await applyBounds(owner, { ...reviewOf(ids), bounds: HALF_CASH });
  const { firmId, marketId } = owner;
  const { settings } = await getMarket(owner, owner);
  for (const asset of settings.assets) asset.max = 0.4;
  await changeMarketSettings(owner, { marketId, settings });
  await reoptimise(owner, owner);
  const marketVersionId = await latestVersionId(firmId, marketId);
  const sessionIds = [ids.sessionId, closed.sessionId];
  await workOutReoptimisations({ firmId, marketVersionId, sessionIds }, false);
  const rowOf = async ({ sessionId }) =>
    (await listReoptimisations(owner, { marketId, page: 1 })).rows.find(
      (row) => row.sessionId === sessionId,
    );

  const row = await rowOf(ids);
  expect(row).toMatchObject({
    before: lines,
    approved: "before",
    standing: "open",
    replacesDraft: true,
  });
  expect(row.after).toEqual((await rowOf(closed)).after);
  await adoptReoptimisation(owner, ids);
  expect((await loaded(owner, ids)).session.bounds).toEqual([]);
  await expect(adoptReoptimisation(owner, ids)).rejects.toThrow("changed since");
  await approve(owner, await seen(ids));
  expect(await rowOf(ids)).toMatchObject({ standing: "adopted", approved: "after" });
  await closeSession(owner, closed);
  expect((await rowOf(closed)).standing).toBe("outdated");
});

describe("two things at once", () => {
  test("an old tab cannot undo newer holdings or a newer plan", async () => {
    const ids = await finishedSession(owner, { aversion: 20 });
    expect((await hold(ids, 10_000, { version: 0 })).version).toBe(1);
    await expect(hold(ids, 20_000, { version: 0 })).rejects.toMatchObject({ code: "conflict" });
    expect((await hold(ids, 10_000, { version: 0 })).holdings[1].value).toBe(10_000);

    await savePlan(owner, { ...ids, plan: INCOME, version: 0 });
    await savePlan(owner, { ...ids, plan: INCOME, version: 0 });
    await expect(savePlan(owner, { ...ids, plan: HOUSE, version: 0 })).rejects.toThrow("this plan");
    await expect(removePlan(owner, { ...ids, version: 0 })).rejects.toThrow("this plan");
    expect(await getPlan(owner, ids)).toMatchObject({ version: 1, plan: { goal: INCOME.goal } });
  });

  test("a plan saved while a report is drawn stops the approval, and keeps its flag", async () => {
    const ids = await approved();
    await hold(ids, 10_000);
    // An approval reads the advisor's name after it has gathered its evidence, to draw the report.
    let saving;
    const signer = {
      ...owner,
      get name() {
        saving ??= savePlan(owner, { ...ids, plan: HOUSE });
        return owner.name;
      },
    };
    const signed = await approve(signer, reviewOf(ids)).catch(({ message }) => message);
    await saving;
    // Whichever committed first, the mix is not left as signed against a plan that it never saw.
    if (typeof signed === "string") expect(signed).toContain("changed while the report was drawn");
    expect((await rows("book"))[0].reasons).toContain("unaffordable");
    expect((await nextStep(ids)).reportChanges).toContain("plan");
  });

  test("a double submit leaves one current session", async () => {
    const { goalId, clientId } = await approved();
    await Promise.all([1, 2].map(() => openFromProfile(owner, terms({ goalId }))));
    expect(await rows("awaiting_review")).toHaveLength(1);
    await Promise.all([1, 2].map(() => newSession(owner, { clientId })));
    expect(await rows("invited")).toHaveLength(1);
  });
});

test("the CSV calls one session of a goal approved", async () => {
  const { goalId } = await approved();
  const later = await openFromProfile(owner, terms({ goalId }));
  await approve(owner, await seen(later));
  await applyBounds(owner, { ...(await seen(later)), bounds: HALF_CASH });
  const csv = await exportSessions(owner, dashboardSchema.parse({ view: "all" }));
  expect(parse(csv, { bom: true, columns: true }).map((row) => [row.Status, row.Amount])).toEqual([
    ["Approved", "60000"],
    ["Superseded", "250000"],
  ]);
});

test("approving promises the client's link only while one works", async () => {
  const ids = await finishedSession(owner);
  const said = async () => describeApproving(readersIn(await getSession(owner, ids)), false);
  expect(await said()).toContain("puts it on the client's link");
  await db().surveyLink.updateMany({
    where: { firmId: owner.firmId },
    data: { expiresAt: new Date(0) },
  });
  expect(await said()).not.toContain("puts it on");
  expect(await said()).toContain("Sam Sample has no link that works");
});
