import { readFileSync } from "node:fs";
import { approve } from "@/lib/server/advice/review/approve";
import { takeSurvey } from "@/lib/server/book/samples/take-survey";
import { createApiKey, revokeApiKey } from "@/lib/server/firm/identity/api-keys";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { db } from "@/lib/server/platform/database/client";
import { ENDPOINTS } from "@/lib/server/web/api/endpoints";
import { openApiDocument } from "@/lib/server/web/api/openapi";
import { serveApi } from "@/lib/server/web/api/serve";
import { everythingStored, setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../../support/desk";
import { simulated } from "../../../support/simulated";
import { MONEY } from "../../clients/goals/support";

setUpDatabase();

let owner;
let key;
beforeEach(async () => {
  owner = await newFirm();
  ({ key } = await createApiKey(owner, { name: "CRM" }));
});

async function call(route, input?, bearer = key) {
  const [method, path] = route.split(" ");
  const body =
    typeof input === "string" || input instanceof FormData ? input : JSON.stringify(input);
  const headers = { Authorization: `Bearer ${bearer}` };
  const response = await serveApi(
    new Request(`http://localhost/api/v1${path}`, { method, headers, body }),
  );
  const isJson = response.headers.get("content-type").endsWith("/json");
  return { status: response.status, body: await (isJson ? response.json() : response.text()) };
}

async function ok(...request) {
  const { status, body } = await call(...request);
  expect({ status, error: body.error }).toEqual({ status: expect.any(Number), error: undefined });
  return body;
}

function upload(file, input) {
  const form = new FormData();
  form.set("files", new File([readFileSync(`tests/fixtures/markets/${file}`)], "prices.csv"));
  form.set("input", JSON.stringify(input));
  return form;
}

test("a CRM takes a client from nothing to a report", async () => {
  const { id: clientId } = await ok("POST /clients", { name: "Sample" });
  await ok(`PUT /clients/${clientId}`, { name: "Sample Łucja", email: "L@example.com" });
  const terms = {
    clientId,
    marketId: owner.marketId,
    amount: 80_000,
    currency: "EUR",
    horizonMonths: 12,
  };
  const { id: sessionId } = await ok("POST /sessions", terms);
  const { token } = await ok(`POST /sessions/${sessionId}/links`);
  const survey = await takeSurvey(token, simulated());
  // The schemas drop whatever they do not name, so they must name all that the page reads.
  expect(await ok("GET /survey", undefined, token)).toEqual(JSON.parse(JSON.stringify(survey)));

  const {
    data: [{ recommendationId }],
  } = await ok("GET /sessions?status=awaiting_review");
  const { allocation, people, ...recommended } = await ok(
    `GET /recommendations/${recommendationId}`,
  );
  expect(allocation).toMatchObject(survey.step.result.lines);
  expect(people[0].certaintyEquivalent).toBe(survey.step.result.worth);
  const { riskLevel, riskBand, profile, likelyWorth } = survey.step.result;
  expect({ ...recommended, ...people[0] }).toMatchObject({
    riskLevel,
    riskBand,
    profile,
    likelyWorth,
    worthConfidence: 0.95,
  });
  expect((await ok(`GET /recommendations?sessionId=${sessionId}`)).total).toBe(1);
  expect(JSON.parse(await ok(`GET /recommendations/${recommendationId}/problem`)).amount).toBe(
    80_000,
  );

  await ok(`PUT /sessions/${sessionId}/holdings`, { holdings: [] });
  await approve(owner, {
    sessionId,
    recommendationId,
    nextReviewOn: "2099-02-03",
    reason: "Agreed",
  });
  expect((await ok("GET /sessions?isInBook=true&sort=mismatch")).data).toMatchObject([
    { id: sessionId, riskLevel, heldLevel: null, chance: null, nextReviewOn: "2099-02-03" },
  ]);
  expect((await ok("GET /sessions?isInBook=false")).total).toBe(0);
  expect((await call("GET /sessions?sort=height")).status).toBe(400);
  const { approvals, respondents } = await ok(`GET /sessions/${sessionId}`);
  expect(respondents[0].circumstances.age).toBe(45);
  expect(respondents[0].closing.mixes.length).toBeGreaterThan(1);
  expect(await ok(`GET /approvals/${approvals[0].id}/report`)).toMatch(/^%PDF/);
  expect(await ok(`GET /approvals/${approvals[0].id}/policy`)).toMatch(/^%PDF/);
  expect(await ok(`GET /clients/${clientId}`)).toMatchObject({
    email: "l@example.com",
    nextReviewOn: "2099-02-03",
  });
  expect((await ok(`GET /clients/${clientId}/record`)).sessions).toHaveLength(1);

  expect(await ok(`DELETE /sessions/${sessionId}/links`)).toEqual({ revoked: 1 });
  expect((await call("GET /survey", undefined, token)).status).toBe(404);
  await ok(`POST /sessions/${sessionId}/close`);
  expect((await readTrail(owner, {})).entries[0]).toMatchObject({
    what: "Session closed",
    who: "An API key of Ada Advisor",
  });
});

test("a CRM opens the exact survey, on a set of its choice", async () => {
  const { id: clientId } = await ok("POST /clients", { name: "Sample" });
  const axioms = { lawInvariant: false, scaleInvariant: false };
  const terms = {
    clientId,
    marketId: owner.marketId,
    amount: 80_000,
    currency: "EUR",
    horizonMonths: 12,
    length: 4,
    axioms,
  };
  expect((await call("POST /sessions", terms)).body.error.message).toContain("Only the exact");
  const session = await ok("POST /sessions", { ...terms, survey: "exact" });
  expect(session).toMatchObject({ survey: "exact", axioms, respondents: [{ length: 4 }] });
  const { token } = await ok(`POST /sessions/${session.id}/links`);
  const survey = await takeSurvey(token, simulated());
  expect(survey.step.result).toMatchObject({ profile: null, worthConfidence: null });
  expect(await ok("GET /survey", undefined, token)).toEqual(JSON.parse(JSON.stringify(survey)));
});

test("a CRM records a custody account, corrects a session's terms, and discards a draft", async () => {
  const wrong = await finishedSession(owner);
  const { accountId } = await ok(`GET /sessions/${wrong.sessionId}`);
  const { id } = await ok(`POST /accounts/${accountId}/custody-accounts`, { number: "007" });
  const holdings = [{ symbol: "Cash", description: "", value: 900 }];
  await ok(`PUT /custody-accounts/${id}/holdings`, { holdings, asOf: "2024-01-31", version: 0 });
  const stale = await call(`PUT /custody-accounts/${id}/holdings`, { holdings: [], version: 0 });
  expect(stale.status).toBe(409);
  await ok(`PUT /custody-accounts/${id}`, { number: "007", type: "taxFree" });
  expect((await ok("GET /custody-accounts")).data).toMatchObject([
    {
      id,
      clientId: wrong.clientId,
      number: "007",
      type: "taxFree",
      value: 900,
      asOf: "2024-01-31",
    },
  ]);

  const terms = { ...MONEY, marketId: owner.marketId };
  const { id: sessionId, recommendationId } = await ok(
    `POST /sessions/${wrong.sessionId}/corrections`,
    terms,
  );
  expect(await ok(`GET /sessions/${wrong.sessionId}`)).toMatchObject({
    isCurrent: false,
    isInBook: false,
  });
  await approve(owner, reviewOf({ sessionId, recommendation: { id: recommendationId } }));
  const draft = await ok(`POST /sessions/${sessionId}/drafts`, { recommendationId });
  expect(await ok(`POST /accounts/${accountId}/draft/discard`, draft)).toMatchObject({
    approved: { recommendationId },
    draft: null,
  });
  await ok(`DELETE /custody-accounts/${id}`);
  expect((await ok("GET /custody-accounts")).total).toBe(0);
});

test("a CRM adds an account with no survey, and runs its yearly review", async () => {
  const { clientId } = await finishedSession(owner);
  const { id } = await ok(`POST /clients/${clientId}/accounts`, { name: "House" });
  const money = { ...MONEY, marketId: owner.marketId };
  expect(await ok(`POST /accounts/${id}/sessions`, money)).toMatchObject({
    accountId: id,
    basis: "profile",
    status: "awaiting_review",
    respondents: [{ steps: [], earlierAnswers: { amount: 250_000 } }],
  });
  expect((await ok(`PUT /accounts/${id}`, { name: "Flat" })).name).toBe("Flat");
  expect((await ok(`GET /clients/${clientId}/accounts`)).totals).toMatchObject([
    { amount: 310_000 },
  ]);

  const review = await ok(`POST /accounts/${id}/reviews`);
  expect((await call(`GET /sessions/${review.id}/changes`)).status).toBe(409);
  const { token } = await ok(`POST /sessions/${review.id}/links`);
  expect(await ok("GET /survey", undefined, token)).toMatchObject({
    amount: 60_000,
    lastAnsweredAt: review.respondents[0].earlierAnswers.answeredAt,
    step: { earlier: { goal: "growth" } },
  });
  await takeSurvey(token, simulated());
  expect(await ok(`GET /sessions/${review.id}/changes`)).toMatchObject({
    wasApproved: false,
    people: [{ hasChanged: false }],
  });
  await ok(`POST /accounts/${id}/close`);
  expect((await ok(`GET /accounts/${id}`)).terms).toBeNull();
});

test("a plan that names no fee takes the firm's, or else 1%", async () => {
  const { sessionId } = await finishedSession(owner);
  const goal = { kind: "income", monthlyIncome: 800 };
  const feeOf = async (more) =>
    (await ok(`PUT /sessions/${sessionId}/plan`, { plan: { age: 65, goal, ...more } })).plan.fee;
  expect(await feeOf()).toBe(0.01);
  await db().firm.update({ where: { id: owner.firmId }, data: { adviceFee: 0.006 } });
  expect([await feeOf(), await feeOf({ fee: 0 })]).toEqual([0.006, 0]);
});

test("a market is uploaded and revised, and new data keeps its settings", async () => {
  const prices = "ok/three-assets-monthly.csv";
  const { marketId, notes } = await ok("POST /markets", upload(prices, { name: "Ours" }));
  expect(notes[0]).toMatch(/monthly/i);
  const { settings } = await ok(`GET /markets/${marketId}`);
  settings.assets[0].fee = 0.01;
  await ok(`PUT /markets/${marketId}/settings`, { settings });
  expect(await ok(`POST /markets/${marketId}/versions`, upload(prices, {}))).toMatchObject({
    version: 3,
  });
  expect((await ok(`GET /markets/${marketId}`)).settings).toEqual(settings);
  expect(await ok(`POST /markets/${marketId}/proposals`)).toEqual({ queued: 0 });
  expect(await ok(`GET /markets/${marketId}/proposals`)).toMatchObject({ data: [], waiting: 0 });

  const { body } = await call(
    "POST /markets",
    upload("not-ok/day-or-month.csv", { name: "Doubt" }),
  );
  expect(body.error.code).toBe("ambiguous_file");
  expect(await ok("GET /markets?page=3&pageSize=1")).toMatchObject({
    data: [{ name: "Ours" }],
    total: 3,
  });
});

test("a CRM records facts, which are marked as imported", async () => {
  const route = `/clients/${(await ok("POST /clients", { name: "Sample Sam" })).id}/facts`;
  expect((await call(`PUT ${route}`, { income: 5 })).body.error.message).toContain("currency");
  await ok(`PUT ${route}`, { currency: "EUR", income: 5, notes: "Early" });
  await ok(`PUT ${route}`, { notes: null });
  expect(await ok(`GET ${route}`)).toMatchObject({
    version: 3,
    facts: [{ topic: "income", value: 5, currency: "EUR", givenBy: "api" }],
  });
});

test("lists are paged", async () => {
  await ok("POST /households", { partners: [{ name: "Sample B" }, { name: "Sample A" }] });
  expect(await ok("GET /clients?pageSize=2&page=2")).toMatchObject({
    data: [{ name: "Sample B and Sample A", isHousehold: true }],
    page: 2,
    pageSize: 2,
    total: 3,
  });
});

test.each([
  ["POST /clients", "{", 400, "not valid JSON"],
  ["POST /clients", "[]", 400, "must be a JSON object"],
  ["POST /clients", { name: "a\u0000" }, 400, "name: Remove the control characters"],
  ["POST /markets", { name: "No files" }, 400, "multipart"],
  ["GET /clients?pageSize=101", undefined, 400, "pageSize"],
  ["GET /clients/1", undefined, 400, "clientId"],
  ["DELETE /clients", undefined, 404, "openapi.json"],
])("%s with %j is refused in the one error shape", async (route, input, status, words) => {
  const error = { code: expect.any(String), message: expect.stringContaining(words) };
  expect(await call(route, input)).toEqual({ status, body: { error } });
});

test("a key is stored only as a hash, and stops at once when revoked", async () => {
  const made = await createApiKey(owner, { name: "Another" });
  expect(await everythingStored()).not.toContain(made.key);
  await ok("GET /clients", undefined, made.key);
  const colleague = { ...owner, role: "advisor", advisorId: "another" };
  await expect(revokeApiKey(colleague, made)).rejects.toThrow("no such key");
  await revokeApiKey(owner, made);
  expect((await call("GET /clients", undefined, made.key)).status).toBe(401);
});

test("the OpenAPI document describes every request from its schemas", () => {
  const { paths } = openApiDocument();
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(described.sort()).toEqual(ENDPOINTS.map(({ route }) => route).sort());
  const { parameters, requestBody } = paths["/clients/{clientId}"].put;
  expect(parameters).toMatchObject([{ in: "path", name: "clientId" }]);
  expect(requestBody.content["application/json"].schema.required).toEqual(["name"]);
});

test("a program adds, changes and removes models, and only its own firm's", async () => {
  const list = `/markets/${owner.standardId}/models`;
  const funds = [
    { symbol: "VTI", weight: 0.6 },
    { symbol: "BND", weight: 0.4 },
  ];
  const added = await ok(`POST ${list}`, { name: "Balanced", funds });
  const plain = await ok(`POST ${list}`, { name: "Safe", weights: [{ asset: "Cash", weight: 1 }] });
  const short = await call(`POST ${list}`, { name: "Short", funds: funds.slice(1) });
  expect(short.body.error.message).toContain("add up to 40.00%");

  for (const model of [added, plain]) {
    const name = `${model.name} II`;
    const changed = await ok(`PUT /models/${model.id}`, { ...model, name });
    expect(changed).toEqual({ ...model, name, revision: changed.revision });
    expect((await call(`PUT /models/${model.id}`, model)).status).toBe(409);
  }
  expect(await db().symbolMapping.count({ where: { firmId: owner.firmId } })).toBe(0);

  const rival = await createApiKey(await newFirm(), { name: "CRM" });
  for (const route of [`GET ${list}`, `GET /models/${added.id}`, `DELETE /models/${added.id}`]) {
    expect((await call(route, undefined, rival.key)).status).toBe(404);
  }
  expect((await call(`PUT /models/${added.id}`, { name: "Mine", funds }, rival.key)).status).toBe(
    404,
  );
  await ok(`DELETE /models/${added.id}`);
  expect((await ok(`GET ${list}`)).data.map(({ name }) => name)).toEqual(["Safe II"]);
});
