import { slivers } from "@/lib/portfolio/min-position";
import { verdicts } from "@/lib/presentation/comparison";
import { applyBounds } from "@/lib/server/advice/drafts/adjust";
import { adoptModel } from "@/lib/server/advice/drafts/adopt-model";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { getSettlement, setPartnerTerms } from "@/lib/server/advice/drafts/partner-terms";
import { adoptReoptimisation } from "@/lib/server/advice/reoptimisation/adopt-reoptimisation";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { workOutReoptimisations } from "@/lib/server/advice/reoptimisation/work-out";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve, override } from "@/lib/server/advice/review/approve";
import { compare } from "@/lib/server/advice/review/compare";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { changeAdviceRules, getAdviceRules } from "@/lib/server/firm/advice-rules";
import { getMarket } from "@/lib/server/markets/get-market";
import { listModels, removeModel } from "@/lib/server/markets/models/models";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { latestVersionId } from "@/lib/server/markets/scenario-sets";
import { changeMarketSettings } from "@/lib/server/markets/versions";
import { db } from "@/lib/server/platform/database/client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { setUpDatabase } from "../../../support/database";
import { finishedCouple, finishedSession, newFirm, reviewOf } from "../../../support/desk";
import { pdfText } from "../../../support/pdf";
import { expectClose } from "../../../support/reference";

setUpDatabase();

let owner;
beforeEach(async () => {
  owner = await newFirm();
});

async function now({ sessionId }) {
  return { sessionId, ...(await getSession(owner, { sessionId })) };
}

/** Each is a name and its share of stocks, with the rest in cash. Returns their ids by name. */
async function addModels(stocks) {
  for (const [name, weight] of Object.entries(stocks)) {
    const weights = [
      { asset: "US stocks", weight },
      { asset: "Cash", weight: 1 - weight },
    ];
    await saveModel(owner, { ...owner, name, weights });
  }
  return Object.fromEntries((await listModels(owner, owner)).map(({ id, name }) => [name, id]));
}

async function expectRecomputed({ id, weights }) {
  const file = await exportProblem(owner, { recommendationId: id });
  const [problem] = (await file.text()).split("\n");
  expectClose(solveProblem(JSON.parse(problem)).weights, weights);
}

test("only the owner changes the rules, and only for their own firm", async () => {
  const rules = {
    minPosition: 0.02,
    modelsOnly: true,
    holdsMix: true,
    rebalancingBand: 0.03,
    asksForFacts: true,
  };
  await expect(changeAdviceRules({ ...owner, role: "advisor" }, rules)).rejects.toThrow("owner");
  expect(await changeAdviceRules(owner, rules)).toEqual(rules);
  expect(await getAdviceRules(await newFirm())).toEqual({
    minPosition: 0.01,
    modelsOnly: false,
    holdsMix: false,
    rebalancingBand: 0.05,
    asksForFacts: false,
  });
});

test.each([
  ["one client's", () => finishedSession(owner, { aversion: 1.5 })],
  ["a household's", () => finishedCouple(owner, { aversion: 1.5 }, { aversion: 2 })],
])("%s sliver is raised to the firm's minimum, as its problem file shows", async (_, finish) => {
  const session = await finish();
  const bounds = [{ asset: "Cash", min: 0.002, max: 0.03 }];
  await changeAdviceRules(owner, { minPosition: 0 });
  await applyBounds(owner, { ...reviewOf(session), bounds });
  expect((await now(session)).recommendation.weights[2]).toBeCloseTo(0.002, 9);

  await changeAdviceRules(owner, { minPosition: 0.02 });
  await applyBounds(owner, { ...reviewOf(await now(session)), bounds });
  const detail = await now(session);
  expect(detail.recommendation.weights[2]).toBeCloseTo(0.02, 9);
  expect(slivers(detail.recommendation.weights, 0.02)).toEqual([]);
  expect((await compare(owner, detail)).comparison.appraisals[0].broken).toEqual([]);
  await expectRecomputed(detail.recommendation);
});

test("a model chosen on Compare is approved as no override, and can be taken back", async () => {
  const ids = await addModels({ Steady: 0.2, Bold: 1 });
  const session = await finishedSession(owner, { circumstances: { bearableLoss: 0.2 } });
  await expect(adoptModel(owner, { ...reviewOf(session), modelId: ids.Bold })).rejects.toThrow(
    "Bold breaks this client's limits",
  );
  await adoptModel(owner, { ...reviewOf(session), modelId: ids.Steady });
  const chosen = await now(session);
  expect(chosen.recommendation).toMatchObject({ origin: "model", weights: [0.2, 0, 0.8] });
  await expectRecomputed(chosen.recommendation);
  const [before, after] = [session, chosen].map((each) => each.recommendation.findings.people[0]);
  expect(after.profile.level).toEqual(before.profile.level);

  const { approvalId } = await approve(owner, reviewOf(chosen));
  const approval = await db().approval.findUnique({ where: { id: approvalId } });
  expect(approval.overrideReason).toBeNull();
  const { result } = (await getSurvey(session.token)).step;
  expect(result).toMatchObject({ overridden: false, model: "Steady" });
  const report = await pdfText(await (await makeReport(owner, { approvalId })).arrayBuffer());
  expect(report).toMatch(/“Steady” model.*worst fall on the way.*Beside the personal mix/s);

  await adoptModel(owner, { ...reviewOf(chosen), modelId: null });
  expect((await now(session)).recommendation.findings.model).toBeUndefined();
});

describe("with approved models only", () => {
  beforeEach(() => changeAdviceRules(owner, { modelsOnly: true }));

  test("a bold client gets the boldest model within their limit, and its cost is shown", async () => {
    await addModels({ Deposit: 0, Balanced: 0.4, Bold: 1 });
    const client = { aversion: 1.5, circumstances: { bearableLoss: 0.2 } };
    const session = await finishedSession(owner, client);
    const { model } = session.recommendation.findings;
    expect(model).toMatchObject({ name: "Balanced", chosenBy: "ballast" });
    const { comparison } = await compare(owner, await now(session));
    const [recommended, personal] = comparison.appraisals;
    expect(model.costs[0]).toBeGreaterThan(0);
    expect(model.costs[0]).toBeCloseTo(personal.worth[0].suited - recommended.worth[0].suited, 2);
    expect(verdicts(comparison)[0]).toMatch(
      /personal mix, the recommendation .* less well, .* fee of \$/,
    );
    await expect(adoptModel(owner, { ...reviewOf(session), modelId: null })).rejects.toThrow(
      "only its approved models",
    );

    const bounds = [{ asset: "US stocks", min: 0, max: 0.3 }];
    await applyBounds(owner, { ...reviewOf(session), bounds });
    expect((await now(session)).recommendation.findings.model.name).toBe("Deposit");
  });

  test("re-optimising chooses among the models again", async () => {
    await addModels({ Deposit: 0, Bold: 0.8 });
    const session = await finishedSession(owner, { aversion: 1.5 });
    expect(session.recommendation.findings.model.name).toBe("Bold");
    const { firmId, marketId } = owner;
    const { settings } = await getMarket(owner, owner);
    settings.assets[0].expectedReturn = -0.05;
    await changeMarketSettings(owner, { marketId, settings });
    await reoptimise(owner, owner);
    const marketVersionId = await latestVersionId(firmId, marketId);
    await workOutReoptimisations(
      { firmId, marketVersionId, sessionIds: [session.sessionId] },
      false,
    );
    await adoptReoptimisation(owner, session);
    expect((await now(session)).recommendation.findings.model.name).toBe("Deposit");
  });

  test("where no model fits, the nearest is flagged and takes an override", async () => {
    await addModels({ Bold: 1, Balanced: 0.6 });
    const session = await finishedSession(owner, { circumstances: { bearableLoss: 0.05 } });
    expect(session.survey.step.result).toMatchObject({ model: "Balanced", noModelFits: true });
    expect((await now(session)).session.flags).toContain("no_model");
    await expect(approve(owner, reviewOf(session))).rejects.toThrow("Balanced does not fit");
    const weights = [{ asset: "Cash", weight: 1 }];
    await override(owner, { ...reviewOf(session), weights, reason: "No model is safe enough." });
  });

  test("a personal mix, or a model since removed, cannot be approved", async () => {
    const session = await finishedSession(owner);
    expect(session.recommendation.findings.noModelFits).toBe(true);
    await expect(approve(owner, reviewOf(session))).rejects.toThrow("not one of them");
    const { Steady: modelId } = await addModels({ Steady: 0.2 });
    await adoptModel(owner, { ...reviewOf(session), modelId });
    await removeModel(owner, { modelId });
    await expect(approve(owner, reviewOf(await now(session)))).rejects.toThrow("not one of them");
  });

  test("a household's model follows the partners' say", async () => {
    await addModels({ Steady: 0.15, Bold: 0.9 });
    const couple = await finishedCouple(owner, { aversion: 1.5 }, { aversion: 12 });
    const chosenOn = async (...says) => {
      const terms = says.map((weight) => ({ weight }));
      await setPartnerTerms(owner, { ...reviewOf(await now(couple)), terms });
      return (await now(couple)).recommendation.findings.model.name;
    };
    expect([await chosenOn(100, 1), await chosenOn(1, 100)]).toEqual(["Bold", "Steady"]);
    const { settlement, comparison } = await getSettlement(await now(couple));
    expect(comparison.appraisals[0].weights).toEqual(settlement.weights);
  });
});
