import { randomUUID } from "node:crypto";
import {
  BUILT_IN_NAME,
  BUILT_IN_SOURCE,
  builtInHistory,
  builtInSettings,
} from "@/lib/market/built-in";
import { summariseHistory } from "@/lib/market/history-summary";
import { createFirm } from "@/lib/server/book/create-firm";
import { takeSurvey } from "@/lib/server/book/samples/take-survey";
import { addClient } from "@/lib/server/clients/add-client";
import { addHousehold } from "@/lib/server/clients/add-household";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { openSession } from "@/lib/server/clients/sessions/open-session";
import { newFirmLink } from "@/lib/server/firm/identity/first-account";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { insertVersion } from "@/lib/server/markets/versions";
import { transact } from "@/lib/server/platform/database/transact";
import { createLink } from "@/lib/server/survey/links";
import { simulated } from "./simulated";

export const PASSWORD = "a long test password";

const TERMS = { amount: 250_000, currency: "USD", horizonMonths: 12 };

/** A firm as it starts, on the standard market. The result is its owner, to pass to use cases as the actor. */
export async function freshFirm(more = {}) {
  const token = new URL(await newFirmLink()).searchParams.get("token");
  const email = `${randomUUID()}@example.com`;
  const owner = await createFirm({
    token,
    firmName: "Harbour Advice",
    name: "Ada Advisor",
    email,
    password: PASSWORD,
    ...more,
  });
  const [market] = await listMarkets(owner);
  return { ...owner, email, marketId: market.id };
}

/**
 * A firm that also has the two-asset history of earlier releases, first in its list. That is its
 * `marketId`, since figures on three assets can be followed by hand.
 */
export async function newFirm(more = {}) {
  const { marketId: standardId, ...owner } = await freshFirm(more);
  const [history, settings] = [builtInHistory(), builtInSettings()];
  const summary = summariseHistory(history, settings);
  const { marketId } = await transact(async (tx) => {
    const { id } = await tx.market.create({
      data: { firmId: owner.firmId, name: BUILT_IN_NAME, builtIn: true, createdAt: new Date(0) },
    });
    const version = { history, settings, summary, source: BUILT_IN_SOURCE, notes: [] };
    return insertVersion(tx, owner, id, version);
  });
  return { ...owner, marketId, standardId };
}

export async function newSession(owner, { name = "Sam Sample", email, ...terms } = {}) {
  const { clientId } = terms.clientId ? terms : await addClient(owner, { name, email });
  const { sessionId } = await openSession(owner, {
    clientId,
    marketId: owner.marketId,
    ...TERMS,
    ...terms,
  });
  const { token } = await createLink(owner, { sessionId });
  return { clientId, sessionId, token };
}

/** A session whose client has taken the whole survey. */
export async function finishedSession(owner, client = {}, terms = {}) {
  const ids = await newSession(owner, terms);
  const survey = await takeSurvey(ids.token, simulated(client));
  const { recommendation } = await getSession(owner, ids);
  return { ...ids, survey, recommendation };
}

/** A household whose partners have both taken the whole survey. */
export async function finishedCouple(owner, ...clients) {
  const household = await addHousehold(owner, {
    partners: [{ name: "Sample Ann" }, { name: "Sample Bo" }],
  });
  const joint = await openSession(owner, { ...household, marketId: owner.marketId, ...TERMS });
  const partners = [];
  for (const [k, { session }] of (await getSession(owner, joint)).respondents.entries()) {
    const { token } = await createLink(owner, { sessionId: session.id });
    await takeSurvey(token, simulated(clients[k]));
    partners.push({
      sessionId: session.id,
      clientId: session.clientId,
      name: session.client.name,
      token,
    });
  }
  const { recommendation } = await getSession(owner, joint);
  return { ...household, ...joint, partners, recommendation };
}

/** What an advisor's form sends about the recommendation on their screen. */
export function reviewOf({ sessionId, recommendation }) {
  return {
    sessionId,
    recommendationId: recommendation.id,
    nextReviewOn: "2099-01-01",
    reason: "We talked it through.",
  };
}
