import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Glance } from "@/components/result/glance";
import { money, roundFigure } from "@/lib/format/money";
import { projectGoal } from "@/lib/server/clients/figures/project-goal";
import { findBolderRemedy } from "@/lib/server/clients/plans/bolder-remedy";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { setGoalQuestions } from "@/lib/server/survey/goal-questions";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm } from "../../support/desk";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
  await setGoalQuestions(owner, { asksForGoal: true });
});

const timidSaver = (figures) =>
  finishedSession(owner, { aversion: 20, circumstances: { figures } });

test("a client who gave figures for their goal is answered, and one who gave none is not", async () => {
  const { survey } = await timidSaver({ at: 65, monthlyIncome: 100 });
  expect(survey.step.goal).toMatchObject({ isEnough: true, verdict: "It is likely to be enough" });
  expect(survey.step.goal.sentence).toContain("$100 a month from age 65");
  expect((await timidSaver(undefined)).survey.step.goal).toBeUndefined();
});

test("over five years, the result leads with a bad year", async () => {
  const { survey, recommendation } = await finishedSession(owner, {}, { horizonMonths: 60 });
  const { result } = survey.step;
  expect(result.badYear).toBe(recommendation.findings.badYear);
  expect(renderToStaticMarkup(createElement(Glance, { result }))).toContain(
    `A bad year could lose ${money(roundFigure(-result.badYear), "USD")}`,
  );
});

test("caution is blamed for a short plan only where more risk would help", async () => {
  const remedyFor = async (monthlyIncome) => {
    const ids = await timidSaver({ at: 65, monthlyIncome });
    await projectGoal((await getSession(owner, ids)).session);
    const { session } = await getSession(owner, ids);
    const remedy = await findBolderRemedy(session, ids.recommendation);
    expect(session.flags.includes("short_of_goal")).toBe(remedy !== null);
    return remedy;
  };
  const { own, bolder } = await remedyFor(2500);
  expect(bolder.level).toBeGreaterThan(own.level);
  expect(bolder.chance - own.chance).toBeGreaterThanOrEqual(0.1);
  expect(await remedyFor(100)).toBeNull();
  expect(await remedyFor(200_000)).toBeNull();
});
