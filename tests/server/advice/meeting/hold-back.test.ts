import { comfortOf } from "@/lib/presentation/comfort";
import { approve } from "@/lib/server/advice/review/approve";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { changeAdviceRules } from "@/lib/server/firm/advice-rules";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { serveApi } from "@/lib/server/web/api/serve";
import { setUpDatabase } from "../../../support/database";
import {
  finishedCouple,
  finishedSession,
  newFirm,
  newSession,
  reviewOf,
} from "../../../support/desk";
import { simulated } from "../../../support/simulated";

setUpDatabase();

const OF_A_MIX = /stocks|treasuries|"cash"|"(mixes|lines|weights|outlook|worth)"/i;

async function holdingFirm() {
  const owner = await newFirm();
  await changeAdviceRules(owner, { holdsMix: true });
  return owner;
}

async function call(token, move?) {
  const init = {
    method: move ? "POST" : "GET",
    headers: { Authorization: `Bearer ${token}` },
    body: move && JSON.stringify(move),
  };
  const response = await serveApi(new Request("http://localhost/api/v1/survey", init));
  expect(response.status).toBe(200);
  const reply = await response.json();
  return reply.survey ?? reply;
}

test.each([
  ["standard", "bolder"],
  ["exact", undefined],
])(
  "a held-back %s survey, with the pick %s, ends on a released step and shows no mix until approval",
  async (kind, pick) => {
    const owner = await holdingFirm();
    const ids = await newSession(owner, { survey: kind });
    const seen = [await call(ids.token)];
    for (let move; (move = simulatedMove(seen.at(-1), simulated()));)
      seen.push(await call(ids.token, move.type === "finish" ? { ...move, pick } : move));
    const { recommendation } = await getSession(owner, ids);
    const [person] = recommendation.findings.people;
    expect(seen.at(-1).step).toEqual({
      kind: "waiting",
      review: { level: person.profile.comfort },
    });
    expect(person.closing).toBeUndefined();
    // The page is given the state as it is, without the API's filter.
    expect(JSON.stringify([seen, await getSurvey(ids.token)])).not.toMatch(OF_A_MIX);

    await approve(owner, reviewOf({ ...ids, recommendation }));
    const { step } = await call(ids.token);
    expect(step).toMatchObject({ kind: "result", approval: { advisorName: "Ada Advisor" } });
    expect(JSON.stringify(step)).toMatch(OF_A_MIX);
  },
);

test("each partner sees their own level alone", async () => {
  const { partners, recommendation } = await finishedCouple(
    await holdingFirm(),
    { aversion: 12 },
    { aversion: 2 },
  );
  for (const [k, { token }] of partners.entries()) {
    const level = comfortOf(recommendation.findings.people[k]);
    expect(level.likely).toBeGreaterThan(0);
    expect((await getSurvey(token)).step).toEqual({ kind: "waiting", review: { level } });
  }
});

test("a firm shows the mix until it chooses not to, and its choice reaches links already sent", async () => {
  const owner = await newFirm();
  const { token, survey } = await finishedSession(owner);
  expect(survey.step.kind).toBe("result");
  await changeAdviceRules(owner, { holdsMix: true });
  expect((await getSurvey(token)).step.kind).toBe("waiting");
  await changeAdviceRules(owner, { holdsMix: false });
  expect(await getSurvey(token)).toEqual(survey);
});
