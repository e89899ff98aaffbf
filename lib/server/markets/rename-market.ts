import type { RenameMarketInput } from "@/lib/inputs/markets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";

/** Makes no version. A report keeps the name that the market had at its approval. */
export async function renameMarket(
  actor: Actor,
  { marketId, name }: RenameMarketInput,
): Promise<void> {
  const where = { firmId: actor.firmId, id: marketId };
  await transact(async (tx) => {
    const market = found(await tx.market.findFirst({ where }), "market");
    if (market.name === name) return;
    const originalName = market.originalName ?? market.name;
    await tx.market.updateMany({ where, data: { name, originalName } });
    await audit(tx, actor, "market.renamed", { detail: { marketId } });
  });
}
