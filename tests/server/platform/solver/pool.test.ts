import { getSession } from "@/lib/server/clients/sessions/get-session";
import { closeSolver, compute } from "@/lib/server/platform/solver/pool";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";
import { setUpDatabase } from "../../../support/database";
import { newFirm, newSession } from "../../../support/desk";
import { simulated } from "../../../support/simulated";

setUpDatabase();

afterEach(() => delete process.env.BALLAST_SOLVER_TIMEOUT_MS);

const quick = { firmId: "one", lane: "quick" };

/** Far more work than any of these tests waits for. */
function hugeProblem() {
  const assets = Array.from({ length: 300 }, (_, i) => `Asset ${i}`);
  const returns = Array.from({ length: 2000 }, (_, s) =>
    assets.map((_, i) => 0.05 + 0.2 * Math.sin((s + 1) * (i + 1) ** 1.1)),
  );
  const axioms = { lawInvariant: true, scaleInvariant: false };
  return { market: { assets, returns }, constraints: {}, axioms };
}

test("a crash fails its own request only", async () => {
  const [crashed, beside] = await Promise.allSettled([
    compute("nextQuestion", null, quick),
    compute("engineVersion", undefined, quick),
  ]);
  expect(crashed.reason).toMatchObject({ code: "solver_failed" });
  expect(beside.value).toEqual(expect.any(String));
});

test("an answer outlives a solve that times out, and sending it again brings the next question", async () => {
  const owner = await newFirm();
  const ids = await newSession(owner);
  let survey = await getSurvey(ids.token);
  while (survey.step.kind !== "comparison") {
    ({ survey } = await makeMove(ids.token, simulatedMove(survey, simulated())));
  }
  const move = simulatedMove(survey, simulated());

  // A thread that has yet to start cannot reply within a millisecond.
  await closeSolver();
  process.env.BALLAST_SOLVER_TIMEOUT_MS = "1";
  await expect(makeMove(ids.token, move)).rejects.toMatchObject({ code: "solver_timeout" });
  delete process.env.BALLAST_SOLVER_TIMEOUT_MS;

  const again = await makeMove(ids.token, move);
  expect(again).toMatchObject({ applied: true, survey: { step: { progress: { answered: 1 } } } });
  expect((await getSession(owner, ids)).respondents[0].steps).toHaveLength(1);
});

test("one firm's huge problems hold up neither quick work nor another firm's slow work", async () => {
  const problem = hugeProblem();
  let ended = 0;
  const huge = [1, 2, 3, 4].map(() =>
    compute("prepareSurvey", problem, { firmId: "greedy", lane: "slow" })
      .catch(() => {})
      .finally(() => ended++),
  );
  await compute("engineVersion", undefined, quick);
  await compute("engineVersion", undefined, { firmId: "other", lane: "slow" });
  expect(ended).toBeLessThan(huge.length / 2);

  await closeSolver();
  await Promise.all(huge);
});
