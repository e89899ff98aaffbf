import { holdsApproval } from "@/lib/advice/session-role";
import { isoDay } from "@/lib/format/dates";
import { plainSettings } from "@/lib/market/settings";
import { comparisonRows, verdicts } from "@/lib/presentation/comparison";
import { LUCKY_HISTORY } from "@/lib/presentation/outlook";
import { total } from "@/lib/risk/vector";
import { applyBounds, tryBounds, tryWeights } from "@/lib/server/advice/drafts/adjust";
import { approve, override } from "@/lib/server/advice/review/approve";
import { compare } from "@/lib/server/advice/review/compare";
import { listSessions } from "@/lib/server/book/list-sessions";
import { readHoldings } from "@/lib/server/clients/holdings/read-holdings";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { closeSession } from "@/lib/server/clients/sessions/close-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { addMarket } from "@/lib/server/markets/add-market";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";
import { enterStatement } from "@/lib/server/survey/statements";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, newSession, reviewOf } from "../../../support/desk";
import { simulated } from "../../../support/simulated";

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
    likely: expect.closeTo(8750, 2),
    most: expect.closeTo(8750, 2),
    suited: expect.closeTo(8750, 2),
  });
  // The table shows the figure that the mixes are ranked by.
  const welcome = comparisonRows(comparison).find(({ label }) => label.startsWith("About as"));
  expect(Number(welcome.cells[0].replace(/\D/g, ""))).toBe(Math.round(recommended.worth[0].suited));
  expect(deposit.stretches).toEqual(Array(3).fill(expect.closeTo(8750, 2)));
  expect(recommended.worth[0].least).toBeCloseTo(
    session.recommendation.findings.people[0].worth,
    2,
  );
  expect(recommended.worth[0].suited).toBeGreaterThan(8750);
  expect(verdicts(comparison)).toEqual([
    expect.stringMatching(/best model is Deposit\..* less well, .* fee of \$/),
  ]);
});

test("trades lead from the holdings to the allocation, and a mapping is remembered", async () => {
  const session = await finishedSession(owner, {}, { name: "Sample Holder" });
  const holdings = [holding("oak", 240_000, "US stocks"), holding("COIN", 10_000, "")];
  await saveHoldings(owner, { ...session, holdings });
  const { tradeList, comparison } = await compare(owner, await getSession(owner, session));
  const { trades } = tradeList;
  expect(total(trades.map(({ change }) => change))).toBe(0);
  expect(trades).toContainEqual(
    expect.objectContaining({ symbol: "COIN", asset: "", held: 10_000, change: -10_000 }),
  );
  const inStocks = trades.filter(({ asset }) => asset === "US stocks");
  expect(total(inStocks.map(({ held }) => held))).toBe(240_000);
  expect(total(inStocks.map(({ held, change }) => held + change))).toBe(
    comparison.appraisals[0].lines[0].amount,
  );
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
  expect(tried.worth[0].suited).toBeLessThan(current.worth[0].suited);
  await tryWeights(owner, { ...seen, weights: only("Cash") });
  expect((await getSession(owner, session)).recommendation.id).toBe(seen.recommendationId);

  await applyBounds(owner, { ...seen, bounds });
  expect((await shownTo(session)).result.lines[0].share).toBeGreaterThan(0.5);
  await expect(approve(owner, seen)).rejects.toThrow("The recommendation has changed");
  await approve(owner, reviewOf({ ...session, ...(await getSession(owner, session)) }));
  expect((await shownTo(session)).result.atBounds).toEqual(["at most 25.0% in US stocks"]);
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

test("holdings keep to their currency, and only an explicit choice unmaps a symbol", async () => {
  const [first, second] = [await finishedSession(owner), await finishedSession(owner)];
  const save = async (session, asset) =>
    (await saveHoldings(owner, { ...session, holdings: [holding("ASH", 100, asset)] })).holdings[0]
      .asset;
  await save(first, "Cash");
  expect(await save(second, "")).toBe("Cash");
  expect(await save(second, undefined)).toBe("Cash");
  expect(await save(second, null)).toBe("");

  const inYen = await finishedSession(owner, {}, { clientId: first.clientId, currency: "JPY" });
  expect((await compare(owner, await getSession(owner, inYen))).tradeList).toBeNull();
  await saveHoldings(owner, { ...inYen, holdings: [] });
  expect((await compare(owner, await getSession(owner, first))).holdings).toHaveLength(1);
});

test("closing a session brings back no approval whose successor is under review again", async () => {
  const first = await finishedSession(owner);
  await approve(owner, reviewOf(first));
  const second = await finishedSession(owner, {}, { clientId: first.clientId });
  await approve(owner, reviewOf(second));
  await applyBounds(owner, { ...reviewOf(second), bounds: [{ asset: "Cash", min: 0.5, max: 1 }] });
  await closeSession(owner, await newSession(owner, { clientId: first.clientId }));
  expect(holdsApproval((await getSession(owner, first)).session)).toBe(false);
  await closeSession(owner, second);
  expect(holdsApproval((await getSession(owner, first)).session)).toBe(true);
});

test("only an approval supersedes an earlier session, and closing it brings that back", async () => {
  const first = await finishedSession(owner);
  await approve(owner, reviewOf(first));
  const second = await finishedSession(owner, {}, { clientId: first.clientId });
  expect((await shownTo(first)).overtakenBy).toBeNull();
  await approve(owner, reviewOf(second));
  expect((await shownTo(first)).overtakenBy).toBe("later_session");
  await closeSession(owner, second);
  expect(holdsApproval((await getSession(owner, first)).session)).toBe(true);

  const gamble = [-1000, 9000].map((outcome) => ({ outcome, chance: 50 }));
  await enterStatement(owner, {
    sessionId: first.sessionId,
    kind: "equivalent",
    gamble,
    low: 3000,
  });
  expect((await shownTo(first)).overtakenBy).toBe("new_answers");
});

test("a mix that rests on a lucky history says so to the client and the advisor", async () => {
  const rows = Array.from({ length: 60 }, (_, k) => [
    isoDay(new Date(Date.UTC(2015, k + 1, 0))),
    (100 * Math.exp(0.03 * k + 0.1 * Math.sin(k / 4))).toFixed(2),
  ]);
  const files = [{ name: "a.csv", bytes: Buffer.from(["Date,Winner", ...rows].join("\n")) }];
  const { marketId } = await addMarket(owner, {
    name: "Lucky",
    files,
    settings: plainSettings({ assets: ["Winner"] }),
  });
  const session = await finishedSession(owner, {}, { marketId });
  expect(session.survey.step.result.warnings).toEqual([
    LUCKY_HISTORY,
    ...session.recommendation.scenarioSet.warnings,
  ]);
  expect((await getSession(owner, session)).session.flags).toContain("lucky_history");
});

test("a client who is never sure is flagged", async () => {
  const session = await newSession(owner);
  let survey = await getSurvey(session.token);
  for (let move; (move = simulatedMove(survey, simulated()));) {
    ({ survey } = await makeMove(
      session.token,
      move.choice ? { ...move, choice: "unsure" } : move,
    ));
  }
  expect((await getSession(owner, session)).session.flags).toContain("unsure");
});
