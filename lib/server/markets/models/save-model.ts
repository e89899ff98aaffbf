import { requireWeights } from "@/lib/advice/mix";
import type { TypedFund } from "@/lib/advice/model-funds";
import { BallastError } from "@/lib/errors";
import { listedInFull } from "@/lib/format/lists";
import type { ModelInput, ModelRef } from "@/lib/inputs/models";
import { stamped, type AssetRef } from "@/lib/market/asset-identity";
import { found, type Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { toJson, type Transaction } from "@/lib/server/platform/database/client";
import type { ModelPortfolio } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { lookUpFunds, type FoundFund } from "./look-up-funds";
import { contentsOf, revisionOf, usualSetOf } from "./models";
import { checkAssets, rememberChoices } from "./remember-choices";

/** Each is valued afresh for every comparison, and gets a column in it. */
const MOST_MODELS = 12;

type Sent = NonNullable<ModelInput["funds"]>;

function describeFunds(funds: Sent, known: FoundFund[]): TypedFund[] {
  const unknown = known.filter(({ isUnknown }, k) => isUnknown && !funds[k].parts?.length);
  if (unknown.length > 0) {
    throw new BallastError(
      "invalid_input",
      `Ballast does not know what ${listedInFull(unknown.map(({ symbol }) => symbol))} ${unknown.length > 1 ? "hold" : "holds"}. Check the ticker, or say which of the market's assets it counts as.`,
    );
  }
  return known.map(({ symbol, name, fee, isAsset }, k) => ({
    symbol,
    name,
    weight: funds[k].weight,
    fee: isAsset ? null : (funds[k].fee ?? fee),
  }));
}

function checkRoom(models: ModelPortfolio[], { modelId, name, revision }: ModelInput): void {
  const others = models.filter(({ id }) => id !== modelId);
  if (modelId) {
    const model = found(
      models.find(({ id }) => id === modelId),
      "model",
    );
    if (revision !== undefined && revision !== revisionOf(model)) {
      throw new BallastError(
        "conflict",
        `${model.name} has changed since you opened it. Open it again to see how it stands.`,
      );
    }
  }
  if (others.some((other) => other.name === name)) {
    throw new BallastError(
      "conflict",
      `You already have a model called ${name}. Edit that one, or choose another name.`,
    );
  }
  if (others.length >= MOST_MODELS) {
    throw new BallastError("too_large", `A market holds at most ${MOST_MODELS} models.`);
  }
}

/** A fund has one fee, whichever model it was typed in. */
async function shareFees(
  tx: Transaction,
  models: ModelPortfolio[],
  stated: TypedFund[],
): Promise<void> {
  const fees = new Map(stated.map(({ symbol, fee }) => [symbol, fee]));
  for (const model of models) {
    const { id, firmId } = model;
    const before = contentsOf(model).funds;
    const funds = before.map((fund) => ({ ...fund, fee: fees.get(fund.symbol) ?? fund.fee }));
    if (funds.every(({ fee }, k) => fee === before[k].fee)) continue;
    await tx.modelPortfolio.update({ where: { firmId, id }, data: { weights: toJson(funds) } });
  }
}

export async function saveModel(actor: Actor, input: ModelInput): Promise<ModelRef> {
  const { firmId } = actor;
  const { marketId, modelId, name } = input;
  const set = await usualSetOf(firmId, { marketId });
  // A program may send back a model as it read it, with both.
  const weights = input.funds?.length ? [] : input.weights;
  if (!weights) throw new BallastError("invalid_input", "Give the model `funds`, or `weights`.");
  requireWeights(set.market.assets, weights);
  const sent = (input.funds ?? []).filter(({ weight }) => weight > 0);
  const known = await lookUpFunds(actor, { marketId, funds: sent });
  const funds = describeFunds(sent, known);
  const answered = funds.flatMap(({ symbol, name: description }, k) => {
    const { parts } = sent[k];
    // Parts that only repeat the table of funds are no choice of the firm's.
    const isConfirmed = known[k].isUnknown;
    return parts?.length ? { symbol, description, value: 0, parts, isConfirmed } : [];
  });
  checkAssets(set, answered);
  const data = {
    name,
    weights: toJson([
      ...funds.map((fund) => ({
        ...fund,
        assetId: stamped<AssetRef>({ asset: fund.symbol }, set.assets).assetId,
      })),
      ...weights.filter(({ weight }) => weight > 0).map((row) => stamped(row, set.assets)),
    ]),
  };
  return transact(async (tx) => {
    // Two saves at once check their names and revisions in turn.
    await tx.$queryRaw`SELECT id FROM "Market" WHERE id = ${marketId} AND "firmId" = ${firmId} FOR NO KEY UPDATE`;
    const models = await tx.modelPortfolio.findMany({ where: { firmId, marketId } });
    checkRoom(models, input);
    await rememberChoices(tx, actor, set, answered);
    await shareFees(tx, models, funds);
    const { id } = await (modelId
      ? tx.modelPortfolio.update({ where: { firmId, id: modelId }, data })
      : tx.modelPortfolio.create({ data: { ...data, firmId, marketId } }));
    await audit(tx, actor, "model.saved", { detail: { marketId, modelId: id } });
    return { modelId: id };
  });
}
