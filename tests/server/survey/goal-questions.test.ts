import { getPlan } from "@/lib/server/advice/plans/assess-plan";
import { blankPlan } from "@/lib/server/advice/plans/blank-plan";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { setGoalQuestions } from "@/lib/server/survey/goal-questions";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, newSession } from "../../support/desk";

setUpDatabase();

test("the survey asks about the goal only if the firm wants it to, and only once", async () => {
  const owner = await newFirm();
  const asks = async (terms?) =>
    (await getSurvey((await newSession(owner, terms)).token)).step.asksForGoal;
  const giving = (figures) =>
    finishedSession(owner, { circumstances: { age: 40, goal: "purchase", figures } });
  expect(await asks()).toBe(false);

  const on = { asksForGoal: true };
  await expect(setGoalQuestions({ ...owner, role: "advisor" }, on)).rejects.toMatchObject({
    code: "forbidden",
  });
  await setGoalQuestions(owner, on);
  expect(await asks()).toBe(true);

  const complete = await giving({ at: 42, target: 260_000 });
  const { plan, assessment } = await getPlan(owner, complete);
  expect(plan.goal).toEqual({ kind: "purchase", at: 42, target: 260_000, monthlySaving: 0 });
  expect(assessment.mixes[0].level).toBe(10);
  const shown = complete.recommendation.findings.people[0].closing.mixes;
  expect(Math.max(...shown.map(({ level }) => level))).toBeLessThanOrEqual(10);
  expect(await asks({ clientId: complete.clientId })).toBe(false);

  await expect(giving({ at: 39, target: 1 })).rejects.toThrow("figures.at: You are 40");

  const partial = await giving({ at: 42 });
  expect((await getPlan(owner, partial)).plan).toBeNull();
  expect(await blankPlan(await getSession(owner, partial))).toMatchObject({
    age: 40,
    goal: { kind: "purchase", at: 42 },
  });
});
