import { goalTotals, type GoalTotal } from "@/lib/advice/goal-totals";
import { allocationLines, type AllocationLine } from "@/lib/advice/allocation";
import type { Circumstances } from "@/lib/advice/circumstances";
import type { GoalRef } from "@/lib/inputs/goals";
import type { ClientRef } from "@/lib/inputs/clients";
import { riskLevel } from "@/lib/profile/risk-level";
import { found, type Actor } from "@/lib/server/actor";
import { db } from "@/lib/server/database/client";
import type { Goal, Session } from "@/lib/server/database/generated/client";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { loadRecommendation } from "@/lib/server/recommendations/load-recommendation";
import { findGoal, OLDEST_FIRST } from "./find-goal";
import { findProfile } from "./find-profile";
import { findStandingAdvice, type StandingAdvice } from "./standing-advice";

/** From the approved session, or else the newest. */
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

export interface GoalSummary extends Goal {
  /** Null for a goal that is closed, or has had no session yet. */
  terms: GoalTerms | null;
  approved: ApprovedMix | null;
  /** The newest session, where that still waits for answers or a sign-off. */
  pending: Pick<Session, "id" | "status" | "basis"> | null;
  holdings: { count: number; value: number } | null;
  /** The client has answered again, for another goal, since this one's mix was worked out. */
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

async function readAdvice(
  { session, recommendationId, approvedAt }: StandingAdvice,
  lastAnswered: number,
): Promise<Pick<GoalSummary, "approved" | "hasNewerAnswers"> & Pick<GoalTerms, "purpose">> {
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
  const lastHere = await db().question.aggregate({
    where: { firmId: session.firmId, session: { goalId: session.goalId } },
    _max: { answeredAt: true, withdrawnAt: true },
  });
  const knownUntil = Math.max(...[session.createdAt, ...Object.values(lastHere._max)].map(Number));
  return { purpose, approved, hasNewerAnswers: lastAnswered > knownUntil };
}

async function summarise(goal: Goal, lastAnswered: number): Promise<GoalSummary> {
  const { firmId, id: goalId } = goal;
  const [advice, newest] = await Promise.all([
    findStandingAdvice({ firmId, goalId }),
    db().session.findFirst({
      where: { firmId, goalId, jointSessionId: null, status: { not: "closed" } },
      orderBy: { id: "desc" },
    }),
  ]);
  const unused = { terms: null, approved: null, pending: null, holdings: null };
  if (!newest) return { ...goal, ...unused, hasNewerAnswers: false };

  const session = advice?.approvedAt ? advice.session : newest;
  const { amount, currency, horizonMonths } = session;
  const [{ origin }, read, held] = await Promise.all([
    loadScenarioSet(firmId, session.scenarioSetId),
    advice && readAdvice(advice, lastAnswered),
    db().holding.aggregate({
      where: { firmId, goalId, currency },
      _count: true,
      _sum: { value: true },
    }),
  ]);
  const market = { marketId: origin.marketId, marketName: origin.name };
  const purpose = read?.purpose ?? null;
  const waiting = [newest, session].find(({ status }) => status !== "approved");
  const pending = waiting ? { id: waiting.id, status: waiting.status, basis: waiting.basis } : null;
  return {
    ...goal,
    terms: { sessionId: session.id, amount, currency, horizonMonths, ...market, purpose },
    approved: read?.approved ?? null,
    pending,
    holdings: held._count > 0 ? { count: held._count, value: held._sum.value ?? 0 } : null,
    hasNewerAnswers: (read?.hasNewerAnswers ?? false) && newest.createdAt.getTime() < lastAnswered,
  };
}

export async function listGoals({ firmId }: Actor, { clientId }: ClientRef): Promise<ClientGoals> {
  const client = found(
    await db().client.findFirst({
      where: { firmId, id: clientId },
      include: { partners: true, goals: { orderBy: OLDEST_FIRST } },
    }),
    "client",
  );
  const profiles = await Promise.all(
    (client.isHousehold ? client.partners : [client]).map(findProfile),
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
