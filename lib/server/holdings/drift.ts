import { drift } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { lockGoal } from "@/lib/server/goals/find-goal";
import { levelsOf } from "@/lib/server/book/levels";
import { db, type Transaction } from "@/lib/server/database/client";
import type { Prisma } from "@/lib/server/database/generated/client";
import { transact } from "@/lib/server/database/transact";
import { loadRecommendation } from "@/lib/server/recommendations/load-recommendation";
import { loadHoldings, type Holder } from "./load-holdings";

export async function holdingsDrift(
  tx: Transaction,
  owner: Holder,
  set: ScenarioSet,
  weights: number[],
): Promise<number | null> {
  return drift(await loadHoldings(tx, owner, set), { assets: set.market.assets, weights });
}

/** Drift and the levels are stored for the dashboard, and must follow the holdings. */
export async function refreshDrift(firmId: string, goal: Prisma.GoalWhereInput): Promise<void> {
  const open = { firmId, status: { not: "closed" } } as const;
  const sessions = await db().session.findMany({
    where: { ...open, goal },
    select: { id: true, firmId: true, goalId: true, currency: true, recommendationId: true },
  });
  for (const { id, recommendationId, ...holder } of sessions) {
    if (!recommendationId) continue;
    const recommendation = await loadRecommendation(firmId, recommendationId);
    const { scenarioSet, weights } = recommendation;
    await transact(async (tx) => {
      // Or the figures of holdings that have just been replaced could be the last to be written.
      await lockGoal(tx, holder);
      await tx.session.updateMany({
        where: { ...open, id, recommendationId },
        data: {
          drift: await holdingsDrift(tx, holder, scenarioSet, weights),
          ...(await levelsOf(tx, holder, recommendation)),
        },
      });
    });
  }
}

export async function refreshDriftOfHolders(firmId: string, symbols: string[]): Promise<void> {
  const held = { firmId, symbol: { in: symbols, mode: "insensitive" } } as const;
  await refreshDrift(firmId, { holdings: { some: held } });
}
