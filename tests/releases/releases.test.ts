import { readdirSync, readFileSync } from "node:fs";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { compare } from "@/lib/server/advice/review/compare";
import { takeSurvey } from "@/lib/server/book/samples/take-survey";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { keyHolder } from "@/lib/server/firm/identity/api-keys";
import { signIn } from "@/lib/server/firm/identity/sign-in";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { db } from "@/lib/server/platform/database/client";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { setUpDatabase } from "../support/database";
import { PASSWORD } from "../support/desk";
import { pdfText } from "../support/pdf";
import { simulated } from "../support/simulated";
import { countRows, FIXTURES } from "./support";

setUpDatabase();

const versions = readdirSync(FIXTURES).flatMap((name) => /(.+)\.backup$/.exec(name)?.[1] ?? []);

test.each(versions)("a database from version %s migrates and opens whole", async (version) => {
  const { email, key, surveys, rows } = JSON.parse(
    readFileSync(`${FIXTURES}/${version}.json`, "utf8"),
  );
  await restoreBackup(process.env.DATABASE_URL, `${FIXTURES}/${version}.backup`, { force: true });
  const counted = await countRows();
  expect({ ...counted, Proposal: counted.Reoptimisation }).toMatchObject(rows);
  expect(await signIn({ email, password: PASSWORD }, new Headers())).toEqual({ needsCode: false });
  const owner = await keyHolder(key);

  for (const { token, shows } of surveys) expect(await getSurvey(token)).toMatchObject(shows);
  for (const { id, weights, origin, findings } of await db().recommendation.findMany()) {
    const [problem] = (await (await exportProblem(owner, { recommendationId: id })).text()).split(
      "\n",
    );
    const solved = solveProblem(JSON.parse(problem));
    expect({ origin, weights: solved.weights }).toEqual({
      origin,
      weights: weights.map((w) => expect.closeTo(w, 5)),
    });
    const worths = (solved.criteria ?? [solved]).map(
      ({ worth, risk, certaintyEquivalent = -risk }) => worth?.atLeast ?? certaintyEquivalent,
    );
    // Given weights have a line for each person, and only the first was solved.
    expect(worths).toEqual(
      findings.people.slice(0, worths.length).map(({ worth }) => expect.closeTo(worth, 1)),
    );
  }
  for (const { id, sessionId, evidence } of await db().approval.findMany()) {
    const report = await makeReport(owner, { approvalId: id });
    expect(await pdfText(await report.arrayBuffer())).toContain(evidence.clientName);
    const { comparison } = await compare(owner, await getSession(owner, { sessionId }));
    expect(comparison.appraisals[0].lines).toEqual(evidence.comparison.appraisals[0].lines);
  }
  expect((await takeSurvey(surveys.at(-1).token, simulated())).step.kind).toBe("result");
});

test.each(["0.1.0", "0.2.0"])(
  "a survey under way in %s asks what that version would have, and ends on its mix",
  async (version) => {
    const read = (file) => JSON.parse(readFileSync(file, "utf8"));
    // Recorded by running that version on the same backup, with the same simulated client.
    const expected = read(`tests/fixtures/surveys/under-way-in-${version}.json`);
    const { token } = read(`${FIXTURES}/${version}.json`).surveys.at(-1);
    await restoreBackup(process.env.DATABASE_URL, `${FIXTURES}/${version}.backup`, { force: true });

    let survey = await getSurvey(token);
    for (const step of expected.steps) {
      expect(survey.step).toEqual(step);
      ({ survey } = await makeMove(token, simulatedMove(survey, simulated())));
    }
    expect(survey.step.result.lines.map(({ share }) => share)).toEqual(expected.shares);
    expect(survey.step.result.worth).toBeCloseTo(expected.worth, 1);
  },
);
