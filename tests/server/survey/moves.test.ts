import { closeSession } from "@/lib/server/clients/sessions/close-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { db } from "@/lib/server/platform/database/client";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { revokeLinks } from "@/lib/server/survey/links";
import { makeMove } from "@/lib/server/survey/make-move";
import { setUpDatabase } from "../../support/database";
import { newFirm, newSession } from "../../support/desk";
import { simulated } from "../../support/simulated";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

async function atFirstComparison(terms = {}) {
  const ids = await newSession(owner, terms);
  let survey = await getSurvey(ids.token);
  while (survey.step.kind !== "comparison") {
    ({ survey } = await makeMove(ids.token, simulatedMove(survey, simulated())));
  }
  return { ...ids, survey };
}

const answer = ({ revision }, choice) => ({ type: "answer", revision, choice });
const stepsOf = async (ids) => (await getSession(owner, ids)).respondents[0].steps;

test("an answer is stored with exactly what was shown", async () => {
  const ids = await atFirstComparison();
  await makeMove(ids.token, answer(ids.survey, "second"));
  const [step] = await stepsOf(ids);
  expect(step.choice).toBe("second");
  expect(step.question.options).toEqual(ids.survey.step.options);
});

test("the same answer sent five times at once counts once, and each sender hears that it did", async () => {
  const ids = await atFirstComparison();
  const replies = await Promise.all(
    Array.from({ length: 5 }, () => makeMove(ids.token, answer(ids.survey, "first"))),
  );
  replies.push(await makeMove(ids.token, answer(ids.survey, "first")));
  expect(replies.map(({ applied }) => applied)).not.toContain(false);
  for (const { survey } of replies) expect(survey).toEqual(replies[0].survey);
  expect(await stepsOf(ids)).toHaveLength(1);
  const where = { sessionId: ids.sessionId, action: "comparison.answered" };
  expect(await db().auditEvent.count({ where })).toBe(1);
});

test("of two tabs that disagree, one counts and the other is told", async () => {
  const ids = await atFirstComparison();
  const choices = ["first", "second"];
  const replies = await Promise.all(
    choices.map((choice) => makeMove(ids.token, answer(ids.survey, choice))),
  );
  const counted = choices.filter((_, tab) => replies[tab].applied);
  expect((await stepsOf(ids)).map(({ choice }) => choice)).toEqual(counted);
  expect(counted).toHaveLength(1);
});

test("going back asks the same question again, and keeps the old answer on record only", async () => {
  const ids = await atFirstComparison();
  const { survey: second } = await makeMove(ids.token, answer(ids.survey, "first"));
  const { survey: again } = await makeMove(ids.token, { type: "back", revision: second.revision });
  expect(again.step).toEqual(ids.survey.step);
  expect(await stepsOf(ids)).toEqual([]);
  const where = { sessionId: ids.sessionId, choice: "first", withdrawnAt: { not: null } };
  expect(await db().question.count({ where })).toBe(1);
});

test("in the exact survey, a client who is never sure gets the best worst case", async () => {
  const ids = await atFirstComparison({ survey: "exact" });
  let { survey } = ids;
  while (survey.step.kind === "comparison") {
    ({ survey } = await makeMove(ids.token, answer(survey, "unsure")));
  }
  ({ survey } = await makeMove(ids.token, { type: "finish", revision: survey.revision }));
  const { recommendation } = await getSession(owner, ids);
  expect(recommendation.findings.people[0].calibration.answers).toEqual([]);
  expect(survey.step.result.lines.find(({ asset }) => asset === "Cash").share).toBe(1);
  expect(survey.canGoBack).toBe(false);
});

test("a move out of turn is refused", async () => {
  const { token, survey } = await atFirstComparison();
  for (const type of ["finish", "acknowledge"]) {
    await expect(makeMove(token, { type, revision: survey.revision })).rejects.toThrow(
      "not at that step",
    );
  }
});

test("only the hash of a link's token is stored", async () => {
  const { token, sessionId } = await newSession(owner);
  const links = await db().surveyLink.findMany({ where: { sessionId } });
  expect(links).toHaveLength(1);
  expect(JSON.stringify(links)).not.toContain(token);
});

test.each([
  ["revoked", (ids) => revokeLinks(owner, ids)],
  ["closed", (ids) => closeSession(owner, ids)],
  [
    "expired",
    ({ sessionId }) =>
      db().surveyLink.updateMany({ where: { sessionId }, data: { expiresAt: new Date(0) } }),
  ],
])("a link stops at once when %s", async (_, end) => {
  const ids = await newSession(owner);
  const survey = await getSurvey(ids.token);
  await end(ids);
  await expect(getSurvey(ids.token)).rejects.toMatchObject({ code: "not_found" });
  await expect(makeMove(ids.token, simulatedMove(survey, simulated()))).rejects.toMatchObject({
    code: "not_found",
  });
});
