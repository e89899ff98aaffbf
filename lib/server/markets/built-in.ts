import { STANDARD_MARKET_NAME, standardMarket } from "@/lib/market/assumptions/standard-market";
import { BUILT_IN_NAME, BUILT_IN_SOURCE, builtInHistory } from "@/lib/market/built-in";
import { summariseHistory } from "@/lib/market/history-summary";
import { defaultSettings } from "@/lib/market/settings";
import { withSuggestedFunds } from "@/lib/market/usual-funds";
import { sourced } from "@/lib/presentation/assumed";
import type { Actor } from "@/lib/server/platform/actor";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import type { CheckedVersion } from "@/lib/server/platform/solver/operations/markets";
import { compute } from "@/lib/server/platform/solver/pool";
import { insertVersion, type VersionRef } from "./versions";

/** Finds a firm's copy of the standard market. */
export const STANDARD = { builtIn: true, kind: "assumptions" } as const;

let standard: CheckedVersion | undefined;

function standardVersion(): CheckedVersion {
  const market = sourced(standardMarket());
  const settings = withSuggestedFunds(market.settings);
  return { ...market, settings, summary: summariseHistory(market.history, settings), notes: [] };
}

/** Each firm has its own copy, so that it can change the figures and keep versions like any other. */
export async function addStandardMarket(tx: Transaction, actor: Actor): Promise<void> {
  const { id } = await tx.market.create({
    data: { firmId: actor.firmId, name: STANDARD_MARKET_NAME, ...STANDARD },
  });
  await insertVersion(tx, actor, id, (standard ??= standardVersion()));
}

/** For firms that an earlier release made. It comes last in their lists, and nothing of theirs moves to it. */
export async function addMissingStandardMarkets(): Promise<void> {
  const lacking = { markets: { none: STANDARD } };
  for (const { id } of await db().firm.findMany({ where: lacking, select: { id: true } })) {
    await transact(async (tx) => {
      // Several processes may start at once.
      await tx.$executeRaw`SELECT 1 FROM "Firm" WHERE id = ${id} FOR NO KEY UPDATE`;
      if ((await tx.firm.count({ where: { id, ...lacking } })) === 0) return;
      await addStandardMarket(tx, { firmId: id, via: "system" });
    });
  }
}

/**
 * What a form starts on: the newest market that the firm made, or else a built-in one that it has
 * given models or settings, or else the standard one.
 */
export async function usualMarketId(firmId: string): Promise<string> {
  const markets = await db().market.findMany({
    where: { firmId },
    orderBy: { createdAt: "desc" },
    include: { _count: { select: { versions: true, modelPortfolios: true } } },
  });
  const usual =
    markets.find(({ builtIn }) => !builtIn) ??
    markets.find(({ _count }) => _count.versions > 1 || _count.modelPortfolios > 0);
  return (usual ?? markets[0]).id;
}

/** The two-asset history that ships with Ballast, on today's defaults. */
export async function addShippedHistory(actor: Actor): Promise<VersionRef> {
  const { firmId } = actor;
  const history = builtInHistory();
  const settings = { ...defaultSettings(history), currency: "USD" };
  const version = await compute(
    "checkVersion",
    { history, settings, source: BUILT_IN_SOURCE, notes: [] },
    { firmId, lane: "slow" },
  );
  return transact(async (tx) => {
    const { id } = await tx.market.create({ data: { firmId, name: BUILT_IN_NAME } });
    return insertVersion(tx, actor, id, version);
  });
}
