import { allocationLines, type AllocationLine } from "@/lib/advice/allocation";
import type { Circumstances } from "@/lib/advice/circumstances";
import { goalTotals, type GoalTotal } from "@/lib/advice/goal-totals";
import type { ClientRef } from "@/lib/inputs/clients";
import type { GoalRef } from "@/lib/inputs/goals";
import { riskLevel } from "@/lib/profile/risk-level";
import { total } from "@/lib/risk/vector";
import {
  summariseAccounts,
  type AccountSummary,
} from "@/lib/server/clients/accounts/find-accounts";
import { loadPositions } from "@/lib/server/clients/accounts/valuations";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Goal, Prisma, Session } from "@/lib/server/platform/database/generated/client";
import { findAdvice, type Advice } from "./find-advice";
import { findGoal, OLDEST_FIRST } from "./find-goal";
import { findProfile } from "./find-profile";

/** With the session that they come from. */
export interface GoalTerms extends Pick<Session, "amount" | "currency" | "horizonMonths"> {
  sessionId: string;
  marketId: string;
  marketName: string;
  /** For a household, the first partner's, with the smaller of the two bearable losses. */
  purpose: Pick<Circumstances, "goal" | "neededIn" | "bearableLoss"> | null;
}

export interface ApprovedMix {
  sessionId: string;
  recommendationId: string;
  approvedAt: Date;
  lines: AllocationLine[];
  riskLevel: number;
}

export interface GoalSummary extends Pick<Goal, "id" | "clientId" | "name" | "createdAt"> {
  /** Null for a goal that is closed, or has had no session yet. */
  terms: GoalTerms | null;
  approved: ApprovedMix | null;
  /** The session that waits for answers, or else the one that waits for a sign-off. */
  pending: Pick<Session, "id" | "status" | "basis"> | null;
  /** The mix that awaits approval, if there is one. */
  draft: { sessionId: string; recommendationId: string } | null;
  accounts: AccountSummary[];
  holdings: { count: number; value: number } | null;
  /** The client has answered again since its newest mix was worked out. */
  hasNewerAnswers: boolean;
}

export interface ClientGoals {
  /** Oldest first. */
  goals: GoalSummary[];
  totals: GoalTotal[];
  /** When the client last answered, or the earlier of two partners. Null until all have a profile. */
  profileFrom: Date | null;
}

export type GoalDetail = GoalSummary & Pick<ClientGoals, "profileFrom">;

async function readAdvice({
  session,
  recommendationId,
  approvedAt,
}: Advice): Promise<Pick<GoalSummary, "approved"> & Pick<GoalTerms, "purpose">> {
  const { weights, findings, scenarioSet, amount } = await loadRecommendation(
    session.firmId,
    recommendationId,
  );
  const said = findings.people.flatMap(({ opening }) => opening.circumstances ?? []);
  const bearableLoss = Math.min(...said.map((each) => each.bearableLoss));
  const purpose = said[0] ? { goal: said[0].goal, neededIn: said[0].neededIn, bearableLoss } : null;
  const approved = approvedAt && {
    sessionId: session.id,
    recommendationId,
    approvedAt,
    lines: allocationLines(scenarioSet.market.assets, weights, amount),
    riskLevel: riskLevel(scenarioSet, weights),
  };
  return { purpose, approved };
}

/** The last moment whose answers a session's mix takes in. */
async function knownUntil({ firmId, id, createdAt }: Session): Promise<number> {
  const last = await db().question.aggregate({
    where: { firmId, session: { OR: [{ id }, { jointSessionId: id }] } },
    _max: { answeredAt: true, withdrawnAt: true },
  });
  return Math.max(...[createdAt, ...Object.values(last._max)].map(Number));
}

const CURRENT = { approvedSession: true, draftSession: true, surveySession: true } as const;

async function summarise(
  goal: Prisma.GoalGetPayload<{ include: typeof CURRENT }>,
  lastAnswered: number,
): Promise<GoalSummary> {
  const { firmId, id, clientId, name, createdAt } = goal;
  const { approvedSession, draftSession, surveySession } = goal;
  const key = { firmId, goalId: id };
  const [advice, accounts] = await Promise.all([findAdvice(key), summariseAccounts(firmId, key)]);
  const session = advice?.session ?? surveySession;
  const currency = session?.currency ?? accounts.find((each) => each.currency)?.currency;
  const newest = surveySession ?? draftSession ?? approvedSession;
  const [set, read, held] = await Promise.all([
    session && loadScenarioSet(firmId, session.scenarioSetId),
    advice && readAdvice(advice),
    currency ? loadPositions(db(), { ...key, currency }) : [],
  ]);
  const waiting = newest?.status === "approved" ? null : newest;
  const draftId = draftSession?.recommendationId;
  return {
    id,
    clientId,
    name,
    createdAt,
    terms: session &&
      set && {
        sessionId: session.id,
        amount: session.amount,
        currency: session.currency,
        horizonMonths: session.horizonMonths,
        marketId: set.origin.marketId,
        marketName: set.origin.name,
        purpose: read?.purpose ?? null,
      },
    approved: read?.approved ?? null,
    draft: draftId ? { sessionId: draftSession.id, recommendationId: draftId } : null,
    pending: waiting && { id: waiting.id, status: waiting.status, basis: waiting.basis },
    accounts,
    holdings:
      held.length > 0 ? { count: held.length, value: total(held.map(({ value }) => value)) } : null,
    hasNewerAnswers: Boolean(advice && newest && lastAnswered > (await knownUntil(newest))),
  };
}

export async function listGoals({ firmId }: Actor, { clientId }: ClientRef): Promise<ClientGoals> {
  const client = found(
    await db().client.findFirst({
      where: { firmId, id: clientId },
      include: { partners: true, goals: { orderBy: OLDEST_FIRST, include: CURRENT } },
    }),
    "client",
  );
  const profiles = await Promise.all(
    (client.isHousehold ? client.partners : [client]).map((person) => findProfile(person)),
  );
  const times = profiles.flatMap((each) =>
    each ? Date.parse(each.answers.source.answeredAt) : [],
  );
  const goals = await Promise.all(
    client.goals.map((goal) => summarise(goal, Math.max(0, ...times))),
  );
  const sums = goals.flatMap(({ terms, approved, holdings }) =>
    terms ? { ...terms, lines: approved?.lines ?? null, held: holdings?.value ?? null } : [],
  );
  const isKnown = times.length > 0 && times.length === profiles.length;
  return {
    goals,
    totals: goalTotals(sums),
    profileFrom: isKnown ? new Date(Math.min(...times)) : null,
  };
}

export async function getGoal(actor: Actor, { goalId }: GoalRef): Promise<GoalDetail> {
  const { goals, profileFrom } = await listGoals(actor, await findGoal(actor, goalId));
  const goal = goals.find(({ id }) => id === goalId);
  return { ...found(goal, "goal"), profileFrom };
}
