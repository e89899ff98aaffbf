import { createHash } from "node:crypto";
import type { NamedWeights } from "@/lib/advice/mix";
import {
  storedModelSchema,
  weightsOfFunds,
  type Model,
  type TypedFund,
} from "@/lib/advice/model-funds";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { USUAL_HORIZON } from "@/lib/inputs/fields";
import type { MarketRef } from "@/lib/inputs/markets";
import type { ModelRef } from "@/lib/inputs/models";
import { resolved } from "@/lib/market/asset-identity";
import { loadScenarioSet, scenarioSetIdOf } from "@/lib/server/markets/scenario-sets";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, fromJson } from "@/lib/server/platform/database/client";
import type { ModelPortfolio } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { mapPositions } from "./map-positions";

/** Without `version`, the latest. */
type VersionRef = MarketRef & { version?: number };

export async function usualSetOf(
  firmId: string,
  { marketId, version }: VersionRef,
): Promise<ScenarioSet> {
  const row = await db().marketVersion.findFirst({
    where: { firmId, marketId, number: version },
    orderBy: { number: "desc" },
    select: { id: true },
  });
  const setId = await scenarioSetIdOf(firmId, found(row, "market").id, USUAL_HORIZON);
  return loadScenarioSet(firmId, setId);
}

export function contentsOf(model: ModelPortfolio): {
  weights: NamedWeights;
  funds: (TypedFund & { assetId?: string })[];
} {
  const rows = fromJson(storedModelSchema, model.weights);
  return {
    weights: rows.filter((row) => "asset" in row),
    funds: rows.filter((row) => "symbol" in row),
  };
}

export function revisionOf({ name, weights }: ModelPortfolio): string {
  const content = JSON.stringify([name, weights]);
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

/** A fund counts as a client's holding of it would, so the firm's corrections reach its models. */
export async function listModels(
  { firmId }: Pick<Actor, "firmId">,
  market: VersionRef,
): Promise<Model[]> {
  const rows = await db().modelPortfolio.findMany({
    where: { firmId, marketId: market.marketId },
    orderBy: { id: "asc" },
  });
  if (rows.length === 0) return [];
  const set = await usualSetOf(firmId, market);
  const typed = rows.map(contentsOf).map(({ weights, funds }) => ({
    weights: weights.map((row) => resolved(row, set.assets)),
    // A line may name one of the market's assets in place of a ticker.
    funds: funds.map(({ assetId, ...fund }) => ({
      ...fund,
      symbol: resolved({ asset: fund.symbol, assetId }, set.assets).asset,
    })),
  }));
  const positions = typed
    .flatMap(({ funds }) => funds)
    .map(({ symbol, name }) => ({ symbol, description: name, value: 0 }));
  const counted = await mapPositions(db(), firmId, set, positions);
  const partsBySymbol = new Map(counted.map(({ symbol, parts }) => [symbol, parts]));
  return rows.map((row, k) => {
    const funds = typed[k].funds.map((fund) => ({
      ...fund,
      parts: partsBySymbol.get(fund.symbol) ?? [],
    }));
    const weights = funds.length > 0 ? weightsOfFunds(funds) : typed[k].weights;
    return { id: row.id, name: row.name, weights, funds, revision: revisionOf(row) };
  });
}

export async function findModelMarket(
  { firmId }: Actor,
  { modelId }: ModelRef,
): Promise<MarketRef> {
  const where = { firmId, id: modelId };
  return found(await db().modelPortfolio.findFirst({ where, select: { marketId: true } }), "model");
}

export async function removeModel(actor: Actor, { modelId }: ModelRef): Promise<void> {
  await transact(async (tx) => {
    const { count } = await tx.modelPortfolio.deleteMany({
      where: { firmId: actor.firmId, id: modelId },
    });
    found(count || null, "model");
    await audit(tx, actor, "model.removed", { detail: { modelId } });
  });
}

export async function marketsWithoutModels({
  firmId,
}: Actor): Promise<{ id: string; name: string }[]> {
  return db().market.findMany({
    where: { firmId, modelPortfolios: { none: {} } },
    select: { id: true, name: true },
    orderBy: { id: "asc" },
  });
}
