import {
  BUILT_IN_NAME,
  BUILT_IN_SOURCE,
  builtInHistory,
  builtInSettings,
} from "@/lib/market/built-in";
import type { Actor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { toJson, type Transaction } from "@/lib/server/database/client";

/** Each firm has its own copy, so that it can set the cash rate and keep versions like any other. */
export async function addBuiltInMarket(tx: Transaction, actor: Actor): Promise<void> {
  const { firmId } = actor;
  const history = builtInHistory();
  const market = await tx.market.create({ data: { firmId, name: BUILT_IN_NAME, builtIn: true } });
  await tx.marketVersion.createMany({
    data: {
      firmId,
      marketId: market.id,
      number: 1,
      source: BUILT_IN_SOURCE,
      firstDate: history.dates[0],
      lastDate: history.dates[history.dates.length - 1],
      history: toJson(history),
      settings: toJson(builtInSettings()),
    },
  });
  await audit(tx, actor, "market.added", { detail: { marketId: market.id } });
}
