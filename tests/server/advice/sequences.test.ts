import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { isBallastError } from "@/lib/errors";
import { dashboardSchema } from "@/lib/inputs/lists";
import { termsSchema } from "@/lib/inputs/plans";
import { riskLevel } from "@/lib/profile/risk-level";
import { applyBounds } from "@/lib/server/advice/drafts/adjust";
import { correctTerms } from "@/lib/server/advice/drafts/correct-terms";
import { discardDraft } from "@/lib/server/advice/drafts/discard-draft";
import { keepPositions } from "@/lib/server/advice/drafts/keep-positions";
import { openFromProfile } from "@/lib/server/advice/drafts/open-from-profile";
import { rework } from "@/lib/server/advice/drafts/rework";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { approve, override } from "@/lib/server/advice/review/approve";
import { exportSessions } from "@/lib/server/book/export-sessions";
import { listSessions } from "@/lib/server/book/list-sessions";
import { summariseBook } from "@/lib/server/book/summarise-book";
import { listGoals } from "@/lib/server/clients/goals/list-goals";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { closeSession } from "@/lib/server/clients/sessions/close-session";
import { createApiKey } from "@/lib/server/firm/identity/api-keys";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { createLink } from "@/lib/server/survey/links";
import { enterStatement } from "@/lib/server/survey/statements";
import { serveApi } from "@/lib/server/web/api/serve";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../support/desk";
import { loaded, MONEY } from "../clients/goals/support";

setUpDatabase();

/** Each acts on any of the goal's sessions, as an old tab may, and `k` varies what it does. */
const ACTIONS = {
  approve: ({ owner }, on) => approve(owner, reviewOf(on)),
  override: ({ owner }, on) =>
    override(owner, { ...reviewOf(on), weights: [{ asset: "Cash", weight: 1 }], reason: "Sample" }),
  bounds: ({ owner }, on, k) =>
    applyBounds(owner, { ...reviewOf(on), bounds: [{ asset: "Cash", min: k / 10, max: 1 }] }),
  hold: ({ owner }, on, k) =>
    saveHoldings(owner, {
      ...on,
      holdings: [{ symbol: "ACME", description: "Acme Corp", value: 10_000 * k }],
    }),
  keep: ({ owner }, on) => keepPositions(owner, { ...reviewOf(on), kept: [{ symbol: "ACME" }] }),
  plan: ({ owner }, on, k) =>
    savePlan(owner, {
      ...on,
      plan: termsSchema.parse({ age: 45, goal: { kind: "purchase", at: 46 + k, target: 1000 } }),
    }),
  answer: ({ owner }, { sessionId }, k) =>
    enterStatement(owner, {
      sessionId,
      kind: "equivalent",
      gamble: [-1000, 9000].map((outcome) => ({ outcome, chance: 50 })),
      low: 500 * k,
    }),
  rework: ({ owner }, on) => rework(owner, reviewOf(on)),
  discard: ({ owner }, on) => discardDraft(owner, { ...reviewOf(on), goalId: on.goalId }),
  correct: ({ owner, terms }, { sessionId }, k) =>
    correctTerms(owner, { ...terms, sessionId, amount: 100_000 * k }),
  newMix: ({ owner, terms }, { goalId }, k) =>
    openFromProfile(owner, { ...terms, goalId, amount: 110_000 * k }),
  close: ({ owner }, on) => closeSession(owner, on),
};

const moves = fc.array(
  fc.record({
    action: fc.constantFrom("approve", "approve", ...Object.keys(ACTIONS)),
    // Mostly the newest session.
    back: fc.constantFrom(0, 0, 0, 1, 2),
    k: fc.integer({ min: 1, max: 5 }),
  }),
  { minLength: 10, maxLength: 10 },
);

async function expectAgreement({ owner, clientId, api, tokens }, expected) {
  const { sessionId, recommendation } = expected ?? {};
  const level = expected && riskLevel(recommendation.scenarioSet, recommendation.weights);
  const one = (fields) => (expected ? [fields] : []);
  const view = (name) => dashboardSchema.parse({ view: name });

  const [{ approved, draft }] = (await listGoals(owner, { clientId })).goals;
  expect(approved?.recommendationId).toBe(recommendation?.id);

  const amount = recommendation?.amount;
  const { rows, counts } = await listSessions(owner, view("approved"));
  expect(rows).toMatchObject(one({ id: sessionId, riskLevel: level, amount, isInBook: true }));
  expect(counts.awaiting_review).toBe(draft ? 1 : 0);
  expect((await summariseBook(owner, {})).approved).toMatchObject(one({ amount }));
  const csv = parse(await exportSessions(owner, view("all")), { bom: true, columns: true });
  expect(csv.filter(({ Status }) => Status === "Approved")).toMatchObject(
    one({ Amount: `${amount}` }),
  );

  const [account] = (await api(`/clients/${clientId}/accounts`)).accounts;
  expect(account.approved?.recommendationId).toBe(recommendation?.id);
  const sessions = (await api("/sessions")).data.filter(({ approvalId }) => approvalId);
  expect(sessions).toMatchObject(one({ id: sessionId, riskLevel: level, isInBook: true }));

  const steps = await Promise.all(tokens.map((token) => getSurvey(token).catch(() => ({}))));
  const asApproved = steps.filter(
    ({ step }) => step?.approval && step.overtakenBy !== "later_session",
  );
  expect(asApproved.length > 0).toBe(expected !== undefined);
  for (const { step } of asApproved) expect(step.result.lines).toEqual(approved.lines);
}

test("whatever is done, the dashboard, the client's page, their link and the API agree on what is approved", async () => {
  const done = new Set();
  const property = fc.asyncProperty(moves, async (sequence) => {
    const owner = await newFirm();
    const { key } = await createApiKey(owner, { name: "A CRM" });
    const api = async (path) => {
      const headers = { Authorization: `Bearer ${key}` };
      return (await serveApi(new Request(`http://localhost/api/v1${path}`, { headers }))).json();
    };
    const { clientId, sessionId, token } = await finishedSession(owner, { aversion: 4 });
    const terms = { ...MONEY, marketId: owner.marketId };
    const world = { owner, clientId, api, terms, tokens: [token] };
    const sessions = [{ sessionId }];
    await ACTIONS.hold(world, { sessionId }, 3);
    // The model: an approval stands until a later one is made, or its session is closed.
    let approvals = [];

    for (const { action, back, k } of sequence) {
      const on = await loaded(owner, sessions.at(-1 - (back % sessions.length)));
      const result = await ACTIONS[action](world, on, k).then(
        (value) => ({ ...value }),
        (error) => {
          if (isBallastError(error) && error.code !== "internal") return null;
          throw error;
        },
      );
      if (result) done.add(action);
      if (result?.approvalId) approvals.push(await loaded(owner, on));
      if (result && action === "close")
        approvals = approvals.filter((each) => each.sessionId !== on.sessionId);
      if (result?.sessionId) {
        sessions.push(result);
        // A correction takes the links with it.
        for (const each of action === "correct" ? [result, on] : [result])
          world.tokens.push((await createLink(owner, each)).token);
      }
      await expectAgreement(world, approvals.at(-1));
    }
  });
  // Chance seldom keeps a position at a moment when that is allowed.
  const keeping = ["keep", "approve", "hold", "keep", "rework", "approve"];
  const examples = [[keeping.map((action) => ({ action, back: 0, k: 2 }))]];
  await fc.assert(property, { seed: 21, numRuns: 11, examples, endOnFailure: true });
  expect([...done].sort()).toEqual(Object.keys(ACTIONS).sort());
}, 300_000);
