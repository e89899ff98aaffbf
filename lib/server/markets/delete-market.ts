import { BallastError } from "@/lib/errors";
import type { MarketRef } from "@/lib/inputs/markets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";

export async function isDeletable(
  { firmId }: Actor,
  { marketId }: MarketRef,
  tx: Transaction = db(),
): Promise<boolean> {
  const unused = await tx.market.count({
    where: {
      firmId,
      id: marketId,
      builtIn: false,
      intakeLinks: { none: {} },
      versions: { none: { scenarioSets: { some: { sessions: { some: {} } } } } },
    },
  });
  return unused > 0;
}

/** For a market that was saved by mistake. Once a session rests on one, it is part of the record. */
export async function deleteMarket(actor: Actor, { marketId }: MarketRef): Promise<void> {
  const { firmId } = actor;
  const where = { firmId, marketId };
  await transact(async (tx) => {
    found(await tx.market.findFirst({ where: { firmId, id: marketId } }), "market");
    if (!(await isDeletable(actor, { marketId }, tx))) {
      throw new BallastError("conflict", "This market is built in or in use, so it must stay.");
    }
    await tx.questionCache.deleteMany({ where: { firmId, scenarioSet: { marketVersion: where } } });
    await tx.scenarioSet.deleteMany({ where: { firmId, marketVersion: where } });
    await tx.marketVersion.deleteMany({ where });
    await tx.modelPortfolio.deleteMany({ where });
    await tx.symbolMapping.deleteMany({ where });
    await tx.market.deleteMany({ where: { firmId, id: marketId } });
    await audit(tx, actor, "market.deleted", { detail: { marketId } });
  });
}
