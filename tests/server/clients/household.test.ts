import { portfolioDistribution } from "@/lib/portfolio/market";
import { tailMean } from "@/lib/risk/distribution";
import { exportProblem } from "@/lib/server/advice/drafts/export-problem";
import { setPartnerTerms } from "@/lib/server/advice/drafts/partner-terms";
import { approve, override } from "@/lib/server/advice/review/approve";
import { exportRecord } from "@/lib/server/book/export-record";
import { addClient } from "@/lib/server/clients/add-client";
import { addHousehold } from "@/lib/server/clients/add-household";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { findPossiblePartners } from "@/lib/server/clients/find-partners";
import { getClient } from "@/lib/server/clients/get-client";
import { listClients } from "@/lib/server/clients/list-clients";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { updateClient } from "@/lib/server/clients/update-client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { setUpDatabase } from "../../support/database";
import { finishedCouple, newFirm, reviewOf } from "../../support/desk";

setUpDatabase();

test("the compromise lies between the partners, and its problem file reproduces it", async () => {
  const owner = await newFirm();
  const couple = await finishedCouple(owner, { aversion: 12 }, { aversion: 2 });
  const { id, weights, findings } = couple.recommendation;
  const [cautious, bold] = findings.settlement.criteria.map(({ ownWeights }) => ownWeights[0]);
  expect(weights[0]).toBeGreaterThan(cautious);
  expect(weights[0]).toBeLessThan(bold);
  // Nobody is asked for more than the bold partner would lose by simply taking the cautious mix.
  const { range } = findings.settlement.criteria[1];
  for (const { givesUp } of findings.settlement.criteria)
    expect(givesUp).toBeLessThan(range.worst - range.best);
  const file = await exportProblem(owner, { recommendationId: id });
  const reply = solveProblem(JSON.parse(await file.text()));
  expect(reply.weights).toEqual(weights.map((w) => expect.closeTo(w, 6)));
  expect(reply.criteria.map(({ worth }) => worth.atLeast)).toEqual(
    findings.people.map(({ worth }) => expect.closeTo(worth, 1)),
  );

  await setPartnerTerms(owner, {
    ...reviewOf(couple),
    terms: [{ weight: 1, veto: 100 }, { weight: 1 }],
  });
  const { criteria } = (await getSession(owner, couple)).recommendation.findings.settlement;
  expect(criteria[0].givesUp).toBeLessThanOrEqual(100.01);
});

test("the tighter loss limit holds, and each link shows only its own partner's figures", async () => {
  const owner = await newFirm();
  const limited = { aversion: 3, circumstances: { bearableLoss: 0.1 } };
  const { recommendation, partners } = await finishedCouple(owner, { aversion: 1 }, limited);
  const { scenarioSet, weights, findings } = recommendation;
  expect(tailMean(portfolioDistribution(scenarioSet.market, weights), 0.05)).toBeGreaterThan(
    -0.100001,
  );
  for (const [k, { token }] of partners.entries()) {
    const survey = await getSurvey(token);
    const { profile, worth } = survey.step.result;
    expect(worth).toBe(findings.people[k].worth);
    expect(profile.level).toEqual(findings.people[k].profile.level);
    expect(profile.level).not.toEqual(findings.people[1 - k].profile.level);
    expect(JSON.stringify(survey)).not.toContain(partners[1 - k].name);
  }
});

test("a partner's record leaves the other out, and their erasure takes the household", async () => {
  const owner = await newFirm();
  const {
    partners: [ann, bo],
  } = await finishedCouple(owner, {}, {});
  await expect(addHousehold(owner, { partners: [ann, { name: "Sample Third" }] })).rejects.toThrow(
    "already",
  );
  const record = await (await exportRecord(owner, ann)).text();
  expect(record).toContain(ann.sessionId);
  expect(record).not.toMatch(new RegExp(`${bo.sessionId}|${bo.name}`));

  await eraseClient(owner, ann);
  const { clients } = await listClients(owner, { page: 1 });
  expect(clients).toMatchObject([{ name: bo.name, householdId: null }]);
});

test("a partner cannot acknowledge a mix that replaced the one on their screen", async () => {
  const owner = await newFirm();
  const couple = await finishedCouple(owner, {}, {});
  const [ann] = couple.partners;
  await approve(owner, reviewOf(couple));
  const { revision } = await getSurvey(ann.token);
  await override(owner, {
    ...reviewOf(couple),
    weights: [{ asset: "US stocks", weight: 1 }],
    reason: "A reason",
  });
  expect(await makeMove(ann.token, { type: "acknowledge", revision })).toMatchObject({
    applied: false,
    survey: { step: { result: { overridden: true }, approval: { acknowledgedAt: null } } },
  });
});

test("a household's name follows its partners'", async () => {
  const owner = await newFirm();
  const household = await addHousehold(owner, { partners: [{ name: "Ann" }, { name: "Bo" }] });
  const { partners } = (await getClient(owner, household)).client;
  await updateClient(owner, { clientId: partners[0].id, name: "Anne" });
  expect((await getClient(owner, household)).client.name).toBe("Anne and Bo");
});

test("a search for a partner finds only the firm's other unpartnered people", async () => {
  const [owner, stranger] = [await newFirm(), await newFirm()];
  const { clientId } = await addClient(owner, { name: "Sample Ann" });
  await addClient(owner, { name: "Sample Bo" });
  await addClient(stranger, { name: "Sample Elsewhere" });
  await addHousehold(owner, { partners: [{ name: "Sample Cy" }, { name: "Sample Di" }] });
  const found = await findPossiblePartners(owner, { clientId, q: "sample" });
  expect(found.map(({ name }) => name)).toEqual(["Sample Bo"]);
});
