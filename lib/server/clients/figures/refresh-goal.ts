import { drift } from "@/lib/advice/holdings";
import { findingsSchema } from "@/lib/advice/recommendation";
import { riskLevel } from "@/lib/profile/risk-level";
import { adviceIn, findAdvice, type Advice } from "@/lib/server/clients/goals/find-advice";
import { lockGoal, type GoalKey } from "@/lib/server/clients/goals/find-goal";
import { assessed } from "@/lib/server/clients/holdings/assess-holdings";
import { loadRecommendedSet } from "@/lib/server/clients/holdings/kept-sets";
import { loadHoldings } from "@/lib/server/clients/holdings/load-holdings";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { fromJson, type Transaction } from "@/lib/server/platform/database/client";
import type { Figures } from "@/lib/server/platform/database/generated/client";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";
import { PLAN_FLAGS, setPlanFlag } from "./plan-flags";

type Levels = Pick<Figures, "riskLevel" | "heldLevel" | "mismatch" | "isHeldAssumed" | "drift">;

async function levelsOf(tx: Transaction, { session, recommendationId }: Advice): Promise<Levels> {
  const { firmId } = session;
  const { weights, findings, ...stored } = await tx.recommendation.findFirstOrThrow({
    where: { firmId, id: recommendationId },
    select: { weights: true, findings: true, scenarioSetId: true, kept: true },
  });
  const set = await loadRecommendedSet(firmId, stored, tx);
  const { model } = fromJson(findingsSchema, findings);
  const holdings = await loadHoldings(tx, session, set);
  const [level, held] = [riskLevel(set, weights), assessed(holdings, set)];
  return {
    riskLevel: level,
    heldLevel: held && held.level,
    mismatch: held && Math.abs(held.level - level),
    isHeldAssumed: held !== null && held.note !== null,
    drift: drift(holdings, { assets: set.market.assets, weights }, model?.funds),
  };
}

/**
 * Brings all that is derived from a goal into line with it: its terms and its figures. Call it last
 * in any transaction that changes the goal's sessions, mixes, plan or holdings.
 *
 * A chance takes a projection, which is too slow for that transaction, so it is left to a job.
 */
export async function refreshGoal(tx: Transaction, key: GoalKey): Promise<void> {
  const { firmId, goalId } = key;
  const { planVersion, surveySessionId } = await lockGoal(tx, key);
  const where = { firmId, goalId };
  const advice = await findAdvice(key, tx);
  const plan = await tx.plan.findFirst({ where, select: { currency: true } });
  const before = await tx.figures.findMany({ where });
  const sessions = await tx.session.findMany({
    where: { ...where, jointSessionId: null, status: { not: "closed" } },
  });

  const rows: Figures[] = [];
  let isDue = false;
  for (const session of sessions) {
    const { id: sessionId, currency, flags } = session;
    const mix = sessionId === advice?.session.id ? advice : adviceIn(session);
    if (!mix) continue;
    const { recommendationId } = mix;
    const { chance = null, isEnough = null } =
      before.find(
        (row) => row.recommendationId === recommendationId && row.planVersion === planVersion,
      ) ?? {};
    const levels = await levelsOf(tx, mix);
    rows.push({ ...where, sessionId, recommendationId, planVersion, chance, isEnough, ...levels });
    if (plan?.currency === currency) isDue = true;
    else {
      for (const flag of PLAN_FLAGS)
        if (flags.includes(flag)) await setPlanFlag(tx, session, flag, false);
    }
  }
  await tx.figures.deleteMany({ where });
  await tx.figures.createMany({ data: rows });

  const lead = advice?.session ?? sessions.find(({ id }) => id === surveySessionId);
  const terms = lead && {
    amount: lead.amount,
    currency: lead.currency,
    horizonMonths: lead.horizonMonths,
    marketId: (await loadScenarioSet(firmId, lead.scenarioSetId, tx)).origin.marketId,
  };
  await tx.goal.updateMany({
    where: { firmId, id: goalId },
    data: { ...terms, figuresDueAt: isDue ? new Date() : null },
  });
  if (isDue) await enqueue(tx, "project-goal", where);
}
