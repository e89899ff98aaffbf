import { investmentsOf } from "@/lib/advice/investments";
import { outlook } from "@/lib/advice/outlook";
import { modelSchema } from "@/lib/inputs/models";
import { planSchema } from "@/lib/inputs/plans";
import { parse } from "@/lib/parse";
import { resultView } from "@/lib/presentation/result";
import { adoptModel } from "@/lib/server/advice/drafts/adopt-model";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { getClientView } from "@/lib/server/advice/meeting/client-view";
import { getPlan } from "@/lib/server/advice/plans/assess-plan";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { compare } from "@/lib/server/advice/review/compare";
import { exportTrades, listTrades } from "@/lib/server/advice/review/list-trades";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { willItBeEnough } from "@/lib/server/clients/plans/will-it-be-enough";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { changeAdviceRules } from "@/lib/server/firm/advice-rules";
import { getMarket } from "@/lib/server/markets/get-market";
import { listModels, removeModel } from "@/lib/server/markets/models/models";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, freshFirm, reviewOf } from "../../../support/desk";
import { pdfText } from "../../../support/pdf";

setUpDatabase();

let owner;
beforeEach(async () => {
  owner = await freshFirm();
});

/** Each fund is a ticker, a weight, and anything more. */
const save = (name, funds, more = {}) =>
  saveModel(
    owner,
    parse(modelSchema, {
      marketId: owner.marketId,
      name,
      funds: funds.map(([symbol, weight, rest]) => ({ symbol, weight, ...rest })),
      ...more,
    }),
  );
const models = () => listModels(owner, owner);
const now = async ({ sessionId }) => ({ sessionId, ...(await getSession(owner, { sessionId })) });
const hold = ({ sessionId }, values) =>
  saveHoldings(owner, {
    sessionId,
    holdings: Object.entries(values).map(([symbol, value]) => ({ symbol, description: "", value })),
  });
const changes = async (session) =>
  Object.fromEntries((await listTrades(owner, session)).trades.map((t) => [t.symbol, t.change]));
async function signedReport(session) {
  const approval = await approve(owner, reviewOf(await now(session)));
  return pdfText(await (await makeReport(owner, approval)).arrayBuffer());
}
async function adopt(session, { modelId }) {
  await adoptModel(owner, { ...reviewOf(await now(session)), modelId });
  return now(session);
}

test("tickers become shares of the market's assets, with their names and fees", async () => {
  await save("Balanced", [
    ["voo", 0.5],
    ["BND", 0.48],
    ["cash", 0.02],
  ]);
  const [{ funds, weights }] = await models();
  expect(funds.map(({ symbol, fee }) => [symbol, fee])).toEqual([
    ["VOO", 0.0003],
    ["BND", 0.0003],
    ["Cash", null],
  ]);
  expect(funds[0].name).toContain("S&P 500");
  expect(weights).toEqual([
    { asset: "US large companies", weight: 0.5 },
    { asset: "US bonds", weight: 0.48 },
    { asset: "Cash", weight: 0.02 },
  ]);
});

test("an unknown ticker is asked about, and the answer counts for the whole firm", async () => {
  const suggestive = { name: "Acme Emerging Markets Fund" };
  await expect(
    save("Odd", [
      ["BND", 0.8],
      ["ZZZQ", 0.1],
      ["ZZZEX", 0.1, suggestive],
    ]),
  ).rejects.toThrow("does not know what ZZZQ and ZZZEX hold");
  await expect(
    save("Odd", [["ZZZQ", 1, { parts: [{ asset: "Wine", share: 1 }] }]]),
  ).rejects.toThrow('no asset "Wine"');
  expect(await models()).toEqual([]);

  await save("Odd", [
    ["BND", 0.9],
    ["ZZZQ", 0.1, { parts: [{ asset: "Gold", share: 1 }] }],
  ]);
  await save("Odder", [["ZZZQ", 1]]);
  expect((await models())[1].weights).toEqual([{ asset: "Gold", weight: 1 }]);

  const { sessionId } = await finishedSession(owner);
  const position = { symbol: "ZZZQ", description: "", value: 1000 };
  const { holdings } = await saveHoldings(owner, { sessionId, holdings: [position] });
  expect(holdings[0].asset).toBe("Gold");
  await saveHoldings(owner, { sessionId, holdings: [{ ...position, asset: "Commodities" }] });
  expect((await models())[1].weights).toEqual([{ asset: "Commodities", weight: 1 }]);
  await saveHoldings(owner, { sessionId, holdings: [{ ...position, asset: null }] });
  expect((await compare(owner, await now({ sessionId }))).unusableModels).toEqual(["Odd", "Odder"]);
});

test("a model is edited in place, and neither a name nor an old tab overwrites one", async () => {
  const { modelId } = await save("Growth", [["AGTHX", 1]]);
  await save("Mixed", [
    ["AGTHX", 0.5],
    ["BND", 0.5],
  ]);
  const [{ revision }] = await models();
  await expect(save("Growth", [["BND", 1]])).rejects.toThrow("already have a model called Growth");
  await save(
    "Bold",
    [
      ["AGTHX", 0.9, { fee: 0.006 }],
      ["BND", 0.1],
    ],
    { modelId, revision },
  );
  await expect(save("Growth", [["VOO", 1]], { modelId, revision })).rejects.toThrow(
    "Bold has changed",
  );
  expect((await models()).map(({ name, funds }) => [name, funds[0].weight, funds[0].fee])).toEqual([
    ["Bold", 0.9, 0.006],
    ["Mixed", 0.5, 0.006],
  ]);

  owner = await freshFirm();
  await expect(save("Theirs", [["BND", 1]], { modelId })).rejects.toMatchObject({
    code: "not_found",
  });
});

test("a model that is the advice is bought, charged and reported as its own funds", async () => {
  // The firm's own funds for these two assets cost 0.03%. Dear pays 1% more on half the money.
  const cheap = await save("Cheap", [
    ["VOO", 0.5],
    ["BND", 0.5],
  ]);
  const parts = [{ asset: "US large companies", share: 1 }];
  const dear = await save("Dear", [
    ["ACMEX", 0.5, { name: "Acme Fund", fee: 0.0103, parts }],
    ["AGG", 0.5],
  ]);
  const session = await finishedSession(owner, { aversion: 3 });
  const plan = { age: 65, goal: { kind: "income", monthlyIncome: 900 }, flows: [] };
  await savePlan(owner, parse(planSchema, { sessionId: session.sessionId, plan }));
  await hold(session, { VOO: 200_000, AGG: 50_000 });

  const { recommendation: cheaply } = await adopt(session, cheap);
  const detail = await adopt(session, dear);
  const { recommendation } = detail;
  const [was, is] = [cheaply, recommendation].map(
    (each) => resultView(each, session.sessionId).outlook.mean,
  );
  expect(250_000 + is).toBeCloseTo((250_000 + was) * 0.995, 4);

  const { appraisals } = (await compare(owner, detail)).comparison;
  const other = appraisals.find(({ name }) => name === "Cheap");
  expect([appraisals[0].mean, other.mean]).toEqual([expect.closeTo(is, 4), expect.closeTo(was, 4)]);
  // 125,000 × 1.03% + 125,000 × 0.03%, and 250,000 × 0.03%.
  expect([appraisals[0].fees, other.fees]).toEqual([
    expect.closeTo(1325, 6),
    expect.closeTo(75, 6),
  ]);

  const { mixes, prospects } = (await getPlan(owner, session)).assessment;
  expect(prospects[0].chance).toBeLessThan(
    prospects[mixes.findIndex(({ name }) => name === "Cheap")].chance - 0.02,
  );
  const told = `${Math.floor(100 * prospects[0].chance)} in 100`;
  expect(JSON.stringify(await willItBeEnough(detail.session, recommendation))).toContain(told);
  const stop = (await getClientView(owner, detail)).stops.find(({ isProposed }) => isProposed);
  expect(stop.figures.at(-1).value).toBe(told);

  const file = await exportProblem(owner, { recommendationId: recommendation.id });
  const problem = JSON.parse((await file.text()).split("\n")[0]);
  expect(outlook(problem.market, solveProblem(problem).weights, 250_000).mean).toBeCloseTo(is, 2);

  expect(await changes(session)).toEqual({ VOO: -200_000, ACMEX: 125_000, AGG: 75_000 });
  const report = await signedReport(session);
  expect(report).toMatch(/Acme Fund \(ACMEX\)\s*50.0%\s*\$125,000/);
  expect(report).toMatch(/own fees\s*0.53%\s*\$1,325/);

  await save("Dear", [["VOO", 1]], dear);
  await removeModel(owner, dear);
  expect((await now(session)).recommendation).toEqual(recommendation);
});

test("a fund whose fee is unknown leaves the costs unstated, and a changed fund needs a new choice", async () => {
  await changeAdviceRules(owner, { modelsOnly: true });
  const model = await save("Only", [
    ["VOO", 0.3],
    ["BND", 0.7],
  ]);
  const session = await finishedSession(owner);
  await save(
    "Only",
    [
      ["VOO", 0.3],
      ["DODIX", 0.7],
    ],
    model,
  );
  await expect(signedReport(session)).rejects.toThrow("not one of them");
  await adopt(session, model);
  expect(await signedReport(session)).toMatch(/own fees\s*Not stated/);
});

test("a personal mix names the firm's funds, and keeps them when the firm changes one", async () => {
  const session = await finishedSession(owner, { aversion: 3 });
  const before = investmentsOf(session.recommendation);
  const large = before.find(({ asset }) => asset === "US large companies");
  expect(large.title).toBe("US large companies (VOO)");
  expect(before.filter(({ asset, fund }) => !fund && asset !== "Cash")).toEqual([]);

  await hold(session, { IVV: 10_000, Cash: 240_000 });
  expect(await changes(session)).toMatchObject({
    IVV: 0,
    VOO: expect.closeTo(large.amount - 10_000, -1),
  });
  expect(await (await exportTrades(owner, session)).text()).toContain(
    '"Buy","VOO","Vanguard S&P 500 ETF"',
  );
  const cost = before.reduce((sum, { amount, fund }) => sum + amount * (fund?.fee ?? 0), 0);
  expect(await signedReport(session)).toMatch(
    new RegExp(`own fees\\s*0.0\\d%\\s*\\$${Math.round(cost)}\\b`),
  );

  const { settings } = await getMarket(owner, owner);
  Object.assign(settings.assets[0], { fee: 0.005, fund: { symbol: "ZZZQ", name: "Our own fund" } });
  await changeMarketSettings(owner, { marketId: owner.marketId, settings });
  expect(investmentsOf((await now(session)).recommendation)).toEqual(before);

  const later = await finishedSession(owner, { aversion: 3 });
  expect(investmentsOf(later.recommendation)[0].title).toBe("US large companies (ZZZQ)");
  const [[old], [fresh]] = [session, later].map(
    (each) => each.recommendation.scenarioSet.market.returns[0],
  );
  expect((1 + fresh) / (1 + old)).toBeCloseTo(0.995 / 0.9997, 12);
  const { holdings } = await hold(later, { ZZZQ: 1000 });
  expect(holdings[0]).toMatchObject({ asset: "US large companies", kind: "fund" });
});

test("a client in pounds is offered no American fund, and no fee of one", async () => {
  const session = await finishedSession(owner, {}, { currency: "GBP" });
  expect(investmentsOf(session.recommendation).filter(({ fund }) => fund)).toEqual([]);
  const report = await signedReport(session);
  expect(report).toMatch(/own fees\s*Not stated/);
  expect(report).not.toContain("VOO");
});
