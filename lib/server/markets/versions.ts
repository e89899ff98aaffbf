import { BallastError } from "@/lib/errors";
import type {
  ChangeSettingsInput,
  MarketRef,
  NewVersionInput,
  RestoreVersionInput,
} from "@/lib/inputs/markets";
import { withIds } from "@/lib/market/asset-identity";
import { currencyOf } from "@/lib/market/funds/market-currency";
import { historySchema } from "@/lib/market/history";
import { historySummarySchema } from "@/lib/market/history-summary";
import { storedSettingsSchema } from "@/lib/market/settings";
import type { InputFile } from "@/lib/reading/reading";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, fromJson, toJson, type Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";
import type { CheckedVersion } from "@/lib/server/platform/solver/operations/markets";
import { compute } from "@/lib/server/platform/solver/pool";
import { getMarket } from "./get-market";
import { listLayouts, saveLayout } from "./layouts";
import type { VersionAction } from "./list-versions";

export interface VersionRef extends MarketRef {
  version: number;
  notes: string[];
  unclassified: string[];
}

/** Earlier versions than these are not searched for an asset that was left out and has come back. */
const MOST_RECALLED = 50;
/** Each time that a save has to start again, another has gone through. */
const MOST_ATTEMPTS = 25;

interface Making {
  action?: VersionAction;
  /** The version that it is a copy of. */
  restored?: number;
}

/** For a market made in this transaction. Any other goes through `reviseMarket`. */
export async function insertVersion(
  tx: Transaction,
  actor: Actor,
  marketId: string,
  { history, settings, summary, source, notes, unclassified = [], layouts = [] }: CheckedVersion,
  { action = "market.added", restored }: Making = {},
): Promise<VersionRef> {
  const { firmId } = actor;
  const rows = await tx.marketVersion.findMany({
    where: { firmId, marketId },
    orderBy: { number: "desc" },
    select: { number: true, settings: true },
    take: MOST_RECALLED,
  });
  const earlier = rows.map((row) => fromJson(storedSettingsSchema, row.settings));
  const version = 1 + (rows.at(0)?.number ?? 0);
  await tx.marketVersion.createMany({
    data: {
      firmId,
      marketId,
      number: version,
      source,
      firstDate: summary.used[0],
      lastDate: summary.used[1],
      history: toJson(history),
      settings: toJson(withIds(settings, earlier)),
      summary: toJson(summary),
    },
  });
  const { converted = [], borrowed = [] } = history.provenance ?? {};
  await audit(tx, actor, action, {
    detail: {
      marketId,
      version,
      ...(restored && { restored }),
      ...(settings.currency && { currency: settings.currency }),
      ...(converted.length > 0 && { converted: converted.length }),
      ...(borrowed.length > 0 && { standIns: borrowed.length }),
    },
  });
  for (const layout of layouts) await saveLayout(tx, actor, "market", layout);
  await enqueue(tx, "prepare-market", { firmId, marketId });
  return { marketId, version, notes, unclassified };
}

/**
 * `make` reads the latest version and works out the next, which takes too long for a lock. If
 * another is saved meanwhile it runs again on that one, unless the caller said what it had read.
 */
export async function reviseMarket(
  actor: Actor,
  { marketId, basedOn }: MarketRef & { basedOn?: number },
  make: () => Promise<CheckedVersion>,
  making: Making = { action: "market.revised" },
): Promise<VersionRef> {
  const where = { firmId: actor.firmId, marketId };
  for (let attempt = 1; ; attempt++) {
    const latest = found((await db().marketVersion.count({ where })) || null, "market");
    if ((basedOn ?? latest) !== latest || attempt > MOST_ATTEMPTS) {
      throw new BallastError("conflict", `Version ${latest} was saved meanwhile, so this was not.`);
    }
    const version = await make();
    const saved = await transact(async (tx) => {
      await tx.$executeRaw`
        SELECT FROM "Market" WHERE id = ${marketId} AND "firmId" = ${actor.firmId} FOR NO KEY UPDATE`;
      if ((await tx.marketVersion.count({ where })) !== latest) return null;
      return insertVersion(tx, actor, marketId, version, making);
    });
    if (saved) return saved;
  }
}

/** The latest, unless `number` is given. */
export async function loadVersion(
  firmId: string,
  marketId: string,
  number?: number,
): Promise<CheckedVersion> {
  const { source, history, settings, summary } = found(
    await db().marketVersion.findFirst({
      where: { firmId, marketId, number },
      orderBy: { number: "desc" },
    }),
    number === undefined ? "market" : "version",
  );
  return {
    source,
    history: fromJson(historySchema, history),
    settings: fromJson(storedSettingsSchema, settings),
    summary: fromJson(historySummarySchema, summary),
    notes: [],
  };
}

/** New files make a new version. Whatever rests on an older one keeps it. */
export async function addMarketData(
  actor: Actor,
  { marketId, basedOn, ...data }: NewVersionInput & { files: InputFile[] },
): Promise<VersionRef> {
  return reviseMarket(actor, { marketId, basedOn }, async () => {
    const earlier = await getMarket(actor, { marketId });
    const savedLayouts = await listLayouts(actor, "market");
    const job = { firmId: actor.firmId, lane: "slow" } as const;
    return compute("readVersion", { ...data, earlier, savedLayouts }, job);
  });
}

/** A new version with the same history. Settings that name no currency keep the market's. */
export async function changeMarketSettings(
  actor: Actor,
  { settings, ...market }: ChangeSettingsInput,
): Promise<VersionRef> {
  const { firmId } = actor;
  return reviseMarket(actor, market, async () => {
    const latest = await loadVersion(firmId, market.marketId);
    const currency = settings.currency ?? currencyOf(latest) ?? undefined;
    const version = { ...latest, settings: { ...settings, currency } };
    return compute("checkVersion", version, { firmId, lane: "slow" });
  });
}

/** An earlier version's history and settings, just as they were, become the newest. */
export async function restoreVersion(
  actor: Actor,
  { number, ...market }: RestoreVersionInput,
): Promise<VersionRef> {
  const copy = (): Promise<CheckedVersion> => loadVersion(actor.firmId, market.marketId, number);
  return reviseMarket(actor, market, copy, { action: "market.restored", restored: number });
}
