import { parse } from "csv-parse/sync";
import { dashboardSchema } from "@/lib/inputs/lists";
import { termsSchema } from "@/lib/inputs/plans";
import { bookFinding } from "@/lib/presentation/book";
import { riskLevel } from "@/lib/profile/risk-level";
import { getPlan } from "@/lib/server/advice/plans/assess-plan";
import { removePlan, savePlan } from "@/lib/server/advice/plans/save-plan";
import { approve, override } from "@/lib/server/advice/review/approve";
import { exportSessions } from "@/lib/server/book/export-sessions";
import { listSessions } from "@/lib/server/book/list-sessions";
import { summariseBook } from "@/lib/server/book/summarise-book";
import { sweepFigures } from "@/lib/server/clients/figures/jobs";
import { closeGoal } from "@/lib/server/clients/goals/close-goal";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { closeSession } from "@/lib/server/clients/sessions/close-session";
import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../support/database";
import { finishedCouple, finishedSession, newFirm, newSession, reviewOf } from "../../support/desk";
import { runJobs, standIn } from "./support";

setUpDatabase();

const rowsOf = async (owner, filters = {}) =>
  (await listSessions(owner, dashboardSchema.parse({ view: "book", ...filters }))).rows;
const stored = ({ sessionId }) =>
  db().figures.findUnique({ where: { sessionId }, include: { goal: true } });
const hold = (owner, { sessionId }, symbol, asset) =>
  saveHoldings(owner, {
    sessionId,
    holdings: [{ symbol, description: "Sample index fund", value: 250_000, asset }],
  });
const income = (monthlyIncome) =>
  termsSchema.parse({ age: 60, goal: { kind: "income", monthlyIncome, until: 90, leave: 0 } });
const projected = async (owner, session) =>
  (await getPlan(owner, session)).assessment.prospects[0].chance;
const ALL_IN_CASH = { weights: [{ asset: "Cash", weight: 1 }], reason: "Sample" };

test("the levels follow the recommendation, the holdings and the firm's mappings", async () => {
  const owner = await newFirm();
  const first = await finishedSession(owner, { aversion: 8 });
  const { scenarioSet, weights } = first.recommendation;
  const { assets } = scenarioSet.market;
  const level = riskLevel(scenarioSet, weights);
  const ofFirstAsset = riskLevel(
    scenarioSet,
    assets.map((_, i) => Number(i === 0)),
  );
  expect(await stored(first)).toMatchObject({ riskLevel: level, heldLevel: null, mismatch: null });

  await hold(owner, first, "OAK", "Cash");
  expect(await stored(first)).toMatchObject({
    heldLevel: 1,
    mismatch: level - 1,
    isHeldAssumed: false,
  });

  await hold(owner, await newSession(owner), "oak", assets[0]);
  await runJobs("refresh-drift");
  expect(await stored(first)).toMatchObject({ riskLevel: level, heldLevel: ofFirstAsset });

  await override(owner, { ...reviewOf(first), ...ALL_IN_CASH });
  expect(await stored(first)).toMatchObject({ riskLevel: 1, mismatch: ofFirstAsset - 1 });

  await hold(owner, first, "UNHEARD");
  expect(await stored(first)).toMatchObject({ isHeldAssumed: true });
  await saveHoldings(owner, { ...first, holdings: [] });
  expect(await stored(first)).toMatchObject({ heldLevel: null, mismatch: null });
});

test("the chance is the Plan tab's, through a new plan, a new mix and a birthday", async () => {
  const owner = await newFirm();
  const session = await finishedSession(owner, { aversion: 8 });
  await savePlan(owner, { ...session, plan: income(300) });
  expect(await stored(session)).toMatchObject({
    chance: await projected(owner, session),
    isEnough: true,
  });
  await savePlan(owner, { ...session, plan: income(800) });
  const { chance, recommendationId } = await stored(session);
  expect(await stored(session)).toMatchObject({
    chance: await projected(owner, session),
    isEnough: false,
  });

  await db().plan.updateMany({
    where: { firmId: owner.firmId },
    data: { savedAt: new Date(Date.now() - 3e11) },
  });
  const { figuresDueAt, id: goalId } = (await stored(session)).goal;
  expect(figuresDueAt - Date.now()).toBeGreaterThan(0);
  expect(figuresDueAt - Date.now()).toBeLessThan(183 * 864e5);
  await db().goal.update({
    where: { id: goalId },
    data: { figuresDueAt: new Date(0) },
  });
  await sweepFigures();
  await runJobs("work-out-figures");
  expect((await stored(session)).chance).toBe(await projected(owner, session));
  expect((await stored(session)).chance).toBeGreaterThan(chance);

  await override(owner, { ...reviewOf(session), recommendationId, ...ALL_IN_CASH });
  expect((await stored(session)).chance).toBeNull();
  await runJobs("project-goal");
  expect((await stored(session)).chance).toBe(await projected(owner, session));

  await removePlan(owner, session);
  expect(await stored(session)).toMatchObject({
    chance: null,
    isEnough: null,
    goal: { figuresDueAt: null },
  });
});

test("a goal counts once: by its approved session, or else its draft", async () => {
  const owner = await newFirm();
  const entries = async () => (await rowsOf(owner)).map(({ id }) => id);
  const older = await finishedSession(owner);
  const newer = await finishedSession(owner, {}, { clientId: older.clientId });
  await newSession(owner, { clientId: older.clientId });
  expect(await entries()).toEqual([newer.sessionId]);
  await closeSession(owner, newer);
  expect(await stored(newer)).toBeNull();
  await approve(owner, reviewOf(older));
  const newest = await finishedSession(owner, {}, { clientId: older.clientId });
  expect(await entries()).toEqual([older.sessionId]);
  await approve(owner, reviewOf(newest));
  expect(await entries()).toEqual([newest.sessionId]);
  await closeSession(owner, newest);
  expect(await entries()).toEqual([older.sessionId]);
  await closeGoal(owner, await stored(older));
  expect(await entries()).toEqual([]);

  const couple = await finishedCouple(owner, { aversion: 2 }, { aversion: 12 });
  expect(await entries()).toEqual([couple.sessionId]);
  expect((await summariseBook(owner, {})).unapproved).toEqual([
    { currency: "USD", amount: 250_000 },
  ]);
});

describe("a book of five", () => {
  let owner;
  // Name, currency, amount, advised level, held level, chance, next review.
  const BOOK = [
    ["Ann", "USD", 100, 20, 31, 0.9, "2020-01-01"],
    ["Bo", "JPY", 9000, 21, 31, 0.4, "2999-01-01"],
    ["Cy", "USD", 300, 80, 5, null, null],
    ["Di", "GBP", 200, 81, null, 0, "2500-01-01"],
    ["Ed", "USD", 200, 40, 100, null, null],
  ];
  beforeAll(async () => {
    owner = await newFirm();
    for (const [name, currency, size, riskLevel, heldLevel, chance, review] of BOOK) {
      const { sessionId, clientId } = await newSession(owner, {
        name,
        currency,
        amount: 1000 * size,
      });
      const mismatch = heldLevel && Math.abs(heldLevel - riskLevel);
      const isEnough = chance === null ? null : chance > 0.8;
      const status = review ? "approved" : "awaiting_review";
      await standIn({ sessionId }, { status, riskLevel, heldLevel, mismatch, chance, isEnough });
      await db().client.update({
        where: { id: clientId },
        data: { nextReviewOn: review && new Date(review) },
      });
    }
  });

  test.each([
    [{}, "Cy Ed Ann Bo Di"],
    [{ sort: "nonsense" }, "Cy Ed Ann Bo Di"],
    [{ order: "asc" }, "Bo Ann Ed Cy Di"],
    [{ sort: "client" }, "Ann Bo Cy Di Ed"],
    [{ sort: "level" }, "Di Cy Ed Bo Ann"],
    [{ sort: "held" }, "Ed Bo Ann Cy Di"],
    [{ sort: "amount" }, "Di Bo Cy Ed Ann"],
    [{ sort: "chance" }, "Di Bo Ann Ed Cy"],
    [{ sort: "review" }, "Ann Di Bo Ed Cy"],
    [{ view: "all" }, "Ed Di Cy Bo Ann"],
  ])("%j sorts as %s", async (filters, expected) => {
    expect((await rowsOf(owner, filters)).map(({ client }) => client.name).join(" ")).toBe(
      expected,
    );
  });

  test("its summary keeps currencies apart, and is one firm's or one advisor's", async () => {
    const book = await summariseBook(owner, {});
    expect(book).toMatchObject({
      goals: 5,
      plans: 3,
      shortPlans: 2,
      reviewsDue: 1,
      approved: [
        { currency: "GBP", amount: 200_000 },
        { currency: "JPY", amount: 9_000_000 },
        { currency: "USD", amount: 100_000 },
      ],
      unapproved: [{ currency: "USD", amount: 500_000 }],
    });
    // Riskier, in line, safer and unknown, from very cautious to very bold.
    expect(book.bands.map(({ fits }) => Object.values(fits).join(""))).toEqual([
      "1000",
      "1100",
      "0000",
      "0010",
      "0001",
    ]);
    expect(bookFinding(book)).toBe(
      "2 of 4 goals with known holdings hold more risk than advised, and 1 holds less",
    );
    expect((await summariseBook(owner, { whose: "mine" })).goals).toBe(5);
    expect((await summariseBook({ ...owner, advisorId: "another" }, { whose: "mine" })).goals).toBe(
      0,
    );
    expect((await summariseBook(await newFirm(), {})).goals).toBe(0);
  });

  test("the CSV keeps its released columns in place, and adds the figures", async () => {
    const [header, ...rows] = parse(
      await exportSessions(owner, dashboardSchema.parse({ view: "book" })),
      { bom: true },
    );
    expect(header.slice(0, 11).join()).toBe(
      "Client,Email,Sample,Advisor,Status,Needs attention,Amount,Currency,Horizon (months),Opened,Next review",
    );
    expect(rows.map((row) => [row[0], ...row.slice(12)].join())).toEqual([
      "Ed,yes,40,100,no,60,",
      "Di,yes,81,,,,0",
      "Cy,yes,80,5,no,-75,",
      "Bo,yes,21,31,no,10,0.4",
      "Ann,yes,20,31,no,11,0.9",
    ]);
  });
});
