import { portfolioDistribution } from "@/lib/portfolio/market";
import { valuedLotteries } from "@/lib/presentation/implied-worth";
import { mean, tailMean, toDistribution } from "@/lib/risk/distribution";
import { total } from "@/lib/risk/vector";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { recommendWhenReady } from "@/lib/server/advice/drafts/recommend-when-ready";
import { takeSurvey } from "@/lib/server/book/samples/take-survey";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { db } from "@/lib/server/platform/database/client";
import { askFurther } from "@/lib/server/survey/ask-further";
import { enterStatement, withdrawStatement } from "@/lib/server/survey/statements";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm } from "../../../support/desk";
import { simulated } from "../../../support/simulated";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

const EXACT = { survey: "exact" };

const personIn = async (ids) => (await getSession(owner, ids)).recommendation.findings.people[0];

test.each([
  ["the default client", {}],
  ["a scale-invariant client", { replies: { scale: "yes" } }],
  ["a client to whom the year matters", { replies: { law: "no" } }],
  ["a client with a loss limit", { aversion: 2, circumstances: { bearableLoss: 0.1 } }],
])("the exported problem reproduces the exact result of %s", async (_, client) => {
  const { recommendation, survey } = await finishedSession(owner, client, {
    ...EXACT,
    amount: 123_457,
  });
  const file = await (await exportProblem(owner, { recommendationId: recommendation.id })).text();
  const solved = solveProblem(JSON.parse(file));
  const [person] = recommendation.findings.people;
  expect(solved.certaintyEquivalent).toBeCloseTo(person.worth, 1);
  expect(solved.bestCaseCertaintyEquivalent).toBeCloseTo(person.bestCase, 1);
  recommendation.weights.forEach((weight, i) => expect(solved.weights[i]).toBeCloseTo(weight, 6));

  const { lines } = survey.step.result;
  expect(total(lines.map(({ amount }) => amount))).toBe(123_457);
  expect(total(lines.map(({ share }) => Math.round(share * 1000)))).toBe(1000);
});

test.each([
  ["the default set", undefined],
  ["a scale-invariant set", { lawInvariant: true, scaleInvariant: true }],
])("the exported problem reproduces the standard survey's mix, on %s", async (_, axioms) => {
  const { recommendation } = await finishedSession(owner, {}, { axioms });
  const file = await (await exportProblem(owner, { recommendationId: recommendation.id })).text();
  const problem = JSON.parse(file);
  expect(problem.axioms.scaleInvariant).toBe(Boolean(axioms));
  const { weights } = solveProblem(problem);
  recommendation.weights.forEach((weight, i) => expect(weights[i]).toBeCloseTo(weight, 6));
});

test("the bearable loss limits the mean of the worst 5%, and the result says when it binds", async () => {
  const limited = await finishedSession(owner, {
    aversion: 2,
    circumstances: { bearableLoss: 0.1 },
  });
  const { scenarioSet, weights } = limited.recommendation;
  expect(tailMean(portfolioDistribution(scenarioSet.market, weights), 0.05)).toBeCloseTo(-0.1, 6);
  expect(limited.survey.step.result.capacity).toBe("binds");

  const free = await finishedSession(owner, { aversion: 16, circumstances: { bearableLoss: 0.3 } });
  expect(free.survey.step.result.capacity).toBe("free");
});

test("a recommendation is made once, and the database refuses to change it", async () => {
  const { sessionId, recommendation } = await finishedSession(owner);
  await recommendWhenReady(owner.firmId, sessionId);
  expect(await db().recommendation.count({ where: { sessionId } })).toBe(1);
  await expect(
    db().recommendation.update({ where: { id: recommendation.id }, data: { weights: [1, 0, 0] } }),
  ).rejects.toThrow();
});

test("each charted lottery is named by where it was shown, and is worth no more than its average", async () => {
  const person = await personIn(await finishedSession(owner, {}, EXACT));
  const lotteries = valuedLotteries(person);
  expect(lotteries.length).toBeGreaterThan(3);
  for (const { name, average, worth } of lotteries) {
    const [, number, side] = /(\d+), (.)/.exec(name);
    const { outcomes, probabilities } =
      person.steps[number - 1].question.options["AB".indexOf(side)];
    expect(mean(toDistribution(outcomes, probabilities))).toBeCloseTo(average, 6);
    expect(worth).toBeLessThanOrEqual(average + 0.01);
  }
});

test("further exact questions keep the earlier answers, and never lower the worth", async () => {
  const ids = await finishedSession(owner, {}, { ...EXACT, length: 4 });
  const before = await personIn(ids);
  await askFurther(owner, { ...ids, count: 4 });
  await takeSurvey(ids.token, simulated());
  const after = await personIn(ids);
  expect(after.steps.length).toBeGreaterThan(before.steps.length);
  expect(after.steps.slice(0, before.steps.length)).toEqual(before.steps);
  expect(after.worth).toBeGreaterThanOrEqual(before.worth - 0.01);
});

describe("an advisor's statement", () => {
  const gamble = [
    { outcome: 30_000, chance: 50 },
    { outcome: -10_000, chance: 50 },
  ];

  // An entropic client of aversion 4 values this coin flip at $6,853.
  test.each([
    [{ kind: "equivalent", low: 6853 }, 6853],
    [{ kind: "range", low: 6800, high: 6900 }, 6800],
    [{ kind: "comparison", other: [{ outcome: 6850, chance: 100 }] }, 6850],
  ])("%j sets the gamble's least worth", async (statement, least) => {
    const { sessionId } = await finishedSession(owner, {}, { ...EXACT, length: 4 });
    await enterStatement(owner, { sessionId, gamble, ...statement });
    const { answerValues, answers } = (await personIn({ sessionId })).calibration;
    const entered = answers.findIndex(({ preferred }) => preferred.outcomes?.length === 2);
    expect(answers[entered].preferred).toEqual({
      outcomes: [-10_000, 30_000],
      probabilities: [0.5, 0.5],
    });
    expect(answerValues[entered][0]).toBeCloseTo(least, 2);
  });

  test("stays binding in the standard survey, and is never a slip", async () => {
    const ids = await finishedSession(owner, { aversion: 2 }, { length: 10 });
    await enterStatement(owner, { ...ids, gamble, kind: "equivalent", low: 2000 });
    const { calibration, answerSteps, steps, profile } = await personIn(ids);
    const entered = answerSteps.indexOf(steps.length - 1);
    expect(calibration.answerValues[entered][0]).toBeCloseTo(2000, 2);
    expect(profile.slips).not.toContain(steps.length - 1);
  });

  test("that values a gamble above its average is a conflict, until it is withdrawn", async () => {
    const ids = await finishedSession(owner, {}, { length: 4 });
    const { sessionId } = ids;
    await enterStatement(owner, { sessionId, gamble, kind: "equivalent", low: 12_000 });
    const conflicted = await personIn(ids);
    expect(conflicted.calibration.inconsistency).toBeGreaterThan(1999);
    expect((await getSession(owner, ids)).session.flags).toContain("conflicts");

    await withdrawStatement(owner, { sessionId, number: conflicted.steps.length });
    expect((await personIn(ids)).worth).toBeCloseTo(ids.recommendation.findings.people[0].worth, 2);
    await expect(withdrawStatement(owner, { sessionId, number: 1 })).rejects.toThrow(
      "no such statement",
    );
  });

  test("counts each of its answers against the session's limit", async () => {
    const { sessionId } = await finishedSession(owner, {}, { length: 4 });
    const held = (await personIn({ sessionId })).steps.length;
    const last = await db().question.findFirst({ where: { sessionId }, omit: { id: true } });
    await db().question.createMany({
      data: Array.from({ length: 99 - held }, (_, k) => ({
        ...last,
        position: -1 - k,
        choice: "unsure",
      })),
    });
    const range = { sessionId, gamble, kind: "range", low: 5000, high: 8000 };
    await expect(enterStatement(owner, range)).rejects.toThrow("at most 100 answers");
    expect(await db().question.count({ where: { sessionId } })).toBe(99);
  });
});
