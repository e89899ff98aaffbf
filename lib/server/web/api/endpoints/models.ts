import { z } from "zod";
import { namedWeightsSchema } from "@/lib/advice/mix";
import { modelFundSchema, type Model } from "@/lib/advice/model-funds";
import { pageOf } from "@/lib/inputs/lists";
import { marketRefSchema } from "@/lib/inputs/markets";
import { modelFields, modelRefSchema, type ModelRef } from "@/lib/inputs/models";
import { getMarket } from "@/lib/server/markets/get-market";
import { findModelMarket, listModels, removeModel } from "@/lib/server/markets/models/models";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { found, type Actor } from "@/lib/server/platform/actor";
import { endpoint, nothing } from "../endpoint";
import { asPage, pageSchema, pagingSchema } from "../paging";

const model = z
  .object({
    id: z.uuid(),
    name: z.string(),
    funds: z.array(modelFundSchema).describe("Empty where it was given by asset."),
    weights: namedWeightsSchema.describe("By asset. Empty where a fund counts as none."),
    revision: z.string(),
  })
  .meta({ id: "Model" });

async function readModel(actor: Actor, ref: ModelRef): Promise<Model> {
  const models = await listModels(actor, await findModelMarket(actor, ref));
  return found(
    models.find(({ id }) => id === ref.modelId),
    "model",
  );
}

export const modelEndpoints = [
  endpoint(
    {
      route: "GET /markets/{marketId}/models",
      summary: "List a market's model portfolios, oldest first",
      input: pagingSchema.extend(marketRefSchema.shape),
      output: pageSchema(model),
    },
    async (actor, input) => {
      const models = await listModels(actor, { marketId: (await getMarket(actor, input)).id });
      const { skip, take } = pageOf(input);
      return asPage(input, models.slice(skip, skip + take), models.length);
    },
  ),
  endpoint(
    {
      route: "POST /markets/{marketId}/models",
      summary: "Add a model, by its `funds` or by `weights` of assets",
      input: modelFields.omit({ revision: true }).extend(marketRefSchema.shape),
      output: model,
      status: 201,
    },
    async (actor, input) => readModel(actor, await saveModel(actor, input)),
  ),
  endpoint(
    { route: "GET /models/{modelId}", summary: "One model", input: modelRefSchema, output: model },
    readModel,
  ),
  endpoint(
    {
      route: "PUT /models/{modelId}",
      summary: "Change a model. Stored recommendations stay as they are",
      input: modelFields.extend(modelRefSchema.shape),
      output: model,
    },
    async (actor, input) =>
      readModel(
        actor,
        await saveModel(actor, { ...input, ...(await findModelMarket(actor, input)) }),
      ),
  ),
  endpoint(
    {
      route: "DELETE /models/{modelId}",
      summary: "Remove a model. Stored recommendations stay as they are",
      input: modelRefSchema,
      output: nothing,
    },
    async (actor, input) => {
      await removeModel(actor, input);
      return {};
    },
  ),
];
