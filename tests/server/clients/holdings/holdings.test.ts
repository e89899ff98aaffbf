import { parse as parseCsv } from "csv-parse/sync";
import { evidenceSchema } from "@/lib/advice/evidence";
import { outlook } from "@/lib/advice/outlook";
import { termsSchema } from "@/lib/inputs/plans";
import { brokenConstraints } from "@/lib/portfolio/rules";
import { causeRows } from "@/lib/presentation/changes";
import { resultView } from "@/lib/presentation/result";
import { pictureFindings } from "@/lib/presentation/risk-picture";
import { riskLevel } from "@/lib/profile/risk-level";
import { total } from "@/lib/risk/vector";
import { explainChanges } from "@/lib/server/advice/changes/explain-changes";
import { applyBounds } from "@/lib/server/advice/drafts/adjust";
import { adoptModel } from "@/lib/server/advice/drafts/adopt-model";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { keepPositions } from "@/lib/server/advice/drafts/keep-positions";
import { tryPlan } from "@/lib/server/advice/plans/assess-plan";
import { adoptReoptimisation } from "@/lib/server/advice/reoptimisation/adopt-reoptimisation";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { workOutReoptimisations } from "@/lib/server/advice/reoptimisation/work-out";
import { approve, override } from "@/lib/server/advice/review/approve";
import { compare } from "@/lib/server/advice/review/compare";
import { exportTrades, listTrades } from "@/lib/server/advice/review/list-trades";
import { getOpinions } from "@/lib/server/advice/review/opinions";
import { exportRecord } from "@/lib/server/book/export-record";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { getHoldings } from "@/lib/server/clients/holdings/assess-holdings";
import { readHoldings } from "@/lib/server/clients/holdings/read-holdings";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import { getMarket } from "@/lib/server/markets/get-market";
import { listModels } from "@/lib/server/markets/models/models";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { latestVersionId } from "@/lib/server/markets/scenario-sets";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { everythingStored, setUpDatabase } from "../../../support/database";
import { finishedCouple, finishedSession, newFirm, reviewOf } from "../../../support/desk";
import { finishedReview } from "../goals/support";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

const HOLDINGS = [
  {
    symbol: "ACME",
    description: "Acme Corp",
    value: 150_000,
    costBasis: 30_000,
    asset: "US stocks",
  },
  { symbol: "VTI", description: "", value: 100_000, costBasis: 80_000, asset: "US stocks" },
];
const PLAN = termsSchema.parse({ age: 65, goal: { kind: "income", monthlyIncome: 800 } });

async function reload({ sessionId }, firm = owner) {
  return { sessionId, ...(await getSession(firm, { sessionId })) };
}

async function keeping(ids, kept, firm = owner) {
  await saveHoldings(firm, { sessionId: ids.sessionId, holdings: HOLDINGS });
  await keepPositions(firm, { ...reviewOf(await reload(ids, firm)), kept });
  return reload(ids, firm);
}

async function expectRecomputed({ id, weights, scenarioSet, findings }, firm = owner) {
  const [line] = (await (await exportProblem(firm, { recommendationId: id })).text()).split("\n");
  const solved = solveProblem(JSON.parse(line));
  expect(solved.weights).toHaveLength(weights.length);
  weights.forEach((weight, i) => expect(solved.weights[i]).toBeCloseTo(weight, 6));
  expect(brokenConstraints(scenarioSet.market, findings.constraints, weights)).toEqual([]);
}

test("every screen gives the holdings the same risk, which is more than their index's", async () => {
  const ids = await finishedSession(owner);
  await saveHoldings(owner, {
    ...ids,
    holdings: HOLDINGS.map((each) => ({ ...each, kind: "fund" })),
  });
  const asFunds = await tryPlan(owner, { ...ids, plan: PLAN });
  const { risk: index } = await getHoldings(owner, ids);
  await saveHoldings(owner, {
    ...ids,
    holdings: [{ ...HOLDINGS[0], kind: "company" }, HOLDINGS[1]],
  });

  const { risk } = await getHoldings(owner, ids);
  expect(risk.bad).toBeLessThan(index.bad);
  const detail = await reload(ids);
  const { comparison } = await compare(owner, detail);
  expect(comparison.appraisals[1]).toMatchObject({
    kind: "holdings",
    level: risk.level,
    bad: risk.bad,
  });
  expect(comparison.held.concentrated).toEqual([{ symbol: "ACME", share: 0.6 }]);
  const { others } = await getOpinions(owner, detail, { level: 0.05 });
  expect(-250_000 * others[0].risk).toBeCloseTo(risk.bad, 4);
  const plan = await tryPlan(owner, { ...ids, plan: PLAN });
  expect(plan.mixes[1].level).toBe(risk.level);
  expect(plan.prospects[1].chance).toBeLessThan(asFunds.prospects[1].chance - 0.05);
  expect(plan.prospects[0]).toEqual(asFunds.prospects[0]);
});

test("the rest is optimised around a kept position, within the bearable loss, and for good", async () => {
  const ids = await finishedSession(owner, { aversion: 2, circumstances: { bearableLoss: 0.2 } });
  const detail = await keeping(ids, [{ symbol: "acme", amount: 75_000 }]);
  const { recommendation, session } = detail;
  const { weights, scenarioSet, findings } = recommendation;
  expect(weights.at(-1)).toBeCloseTo(0.3, 9);
  expect(outlook(scenarioSet.market, weights, 1).bad).toBeCloseTo(-0.2, 6);
  await expectRecomputed(recommendation);
  expect(findings.people[0].profile).toEqual(ids.recommendation.findings.people[0].profile);
  expect(findings.people[0].likelyWorth).toBeLessThan(
    ids.recommendation.findings.people[0].likelyWorth,
  );
  expect(session.flags).toContain("concentrated");

  // The same money in the index would look safer.
  const { market } = ids.recommendation.scenarioSet;
  const asIndex = market.assets.map((asset, i) => weights[i] + (asset === "US stocks" ? 0.3 : 0));
  expect(riskLevel(scenarioSet, weights)).toBeGreaterThan(
    riskLevel({ market, horizonMonths: 12 }, asIndex) + 10,
  );

  const { trades, gain } = await listTrades(owner, ids);
  expect(trades.find(({ isKept }) => isKept)).toMatchObject({ change: -75_000, gain: 60_000 });
  const { approvalId } = await approve(owner, reviewOf(detail));
  const shown = resultView(recommendation, ids.sessionId);
  expect(shown.why.join(" ")).toContain("You keep ACME (30%)");
  expect(shown.falls.estimated).toEqual(["ACME"]);
  expect(shown.atBounds.join()).not.toContain("ACME");

  await saveHoldings(owner, { ...ids, holdings: [] });
  const later = await loadRecommendation(owner.firmId, recommendation.id);
  expect(resultView(later, ids.sessionId)).toEqual(shown);
  const { evidence } = await db().approval.findUniqueOrThrow({ where: { id: approvalId } });
  expect(fromJson(evidenceSchema, evidence).tradeList).toMatchObject({ trades, gain });
});

test("a plan that a kept company leaves short does not say that the risk is enough", async () => {
  const ids = await finishedSession(owner);
  await keeping(ids, [{ symbol: "ACME" }]);
  const plan = await tryPlan(owner, { ...ids, plan: PLAN });
  expect(plan.prospects[0].chance).toBeLessThan(0.8);
  expect(pictureFindings(plan)[0]).toContain("falls short, so more risk is not the answer");
});

test("keeping too much for the bearable loss is flagged, and keeping nothing undoes it", async () => {
  const ids = await finishedSession(owner, { circumstances: { bearableLoss: 0.1 } });
  const all = await keeping(ids, [{ symbol: "ACME" }, { symbol: "VTI" }]);
  expect(all.recommendation.weights.slice(-2)).toEqual([
    expect.closeTo(0.6, 9),
    expect.closeTo(0.4, 9),
  ]);
  expect(all.session.flags).toContain("capacity");
  expect((await listTrades(owner, ids)).trades.map(({ change }) => change)).toEqual([0, 0]);
  const { recommendation } = await keeping(ids, []);
  expect(recommendation.weights).toEqual(
    ids.recommendation.weights.map((each) => expect.closeTo(each, 6)),
  );
});

test("what cannot be kept is refused by name, and changes nothing", async () => {
  const ids = await finishedSession(owner, {}, { amount: 200_000 });
  await expect(keeping(ids, [{ symbol: "NONE" }])).rejects.toThrow('no "NONE"');
  await expect(keeping(ids, [{ symbol: "VTI", amount: 100_001 }])).rejects.toThrow(
    "$100,000 of VTI",
  );
  await expect(keeping(ids, [{ symbol: "ACME" }, { symbol: "VTI" }])).rejects.toThrow(
    "only $200,000",
  );
  await applyBounds(owner, { ...reviewOf(ids), bounds: [{ asset: "Cash", min: 0.5, max: 1 }] });
  await expect(keeping(ids, [{ symbol: "ACME" }])).rejects.toThrow("No mix keeps this much");
  expect((await getHoldings(owner, ids)).holdings.map(({ keptShare }) => keptShare)).toEqual([
    0, 0,
  ]);
});

test("a couple, and a client to whom the kind of year matters, can keep a position", async () => {
  const couple = await finishedCouple(owner, { aversion: 3 }, { aversion: 8 });
  const exact = await finishedSession(
    owner,
    {},
    { survey: "exact", axioms: { lawInvariant: false, scaleInvariant: false } },
  );
  for (const ids of [couple, exact]) {
    const { recommendation } = await keeping(ids, [{ symbol: "ACME", amount: 25_000 }]);
    expect(recommendation.weights.at(-1)).toBeCloseTo(0.1, 9);
    await expectRecomputed(recommendation);
  }
});

test("a kept position lasts through a model, a new market, an override and a yearly review", async () => {
  const firm = await newFirm();
  const { firmId, marketId } = firm;
  const ids = await finishedSession(firm);
  const kept = await keeping(ids, [{ symbol: "ACME", amount: 50_000 }], firm);
  const held = async () =>
    (await reload(ids, firm)).recommendation.weights.filter((each) => each > 0);
  const halves = ["US stocks", "Cash"].map((asset) => ({ asset, weight: 0.5 }));
  await saveModel(firm, { marketId, name: "Halves", weights: halves });
  const [{ id: modelId }] = await listModels(firm, firm);
  await adoptModel(firm, { ...reviewOf(kept), modelId });
  expect(await held()).toEqual([0.4, 0.4, 0.2]);

  const { settings } = await getMarket(firm, firm);
  await changeMarketSettings(firm, {
    marketId,
    settings: { ...settings, cash: { ...settings.cash, rate: 0.05 } },
  });
  await reoptimise(firm, firm);
  const marketVersionId = await latestVersionId(firmId, marketId);
  await workOutReoptimisations({ firmId, marketVersionId, sessionIds: [ids.sessionId] }, false);
  await adoptReoptimisation(firm, ids);
  expect(await held()).toEqual([0.4, 0.4, 0.2]);

  const weights = [
    { asset: "Cash", weight: 0.9 },
    { asset: "ACME (kept)", weight: 0.1 },
  ];
  await override(firm, { ...reviewOf(await reload(ids, firm)), weights, reason: "A reason" });
  expect((await listTrades(firm, ids)).trades[0]).toMatchObject({
    symbol: "ACME",
    change: -125_000,
  });

  const review = await finishedReview(firm, { goalId: kept.session.goalId }, {});
  expect(review.recommendation.weights.at(-1)).toBeCloseTo(0.2, 9);
  await expectRecomputed(review.recommendation, firm);
  await keeping(review, [], firm);
  const changes = await explainChanges(firm, review);
  expect(JSON.stringify(causeRows(changes))).toContain("of ACME to nothing");
  const { after } = changes;
  expect(total(after.lines.map(({ amount }) => amount))).toBe(250_000);
});

test("a file's costs are read, its currency is doubted, and the firm's word on a kind stands", async () => {
  const ids = await finishedSession(owner);
  const text =
    "Symbol,Description,Market value,Cost basis,Currency\nQQZ,Quiet Zone,900.40,500.60,EUR\n";
  const read = () =>
    readHoldings(owner, { ...ids, file: { name: "a.csv", bytes: Buffer.from(text) } });
  const { holdings, warnings } = await read();
  expect(holdings).toMatchObject([{ value: 900, costBasis: 501, kind: "company" }]);
  expect(warnings[0]).toContain("QQZ in EUR, and this goal is in USD");
  await saveHoldings(owner, {
    ...ids,
    holdings: [{ symbol: "QQZ", description: "", value: 1, kind: "fund" }],
  });
  expect((await read()).holdings[0].kind).toBe("fund");
});

test("the CSV is safe in a spreadsheet, and all of this is audited, exported and erased", async () => {
  const ids = await finishedSession(owner);
  await expect(exportTrades(owner, ids)).rejects.toThrow("Record what this goal holds");
  const holdings = [
    { symbol: "=1+1", description: '@Quillfeather;"x"', value: 240_000, costBasis: 480_000 },
    { symbol: "TINY", description: "", value: 10_000 },
  ];
  await saveHoldings(owner, { ...ids, holdings, smallestTrade: 10_001 });
  await keepPositions(owner, { ...reviewOf(ids), kept: [{ symbol: "=1+1", amount: 40_000 }] });
  const csv = await (await exportTrades(owner, ids)).text();
  expect(csv).toContain(
    `"Sell","'=1+1","'@Quillfeather;""x""","",200000,"USD",240000,40000,-200000`,
  );
  expect(parseCsv(csv, { columns: true }).map(({ Symbol }) => Symbol)).not.toContain("TINY");

  const { entries } = await readTrail(owner, { clientIds: [ids.clientId] });
  expect(entries.map(({ what }) => what)).toEqual(
    expect.arrayContaining(["Positions kept", "Trades exported"]),
  );
  const { client, sessions } = JSON.parse(await (await exportRecord(owner, ids)).text());
  expect(client.accounts[0].smallestTrade).toBe(10_001);
  expect(client.holdings).toContainEqual(
    expect.objectContaining({ costBasis: 480_000, keptShare: 1 / 6 }),
  );
  expect(sessions[0].recommendations[1].kept[0].symbol).toBe("=1+1");
  await eraseClient(owner, { ...ids, name: "Sam Sample" });
  expect(await everythingStored()).not.toMatch(/Quillfeather|=1\+1/);
});
