import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { png } from "../support/pictures";
import { createFirm } from "./support/advisor";
import { apiCaller, createApiKey, inviteByApi } from "./support/api";
import { answerByApi } from "./support/client";
import { actions, callAction, fill, routes } from "./support/surface";

const SECRET = "Quillfeather";
const REFUSALS = { unauthorised: 401, not_found: 404 };

/** These take a token or a password in place of a sign-in. */
const PUBLIC_ACTIONS =
  /^(createFirm|joinFirm|signIn|signOut|enterCode|startIntake|requestPasswordReset|resetPassword)Action$/;
/** These name no record, and so touch only the caller's own firm. */
const OWN_FIRM_ACTIONS =
  /^(addClient|addSamples|addAssumedMarket|addShippedHistory|inviteAdvisor|createApiKey|switchOffIntakeLink|setGoalQuestions|changeAdviceRules|changeFirmSettings|removeLogo|changePassword|\w+TwoFactor)Action$/;
const OWN_FIRM_REQUESTS =
  /^(get \/[\w-]+|post \/(clients|markets|markets\/assumptions)|put \/(rules|firm)|(put|delete) \/firm\/logo)$/;

let owner;
let input;
const callers = {};

async function signedInFirm(browser, name) {
  const page = await (await browser.newContext()).newPage();
  await createFirm(page, name);
  return { request: page.request, key: await createApiKey(page) };
}

/** One input that is valid for every action and request, and names only the owner's records. */
async function fillFirm({ request, key }) {
  const api = apiCaller(request, key);
  const { url, token, ...session } = await inviteByApi(api, `Sample ${SECRET}`);
  await answerByApi(request, url);
  const { clientId, marketId, sessionId } = session;
  const { settings, assets } = await api(`GET /markets/${marketId}`);
  const all = {
    ...session,
    settings,
    assumptions: {
      source: "Made up",
      asOf: "2026-12-01",
      currency: "USD",
      basis: "mean",
      cashRate: 0.03,
      assets: [{ name: "Stocks", assetClass: "stocks", return: 0.07, volatility: 0.16 }],
      correlations: [[1]],
    },
    recommendationId: (await api(`GET /sessions/${sessionId}`)).recommendationId,
    accountId: (await api(`GET /sessions/${sessionId}`)).accountId,
    goalId: (await api(`GET /sessions/${sessionId}`)).accountId,
    advisorId: (await api(`GET /clients/${clientId}`)).advisorId,
    name: "Sample Stranger",
    firmName: "A firm",
    email: "stranger@example.com",
    password: "a guessed password",
    currentPassword: "a guessed password",
    code: "000000",
    token: token.slice(1),
    slug: "unknown",
    consent: true,
    weights: [{ asset: assets[0], weight: 1 }],
    goal: "growth",
    neededIn: "over_10_years",
    bearableLoss: 1,
    bounds: [],
    funds: [],
    holdings: [],
    kept: [],
    plan: {
      age: 65,
      goal: { kind: "income", monthlyIncome: 500 },
      flows: [{ name: SECRET, kind: "saving", amount: 1 }],
    },
    terms: [{ weight: 1 }, { weight: 1 }],
    partners: [{ clientId, name: "A" }, { name: "B" }],
    reason: "A reason",
    nextReviewOn: "2099-01-01",
    kind: "equivalent",
    gamble: [{ outcome: 1, chance: 100 }],
    low: 1,
    count: 1,
    number: 1,
  };
  const made = async (name, more = {}) =>
    (await callAction(request, name, { ...all, ...more })).data;
  await made("savePlanAction");
  await made("saveModelAction", { name: SECRET });
  const models = await (await request.get(`/markets/${marketId}/models`)).text();
  const layout = { headerRow: 1, columns: ["symbol", "value"] };
  await request.post(`/api/uploads/holdings/${sessionId}`, {
    multipart: { ...upload(), input: JSON.stringify({ overrides: { layout } }) },
  });
  return {
    ...all,
    custodyAccountId: (
      await api(`POST /accounts/${all.accountId}/custody-accounts`, { name: SECRET })
    ).id,
    layoutId: (await api("GET /layouts")).data[0].id,
    modelId: /modelId\W+([\w-]{36})/.exec(models)[1],
    approvalId: (await made("approveAction")).approvalId,
    keyId: (await made("createApiKeyAction", { name: SECRET })).keyId,
    invitationId: (await made("inviteAdvisorAction", { email: `${SECRET}@example.com` }))
      .invitationId,
  };
}

/** An account's number is text, and a statement's is not. */
const inputFor = (what) => (/Account|custody/.test(what) ? { ...input, number: "1" } : input);

const bearer = (token) => ({ Authorization: `Bearer ${token}` });

function upload(address = "") {
  const buffer = address.endsWith("/logo")
    ? png()
    : readFileSync("tests/fixtures/markets/ok/three-assets-monthly.csv");
  return { files: { name: "a.csv", mimeType: "text/csv", buffer }, input: '{"name":"A market"}' };
}

function expectNoSecret(text, what) {
  expect(text.toLowerCase(), what).not.toContain(SECRET.toLowerCase());
}

/** Every change writes an audit row, so a trail that stands still shows that nothing changed. */
async function trail() {
  const page = await (await owner.request.get("/settings/audit")).text();
  return /<tbody>.*<\/tbody>/s.exec(page)[0];
}

test.beforeAll(async ({ browser }) => {
  owner = await signedInFirm(browser, `${SECRET} Advice`);
  input = await fillFirm(owner);
  const rival = await signedInFirm(browser, "Rival Advice");
  const { request } = await browser.newContext();
  const neighbour = await inviteByApi(apiCaller(request, owner.key), "Sample Neighbour");
  callers["a stranger"] = { request, headers: {}, refusal: "unauthorised" };
  callers["another client's link"] = {
    request,
    headers: bearer(neighbour.token),
    refusal: "unauthorised",
  };
  callers["another firm"] = {
    request: rival.request,
    headers: bearer(rival.key),
    refusal: "not_found",
  };
});

async function walkPages({ request, headers, refusal }) {
  const pages = routes().filter(
    ({ source }) => source.endsWith("/page") && !source.startsWith("/_"),
  );
  expect(pages.length).toBeGreaterThan(30);
  for (const { source, address } of pages) {
    const url = `${fill(address, input)}?clientId=${input.clientId}`;
    const response = await request.get(url, { headers, maxRedirects: 0 });
    expectNoSecret(await response.text(), address);
    if (!/^\/(\(advisor\)|meeting)/.test(source)) continue;
    if (refusal === "unauthorised") expect(response.headers().location, address).toBe("/sign-in");
    else if (address.includes("[")) expect(response.status(), address).toBe(404);
  }
}

async function walkFiles({ request, headers, refusal }) {
  const open = [
    "/api/health",
    "/api/logos/[logoId]",
    "/api/v1/[...path]",
    "/api/v1/openapi.json",
    "/icon.svg",
  ];
  for (const { source, address } of routes()) {
    if (!source.endsWith("/route") || open.includes(address)) continue;
    const options = address.includes("/uploads/")
      ? { method: "POST", multipart: upload(address) }
      : {};
    const response = await request.fetch(fill(address, input), { headers, ...options });
    expectNoSecret(await response.text(), address);
    const isOwnFirms = refusal === "not_found" && !address.includes("[");
    expect(response.status(), address).toBe(isOwnFirms ? 200 : REFUSALS[refusal]);
  }
}

async function walkApi({ request, headers, refusal }) {
  const { paths } = await (await request.get("/api/v1/openapi.json")).json();
  const byKey = Object.entries(paths).filter(([path]) => path !== "/survey");
  expect(byKey.length).toBeGreaterThan(10);
  for (const [path, methods] of byKey) {
    for (const [method, { requestBody }] of Object.entries(methods)) {
      const what = `${method} ${path}`;
      const isUpload = requestBody && "multipart/form-data" in requestBody.content;
      const response = await request.fetch(`/api/v1${fill(path, input)}`, {
        method,
        headers,
        params: { sessionId: input.sessionId, clientId: input.clientId },
        ...(isUpload ? { multipart: upload(path) } : { data: requestBody && inputFor(what) }),
      });
      const text = await response.text();
      expectNoSecret(text, what);
      expect(text, what).not.toContain(input.sessionId);
      if (refusal === "not_found" && OWN_FIRM_REQUESTS.test(what)) await expect(response).toBeOK();
      else expect(response.status(), what).toBe(REFUSALS[refusal]);
    }
  }
  const reply = await request.get("/api/v1/survey", {
    headers,
    params: { sessionId: input.sessionId },
  });
  expect(await reply.text()).not.toContain(`Sample ${SECRET}`);
}

async function walkActions({ request, refusal }) {
  const all = actions().filter(({ name }) => name !== "signOutAction");
  expect(all.length).toBeGreaterThan(35);
  for (const { name } of all) {
    const { text, code } = await callAction(request, name, inputFor(name));
    expectNoSecret(text, name);
    if (PUBLIC_ACTIONS.test(name))
      expect(["unauthorised", "not_found", "conflict", "rate_limited"], name).toContain(code);
    else if (refusal === "unauthorised" || !OWN_FIRM_ACTIONS.test(name))
      expect(code, name).toBe(refusal);
  }
}

for (const who of ["a stranger", "another client's link", "another firm"]) {
  test(`${who} gets nothing from any page, route or action`, async () => {
    const before = await trail();
    expect(before).toContain(SECRET);
    for (const walk of [walkPages, walkFiles, walkApi, walkActions]) await walk(callers[who]);
    expect(await trail()).toBe(before);
  });
}
