import { outlook } from "@/lib/advice/outlook";
import { roundFigure } from "@/lib/format/money";
import { planSchema } from "@/lib/inputs/plans";
import { overrideSchema } from "@/lib/inputs/review";
import { sessionNotes } from "@/lib/presentation/advisor-notes";
import { applyBounds } from "@/lib/server/advice/drafts/adjust";
import { adoptModel } from "@/lib/server/advice/drafts/adopt-model";
import { keepPositions } from "@/lib/server/advice/drafts/keep-positions";
import { getClientView } from "@/lib/server/advice/meeting/client-view";
import { takeStop } from "@/lib/server/advice/meeting/take-stop";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { override } from "@/lib/server/advice/review/approve";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { willItBeEnough } from "@/lib/server/clients/plans/will-it-be-enough";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { changeAdviceRules } from "@/lib/server/firm/advice-rules";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { setUpDatabase } from "../../../support/database";
import { finishedCouple, finishedSession, newFirm, reviewOf } from "../../../support/desk";

setUpDatabase();

let owner;
beforeEach(async () => {
  owner = await newFirm();
});

async function open({ sessionId }) {
  const detail = await getSession(owner, { sessionId });
  return { sessionId, detail, ...detail, ...(await getClientView(owner, detail)) };
}

const moneyIn = ({ value }) => Number(value.replace("−", "-").replace(/[^\d-]/g, ""));
const stocksAt = ({ lines }) => lines.find(({ asset }) => asset === "US stocks")?.share ?? 0;

test("a stop that is signed off has the figures that the client saw, and no note reaches them", async () => {
  const ids = await finishedSession(owner, { circumstances: { bearableLoss: 0.2 } });
  const plan = { age: 65, goal: { kind: "income", monthlyIncome: 800 } };
  await savePlan(owner, planSchema.parse({ sessionId: ids.sessionId, plan }));
  const before = await open(ids);
  const { stops, detail, recommendation } = before;
  const proposed = stops.find(({ isProposed }) => isProposed);
  expect(proposed.figures[2].value).toBe(
    (await willItBeEnough(before.session, recommendation)).figure,
  );

  const sent = JSON.stringify(await getClientView(owner, detail));
  const notes = sessionNotes(recommendation, ["Sam Sample"]);
  expect(notes.map(({ flag }) => flag)).toContain("rushed");
  for (const { title } of notes) expect(sent).not.toContain(title);
  expect(sent).not.toMatch(/rushed|worth|steadiness|slips/i);

  for (const stop of stops)
    expect(/more than the \$50,000/.test(stop.verdict)).toBe(moneyIn(stop.figures[0]) < -50_000);

  const picked = stops.at(-2);
  const { weights, modelId, comparison } = await takeStop(owner, detail, picked.key);
  expect(modelId).toBeUndefined();
  expect(comparison.appraisals[1].broken).not.toEqual([]);
  await override(
    owner,
    overrideSchema.parse({ ...reviewOf(before), weights, reason: "Their pick." }),
  );
  const after = await open(ids);
  const { bad } = outlook(after.scenarioSet.market, after.recommendation.weights, 250_000);
  expect(roundFigure(bad)).toBe(moneyIn(picked.figures[0]));
  expect((await willItBeEnough(after.session, after.recommendation)).figure).toBe(
    picked.figures[2].value,
  );
  expect(await takeStop(owner, after.detail, "no such stop")).toBeNull();
});

test("a couple has a range each, and the advisor's bounds hold at every stop", async () => {
  const couple = await finishedCouple(owner, { aversion: 12 }, { aversion: 2 });
  await applyBounds(owner, {
    ...reviewOf(couple),
    bounds: [{ asset: "US stocks", min: 0.1, max: 0.7 }],
  });
  const { stops, ranges } = await open(couple);
  expect(ranges.map(({ label }) => label.split("'")[0])).toEqual(["Sample Ann", "Sample Bo"]);
  expect(ranges[0].to).toBeLessThan(ranges[1].from);
  expect(Math.min(...stops.map(stocksAt))).toBe(0.1);
  expect(Math.max(...stops.map(stocksAt))).toBeLessThanOrEqual(0.7);
  expect(stops[0].figures).toHaveLength(2);
});

test("a kept position stays as it is at every stop, and counts in the chance", async () => {
  const ids = await finishedSession(owner);
  const holdings = [{ symbol: "ACME", description: "Acme Corp", value: 50_000 }];
  await saveHoldings(owner, { ...ids, holdings });
  await keepPositions(owner, { ...reviewOf(ids), kept: [{ symbol: "ACME" }] });
  const plan = { age: 65, goal: { kind: "income", monthlyIncome: 800 } };
  await savePlan(owner, planSchema.parse({ sessionId: ids.sessionId, plan }));
  const { stops, session, recommendation } = await open(ids);
  expect(stops.length).toBeGreaterThan(10);
  for (const { lines } of stops)
    expect(lines.at(-1)).toMatchObject({ asset: "ACME (kept)", amount: 50_000 });
  const { figures } = stops.find(({ isProposed }) => isProposed);
  expect(figures[2].value).toBe((await willItBeEnough(session, recommendation)).figure);
});

test("a firm that uses only its models slides between them, and one within the limits needs no override", async () => {
  await changeAdviceRules(owner, { modelsOnly: true });
  for (const [name, weight] of Object.entries({ Bold: 1, Careful: 0.15, Middle: 0.45 })) {
    const weights = [
      { asset: "US stocks", weight },
      { asset: "Cash", weight: 1 - weight },
    ];
    await saveModel(owner, { ...owner, name, weights });
  }
  const now = await open(await finishedSession(owner, { circumstances: { bearableLoss: 0.2 } }));
  expect(now.stops.map(stocksAt)).toEqual([0.15, 0.45, 1]);
  const [careful, middle, bold] = now.stops;
  expect(middle).toMatchObject({ isProposed: true, title: expect.stringContaining("Middle") });
  expect((await takeStop(owner, now.detail, bold.key)).modelId).toBeUndefined();
  const { modelId } = await takeStop(owner, now.detail, careful.key);
  await adoptModel(owner, { ...reviewOf(now), modelId });
  expect((await open(now)).recommendation.findings.model.name).toBe("Careful");
});
