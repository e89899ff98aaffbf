import { BallastError } from "@/lib/errors";
import type { ChangeSettingsInput, MarketRef, NewDataInput } from "@/lib/inputs/markets";
import { currencyOf } from "@/lib/market/funds/market-currency";
import { historySchema } from "@/lib/market/history";
import type { InputFile } from "@/lib/reading/reading";
import { storedSettingsSchema } from "@/lib/market/settings";
import { found, type Actor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { db, fromJson, toJson, type Transaction } from "@/lib/server/database/client";
import { transact } from "@/lib/server/database/transact";
import { enqueue } from "@/lib/server/jobs/enqueue";
import { listLayouts, saveLayout } from "@/lib/server/layouts/layouts";
import type { CheckedVersion } from "@/lib/server/solver/operations/markets";
import { compute } from "@/lib/server/solver/pool";
import { getMarket } from "./get-market";

export interface VersionRef extends MarketRef {
  version: number;
  notes: string[];
  unclassified: string[];
}

/** `extended` is the number of the version that this one adds months to, which must be the latest. */
export async function insertVersion(
  tx: Transaction,
  actor: Actor,
  marketId: string,
  { history, settings, summary, source, notes, unclassified = [], layouts = [] }: CheckedVersion,
  extended?: number,
): Promise<VersionRef> {
  const { firmId } = actor;
  // Two versions saved at once take their numbers in turn.
  const [market] = await tx.$queryRaw<object[]>`
    SELECT id FROM "Market" WHERE id = ${marketId} AND "firmId" = ${firmId} FOR NO KEY UPDATE`;
  found(market, "market");
  const version = 1 + (await tx.marketVersion.count({ where: { firmId, marketId } }));
  if (extended !== undefined && extended !== version - 1) {
    throw new BallastError("conflict", "The market has just been changed. Add the months again.");
  }
  await tx.marketVersion.createMany({
    data: {
      firmId,
      marketId,
      number: version,
      source,
      firstDate: summary.used[0],
      lastDate: summary.used[1],
      history: toJson(history),
      settings: toJson(settings),
      summary: toJson(summary),
    },
  });
  const { converted = [], borrowed = [] } = history.provenance ?? {};
  const change = extended ? "market.extended" : "market.revised";
  await audit(tx, actor, version === 1 ? "market.added" : change, {
    detail: {
      marketId,
      version,
      ...(settings.currency && { currency: settings.currency }),
      ...(converted.length > 0 && { converted: converted.length }),
      ...(borrowed.length > 0 && { standIns: borrowed.length }),
    },
  });
  for (const layout of layouts) await saveLayout(tx, actor, "market", layout);
  await enqueue(tx, "prepare-market", { firmId, marketId });
  return { marketId, version, notes, unclassified };
}

/** New files make a new version. Whatever rests on an older one keeps it. */
export async function addMarketData(
  actor: Actor,
  { marketId, ...data }: MarketRef & NewDataInput & { files: InputFile[] },
): Promise<VersionRef> {
  const { firmId } = actor;
  const earlier = await getMarket(actor, { marketId });
  const savedLayouts = await listLayouts(actor, "market");
  const version = await compute(
    "readVersion",
    { ...data, earlier, savedLayouts },
    { firmId, lane: "slow" },
  );
  return transact((tx) => insertVersion(tx, actor, marketId, version));
}

/** A new version with the same history. Settings that name no currency keep the market's. */
export async function changeMarketSettings(
  actor: Actor,
  { marketId, settings }: ChangeSettingsInput,
): Promise<VersionRef> {
  const { firmId } = actor;
  const { history, source, ...latest } = found(
    await db().marketVersion.findFirst({
      where: { firmId, marketId },
      orderBy: { number: "desc" },
    }),
    "market",
  );
  const before = currencyOf({ source, settings: fromJson(storedSettingsSchema, latest.settings) });
  const currency = settings.currency ?? before ?? undefined;
  const version = await compute(
    "checkVersion",
    {
      history: fromJson(historySchema, history),
      settings: { ...settings, currency },
      source,
      notes: [],
    },
    { firmId, lane: "slow" },
  );
  return transact((tx) => insertVersion(tx, actor, marketId, version));
}
