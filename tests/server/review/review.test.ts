import { verdicts } from "@/lib/presentation/comparison";
import { total } from "@/lib/risk/vector";
import { listSessions } from "@/lib/server/dashboard/list-sessions";
import { readHoldings, saveHoldings } from "@/lib/server/holdings/save-holdings";
import { saveModel } from "@/lib/server/models/models";
import { applyBounds, tryBounds, tryWeights } from "@/lib/server/review/adjust";
import { approve, override } from "@/lib/server/review/approve";
import { compare } from "@/lib/server/review/compare";
import { getSession } from "@/lib/server/sessions/get-session";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../support/desk";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

const only = (asset) => [{ asset, weight: 1 }];
const holding = (symbol, value, asset) => ({ symbol, description: "", value, asset });
const shownTo = async ({ token }) => (await getSurvey(token)).step;

test("no model beats the recommendation, and the best one within the limits is named", async () => {
  const session = await finishedSession(owner, {
    aversion: 2,
    circumstances: { bearableLoss: 0.2 },
  });
  const { marketId } = owner;
  await saveModel(owner, { marketId, name: "Stocks", weights: only("US stocks") });
  await saveModel(owner, { marketId, name: "Deposit", weights: only("Cash") });
  const { comparison } = await compare(owner, await getSession(owner, session));
  const [recommended, stocks, deposit] = comparison.appraisals;

  expect(stocks.broken).toHaveLength(1);
  // 3.5% of 250,000, whatever the market does.
  expect(deposit.worth[0]).toEqual({
    least: expect.closeTo(8750, 2),
    most: expect.closeTo(8750, 2),
  });
  expect(deposit.stretches).toEqual(Array(3).fill(expect.closeTo(8750, 2)));
  expect(recommended.worth[0].least).toBeCloseTo(
    session.recommendation.findings.people[0].worth,
    2,
  );
  expect(recommended.worth[0].least).toBeGreaterThan(8750);
  expect(verdicts(comparison)).toEqual([
    expect.stringMatching(/best is Deposit\. Choosing it gives up \$/),
  ]);
});

test("trades lead from the holdings to the allocation, and a mapping is remembered", async () => {
  const session = await finishedSession(owner, {}, { name: "Sample Holder" });
  const holdings = [holding("oak", 240_000, "US stocks"), holding("COIN", 10_000, "")];
  await saveHoldings(owner, { ...session, holdings });
  const { trades, comparison } = await compare(owner, await getSession(owner, session));
  expect(total(trades.map(({ held, target }) => target - held))).toBe(0);
  expect(trades).toContainEqual({ name: "COIN", isUnmapped: true, held: 10_000, target: 0 });
  expect(trades[0]).toMatchObject({
    held: 240_000,
    target: comparison.appraisals[0].lines[0].amount,
  });
  const { rows } = await listSessions(owner, { view: "attention", reason: "drift", page: 1 });
  expect(rows.map(({ id }) => id)).toEqual([session.sessionId]);

  const file = {
    name: "positions.csv",
    bytes: Buffer.from("Symbol,Market Value\nOAK,500\nELM,70\n"),
  };
  const read = async (firm) =>
    (await readHoldings(firm, { ...(await finishedSession(firm)), file })).holdings;
  expect((await read(owner)).map(({ asset }) => asset)).toEqual(["US stocks", ""]);
  expect((await read(await newFirm())).map(({ asset }) => asset)).toEqual(["", ""]);
});

test("a trial stores nothing, and the client sees new bounds only once they are approved", async () => {
  const session = await finishedSession(owner, { aversion: 2 });
  const seen = reviewOf(session);
  const bounds = [{ asset: "US stocks", min: 0, max: 0.25 }];
  const [current, tried] = (await tryBounds(owner, { ...seen, bounds })).appraisals;
  expect(tried.weights[0]).toBeCloseTo(0.25, 6);
  expect(tried.worth[0].least).toBeLessThan(current.worth[0].least);
  await tryWeights(owner, { ...seen, weights: only("Cash") });
  expect((await getSession(owner, session)).recommendation.id).toBe(seen.recommendationId);

  await applyBounds(owner, { ...seen, bounds });
  expect((await shownTo(session)).result.lines[0].share).toBeGreaterThan(0.5);
  await expect(approve(owner, seen)).rejects.toThrow("The recommendation has changed");
  await approve(owner, reviewOf({ ...session, ...(await getSession(owner, session)) }));
  expect((await shownTo(session)).result.lines[0].share).toBe(0.25);
});

test("bounds that cannot hold are named, and change nothing", async () => {
  const session = await finishedSession(owner);
  const bounds = ["US stocks", "Cash"].map((asset) => ({ asset, min: 0.575, max: 1 }));
  await expect(applyBounds(owner, { ...reviewOf(session), bounds })).rejects.toThrow("115%");
  expect((await getSession(owner, session)).session.bounds).toEqual([]);
});

test("two approvals at once store one", async () => {
  const seen = reviewOf(await finishedSession(owner));
  const results = await Promise.allSettled([approve(owner, seen), approve(owner, seen)]);
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("an override beyond the bearable loss is approved, and the client is told", async () => {
  const session = await finishedSession(owner, { circumstances: { bearableLoss: 0.1 } });
  const input = { ...reviewOf(session), weights: only("US stocks"), reason: "A reason" };
  await expect(override(owner, { ...input, nextReviewOn: "2001-01-01" })).rejects.toThrow(
    "in the past",
  );
  await override(owner, input);
  const { result, approval } = await shownTo(session);
  expect(result).toMatchObject({ overridden: true, exceedsLimit: true });
  expect(approval.advisorName).toBe("Ada Advisor");
});
