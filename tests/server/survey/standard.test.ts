import { openSessionSchema } from "@/lib/inputs/sessions";
import { parse } from "@/lib/parse";
import { advisorNotes } from "@/lib/presentation/advisor-notes";
import { caveatsOf } from "@/lib/presentation/reasons";
import { riskSummary } from "@/lib/presentation/risk";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { exportRecord } from "@/lib/server/book/export-record";
import { takeSurvey } from "@/lib/server/book/samples/take-survey";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { db } from "@/lib/server/platform/database/client";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import { askFurther } from "@/lib/server/survey/ask-further";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, newSession, reviewOf } from "../../support/desk";
import { pdfText } from "../../support/pdf";
import { simulated } from "../../support/simulated";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

/** Answers as a steady client, but for what `instead` returns, until `until`. Keeps each step seen. */
async function walk(terms, until, instead = () => undefined) {
  const ids = await newSession(owner, terms);
  const seen = [];
  let survey = await getSurvey(ids.token);
  while (survey.step.kind !== until) {
    seen.push(survey.step);
    const move = { ...simulatedMove(survey, simulated()), ...instead(survey.step) };
    ({ survey } = await makeMove(ids.token, move));
  }
  return { ...ids, survey, seen };
}

const topicsIn = (seen) => seen.flatMap(({ question }) => question?.topic ?? []);

test("the default survey asks four self-descriptions, then 10 to 14 simple choices", async () => {
  const { seen, survey } = await walk({}, "finish");
  expect(survey).toMatchObject({ surveyKind: "standard", leastLength: 10, length: 14 });
  expect(topicsIn(seen)).toEqual(["reading", "willingness", "fall", "regret", "temperament"]);
  const comparisons = seen.filter(({ kind }) => kind === "comparison");
  expect(comparisons.length).toBeGreaterThanOrEqual(10);
  expect(comparisons.length).toBeLessThanOrEqual(14);
  comparisons.forEach(({ options, askedAgain, progress }, answered) => {
    expect({ askedAgain, progress }).toEqual({
      askedAgain: null,
      progress: { answered, least: 10, total: 14 },
    });
    for (const { outcomes = [] } of options) expect(outcomes.length).toBeLessThanOrEqual(3);
  });
});

test("a given length is asked in full", async () => {
  const { seen } = await walk({ length: 5 }, "finish");
  expect(seen.filter(({ kind }) => kind === "comparison")).toHaveLength(5);
});

test("the exact survey asks for the set, unless the advisor chose one", async () => {
  const asked = await walk({ survey: "exact" }, "comparison");
  expect(topicsIn(asked.seen)).toEqual(["reading", "scale", "law"]);

  const axioms = { lawInvariant: false, scaleInvariant: false };
  const chosen = await walk({ survey: "exact", axioms }, "comparison");
  expect(topicsIn(chosen.seen)).toEqual(["reading"]);
  expect(chosen.survey.step.options.some(({ years }) => years)).toBe(true);

  const { clientId } = chosen;
  const terms = {
    clientId,
    marketId: owner.marketId,
    amount: 250_000,
    currency: "USD",
    horizonMonths: 12,
  };
  expect(() => parse(openSessionSchema, { ...terms, axioms })).toThrow("Only the exact survey");
});

test("self-descriptions move the mix, and only a clear disagreement is flagged", async () => {
  const saying = async (replies) => {
    const ids = await finishedSession(owner, { aversion: 1.5, replies }, { length: 10 });
    return getSession(owner, ids);
  };
  const unsure = await saying({});
  const agreeing = await saying({ willingness: "much", fall: "hold" });
  const differing = await saying({ willingness: "none", fall: "sell_all" });
  expect([unsure, agreeing, differing].map(({ session }) => session.flags)).toEqual([
    ["rushed"],
    ["rushed"],
    ["self_description", "rushed"],
  ]);
  const { recommendation } = differing;
  const levelIn = (each) => each.recommendation.findings.people[0].profile.level.likely;
  expect(levelIn(differing)).toBeLessThan(levelIn(unsure) - 10);
  const [note] = advisorNotes(recommendation.findings.people[0], recommendation);
  expect(note.text).toMatch(/themselves points to risk level 20, and their choices to 7\d/);
});

test.each([undefined, "yes"])(
  "a program written for 0.1.0 finishes, replying %s to what it does not know",
  async (reply) => {
    const { survey, sessionId } = await walk({ length: 4 }, "result", ({ kind, question }) => {
      if (kind === "finish") return { pick: undefined };
      return question && question.topic !== "reading" ? { reply } : undefined;
    });
    const [{ opening, steps, session }] = (await getSession(owner, { sessionId })).respondents;
    expect(opening.replies.map(({ reply }) => reply)).toEqual([
      "10",
      "unsure",
      "unsure",
      "unsure",
      "unsure",
    ]);
    expect(session.closing).toBeNull();
    expect(steps).toHaveLength(4);
    expect(survey.step.result.worth).toEqual(expect.any(Number));
  },
);

test("a reply that was not offered is refused", async () => {
  await expect(
    walk({}, "comparison", ({ question }) => question && { reply: undefined }),
  ).rejects.toThrow("choose one of 0, 10");
  await expect(
    walk({}, "comparison", ({ question }) => question?.topic === "fall" && { reply: "panic" }),
  ).rejects.toThrow("choose one of sell_all");
});

describe("the closing check", () => {
  const picking = (pick) =>
    walk({ length: 4 }, "result", ({ kind }) => kind === "finish" && { pick });

  test("moves the mix, and is on the record", async () => {
    const [safer, bolder] = [await picking("safer"), await picking("bolder")];
    const { mixes } = bolder.seen.at(-1);
    expect(mixes.map(({ kind }) => kind)).toEqual(["safer", "suggested", "bolder"]);
    expect(bolder.survey.step.result.riskLevel).toBeGreaterThan(safer.survey.step.result.riskLevel);

    const record = JSON.parse(await (await exportRecord(owner, bolder)).text());
    expect(record.sessions[0].closing).toEqual({
      mixes,
      pick: "bolder",
      aversion: expect.any(Number),
    });
    expect(record.auditTrail.map(({ action }) => action)).toContain("closing_check.answered");
  });

  test("counts once when sent twice, and cannot be taken back when more is asked", async () => {
    const { token, sessionId, survey } = await walk({ length: 4 }, "finish");
    const move = { type: "finish", revision: survey.revision, pick: "safer" };
    const replies = await Promise.all([makeMove(token, move), makeMove(token, move)]);
    expect(replies.map(({ applied }) => applied)).toEqual([true, true]);
    const where = { sessionId, action: "closing_check.answered" };
    expect(await db().auditEvent.count({ where })).toBe(1);

    await askFurther(owner, { sessionId, count: 2 });
    expect(await getSurvey(token)).toMatchObject({
      canGoBack: false,
      step: { progress: { answered: 4, least: 6, total: 6 } },
    });
    expect((await takeSurvey(token, simulated())).step.kind).toBe("result");
  });

  test("refuses a pick where none was offered", async () => {
    const { token, survey } = await walk({ survey: "exact", length: 4 }, "finish");
    expect(survey.step).toEqual({ kind: "finish" });
    await expect(
      makeMove(token, { type: "finish", revision: survey.revision, pick: "safer" }),
    ).rejects.toThrow("pick: this step offers no such mix");
  });
});

test("a client who keeps to one side is flagged as too unsteady, and is told so", async () => {
  const ids = await walk({}, "result", ({ kind }) => kind === "comparison" && { choice: "first" });
  const { session } = await getSession(owner, ids);
  expect(session.flags).toEqual(["unsteady", "rushed"]);
  const { result } = ids.survey.step;
  expect(caveatsOf(result)).toEqual([expect.stringContaining("too mixed")]);
  expect(result.why.at(-1)).toContain("only a first guess");
  expect(riskSummary(result.riskLevel, [result]).marks).toHaveLength(1);
});

test("the report gives the risk level, the range, the confidence and the closing pick", async () => {
  const ids = await finishedSession(owner);
  const { riskLevel, riskBand, comfort } = ids.survey.step.result;
  await approve(owner, reviewOf(ids));
  const { id } = await db().approval.findFirst({ where: { sessionId: ids.sessionId } });
  const report = await makeReport(owner, { approvalId: id });
  const text = (await pdfText(await report.arrayBuffer())).replace(/\s+/g, " ");
  for (const words of [
    `This mix is ${riskBand.toLowerCase()}: risk level ${riskLevel} of 100`,
    `point to risk level ${Math.round(comfort.likely)} of 100`,
    "We are 95% confident that this mix is worth at least",
    "you picked the",
    "Risk level, 1 to 100",
  ])
    expect(text).toContain(words);
});
