import { keepsSchema } from "@/lib/advice/adjustments";
import { DEFAULT_SURVEY, lengthsOf } from "@/lib/advice/survey-design";
import { BallastError } from "@/lib/errors";
import type { OpenSessionInput } from "@/lib/inputs/sessions";
import { refreshGoal } from "@/lib/server/clients/figures/refresh-goal";
import { awaitSurvey } from "@/lib/server/clients/goals/current-sessions";
import { findClientGoal, lockGoal } from "@/lib/server/clients/goals/find-goal";
import { latestScenarioSetId } from "@/lib/server/markets/scenario-sets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, fromJson, toJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Client, Goal, Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";

export interface NewSession extends Omit<OpenSessionInput, "marketId" | "currency"> {
  currency: string;
  scenarioSetId: string;
  jointSessionId?: string;
}

/** Columns of a session that does not start from nothing. */
export type Preset = Partial<Prisma.SessionUncheckedCreateInput>;

interface Presets {
  /** For the client's session and each partner's. */
  shared?: Preset;
  /** For the client's session alone. */
  own?: Preset;
  /** For the session of each person who answers: the client, or each partner. */
  respondents: { clientId: string; preset?: Preset }[];
}

/** What was kept goes on to the goal's next session. */
async function keepsFor(tx: Transaction, goal: Goal, currency: string): Promise<Preset> {
  const id = goal.draftSessionId ?? goal.approvedSessionId;
  const last = id && (await tx.session.findFirst({ where: { firmId: goal.firmId, id, currency } }));
  return last ? { keeps: toJson(fromJson(keepsSchema, last.keeps)) } : {};
}

/** The caller has checked that the client and the scenario set are this firm's, and any goal theirs. */
export async function insertSession(
  tx: Transaction,
  actor: Actor,
  session: NewSession,
  preset: Preset = {},
): Promise<{ sessionId: string }> {
  const { firmId } = actor;
  const { clientId, scenarioSetId, survey = DEFAULT_SURVEY } = session;
  const goalId = session.goalId ?? (await findClientGoal(tx, actor, session)).id;
  const goal = session.jointSessionId ? null : await lockGoal(tx, { firmId, goalId });
  const { id: sessionId } = await tx.session.create({
    data: {
      ...session,
      firmId,
      goalId,
      survey,
      ...lengthsOf(survey, session.length),
      ...(goal && (await keepsFor(tx, goal, session.currency))),
      ...preset,
    },
  });
  if (goal) {
    await awaitSurvey(tx, goal, sessionId);
    await refreshGoal(tx, { firmId, goalId });
  }
  await audit(tx, actor, "session.opened", { clientId, sessionId });
  // Prepared now, so that the client's first question does not wait for it.
  await enqueue(tx, "prepare-survey", { firmId, scenarioSetId });
  return { sessionId };
}

/** The client's session, and for a household one more for each partner. */
export async function insertSessions(
  tx: Transaction,
  actor: Actor,
  session: NewSession & { goalId: string },
  { shared, own, respondents }: Presets,
): Promise<{ sessionId: string }> {
  const alone = respondents.find(({ clientId }) => clientId === session.clientId);
  const opened = await insertSession(tx, actor, session, { ...shared, ...own, ...alone?.preset });
  for (const { clientId, preset } of alone ? [] : respondents) {
    const partner = { ...session, clientId, jointSessionId: opened.sessionId };
    await insertSession(tx, actor, partner, { ...shared, ...preset });
  }
  return opened;
}

/** Those who answer for a client: the client, or a household's partners in their order. */
export async function findPeople({ firmId }: Actor, clientId: string): Promise<Client[]> {
  const client = found(
    await db().client.findFirst({
      where: { id: clientId, firmId },
      include: { partners: { orderBy: { id: "asc" } } },
    }),
    "client",
  );
  if (!client.isHousehold) return [client];
  if (client.partners.length < 2) {
    throw new BallastError("conflict", "This household no longer has two partners.");
  }
  return client.partners;
}

export async function openSession(
  actor: Actor,
  { marketId, ...terms }: OpenSessionInput,
): Promise<{ sessionId: string }> {
  const respondents = (await findPeople(actor, terms.clientId)).map(({ id }) => ({ clientId: id }));
  const { id: goalId } = await findClientGoal(db(), actor, terms);
  const scenarioSetId = await latestScenarioSetId(actor.firmId, marketId, terms.horizonMonths);
  return transact((tx) =>
    insertSessions(tx, actor, { ...terms, goalId, scenarioSetId }, { respondents }),
  );
}
