import { namedWeightsSchema, requireWeights } from "@/lib/advice/mix";
import type { Model } from "@/lib/advice/model-funds";
import { BallastError } from "@/lib/errors";
import type { MarketRef } from "@/lib/inputs/markets";
import type { ModelInput, ModelRef } from "@/lib/inputs/models";
import { found, type Actor } from "@/lib/server/actor";
import { audit } from "@/lib/server/audit/record";
import { db, fromJson, toJson } from "@/lib/server/database/client";
import { transact } from "@/lib/server/database/transact";
import { getMarket } from "@/lib/server/markets/get-market";

/** Each is valued afresh for every comparison, and gets a column in it. */
const MOST_MODELS = 12;

export async function listModels(
  { firmId }: Pick<Actor, "firmId">,
  { marketId }: MarketRef,
): Promise<Model[]> {
  const rows = await db().modelPortfolio.findMany({
    where: { firmId, marketId },
    orderBy: { id: "asc" },
  });
  return rows.map(({ id, name, weights }) => ({
    id,
    name,
    weights: fromJson(namedWeightsSchema, weights),
    funds: [],
  }));
}

/** Replaces a model of the same name. */
export async function saveModel(
  actor: Actor,
  { marketId, name, weights }: ModelInput,
): Promise<void> {
  const { firmId } = actor;
  requireWeights((await getMarket(actor, { marketId })).assets, weights);
  const held = toJson(weights.filter(({ weight }) => weight > 0));
  await transact(async (tx) => {
    const others = await tx.modelPortfolio.count({ where: { firmId, marketId, NOT: { name } } });
    if (others >= MOST_MODELS) {
      throw new BallastError("too_large", `A market holds at most ${MOST_MODELS} models.`);
    }
    const { id: modelId } = await tx.modelPortfolio.upsert({
      where: { firmId, marketId_name: { marketId, name } },
      create: { firmId, marketId, name, weights: held },
      update: { weights: held },
    });
    await audit(tx, actor, "model.saved", { detail: { marketId, modelId } });
  });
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
