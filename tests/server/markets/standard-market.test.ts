import { termsSchema } from "@/lib/inputs/plans";
import { opinionsSchema } from "@/lib/inputs/review";
import { resultView } from "@/lib/presentation/result";
import { inner } from "@/lib/risk/vector";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { keepPositions } from "@/lib/server/advice/drafts/keep-positions";
import { getPlan } from "@/lib/server/advice/plans/assess-plan";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { compare } from "@/lib/server/advice/review/compare";
import { getOpinions } from "@/lib/server/advice/review/opinions";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { getMarket } from "@/lib/server/markets/get-market";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { setUpDatabase } from "../../support/database";
import { finishedCouple, finishedSession, freshFirm, reviewOf } from "../../support/desk";
import { pdfText } from "../../support/pdf";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await freshFirm();
});

/** The generated months are dated from 3001 on. */
const GENERATED_DATE = /"30\d\d-\d\d-\d\d|[A-Z][a-z]{2,8} 30\d\d\b/;

async function expectSolvedAgain({ id, weights }) {
  const [line] = (await (await exportProblem(owner, { recommendationId: id })).text()).split("\n");
  expect(solveProblem(JSON.parse(line)).weights).toEqual(weights.map((w) => expect.closeTo(w, 5)));
}

async function reportOf(ids) {
  const { approvalId } = await approve(owner, reviewOf(ids));
  return pdfText(await (await makeReport(owner, { approvalId, appendix: true })).arrayBuffer());
}

test("a new firm has one market, from assumptions, and no generated date in it", async () => {
  const markets = await listMarkets(owner);
  expect(markets).toMatchObject([{ kind: "assumptions", builtIn: true, lastDate: "2026-12-01" }]);
  const market = await getMarket(owner, owner);
  expect(market.assets).toHaveLength(14);
  expect(JSON.stringify([markets, market])).not.toMatch(GENERATED_DATE);
});

test.each([
  ["one year", {}],
  ["five years", { horizonMonths: 60 }],
  [
    "an exact survey that names years",
    { survey: "exact", length: 4, axioms: { lawInvariant: false, scaleInvariant: false } },
  ],
])("over %s, the only past is the table's crises", async (_, terms) => {
  const ids = await finishedSession(owner, {}, terms);
  const { weights, findings } = ids.recommendation;
  // November 2007 to February 2009, with US bonds standing in for international ones.
  const crisis = [-51, -53, -57, -64, -65, 6, 9, 0, -27, 6, 18, 16, -43, 2];
  expect(findings.falls.crises).toHaveLength(4);
  expect(findings.falls.crises[1].change).toBeCloseTo(inner(crisis, weights) / 100, 2);

  const detail = await getSession(owner, ids);
  const { comparison } = await compare(owner, detail);
  expect(comparison.stretches[1]).toEqual({ from: "2007-11-01", to: "2009-02-28" });
  const opinions = await getOpinions(owner, detail, opinionsSchema.parse({}));
  expect(opinions.others.length).toBeGreaterThan(0);
  await expectSolvedAgain(ids.recommendation);
  const shown = [ids.survey, detail, comparison, opinions, await reportOf(ids)];
  expect(JSON.stringify(shown)).not.toMatch(GENERATED_DATE);
});

test("the appendix prints the assumptions, and names the stand-ins", async () => {
  const text = await reportOf(await finishedSession(owner, { aversion: 5 }));
  expect(text).toContain("Source: Ballast's own round figures");
  expect(text).toContain("1. US large companies 6.5% 7.7% 16.5%");
  expect(text).toContain("13 .35 .30 .40 .45 .30 .05 .00 .20 .35 −.15 .30 −.20");
  expect(text).toContain("They are not years that happened");
  expect(text).toContain("We have no figures for International bonds, hedged in the dot-com bust");
  expect(text).not.toMatch(/recover|as they happened/);
});

test("a kept company deepens the crises, and the plan allows for it", async () => {
  const ids = await finishedSession(owner, { aversion: 3 });
  const goal = { kind: "retirement", at: 65, monthlySaving: 500, monthlyIncome: 2000 };
  await savePlan(owner, { ...ids, plan: termsSchema.parse({ age: 45, goal }) });
  const holdings = [
    { symbol: "ACME", description: "Acme Inc", value: 100_000 },
    { symbol: "US bonds", description: "", value: 150_000 },
  ];
  await saveHoldings(owner, { sessionId: ids.sessionId, holdings });
  const before = await getSession(owner, ids);
  await keepPositions(owner, { ...reviewOf({ ...ids, ...before }), kept: [{ symbol: "ACME" }] });

  const detail = await getSession(owner, ids);
  const { weights, findings, scenarioSet } = detail.recommendation;
  expect(weights.at(-1)).toBeCloseTo(0.4, 6);
  expect(scenarioSet.stretches[1].returns.at(-1)).toBeLessThan(-0.6);
  expect(findings.falls.estimated).toEqual(["ACME"]);
  expect(findings.falls.worst.depth).toBeGreaterThan(
    before.recommendation.findings.falls.worst.depth,
  );
  await expectSolvedAgain(detail.recommendation);
  const [{ chance }] = (await getPlan(owner, ids)).assessment.prospects;
  expect(chance).toBeGreaterThan(0.05);
  expect(chance).toBeLessThan(0.95);
});

test("a household's mix lies between its partners'", async () => {
  const ids = await finishedCouple(owner, { aversion: 2 }, { aversion: 8 });
  const views = ids.partners.map(({ sessionId }) => resultView(ids.recommendation, sessionId));
  expect(views[0].riskLevel).toBeLessThan(views[0].profile.level.likely);
  expect(views[1].riskLevel).toBeGreaterThan(views[1].profile.level.likely);
  await expectSolvedAgain(ids.recommendation);
  expect(await reportOf(ids)).not.toMatch(GENERATED_DATE);
});
