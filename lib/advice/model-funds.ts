import { z } from "zod";
import { total } from "@/lib/risk/vector";
import type { Charged } from "./extra-fee";
import { baseOf, modelWeights } from "./held/kept";
import { partsSchema } from "./held/parts";
import { isSameMix, namedWeightsSchema, type NamedWeights } from "./mix";
import type { Recommendation, ScenarioSet } from "./recommendation";

const typedFundSchema = z.object({
  symbol: z.string(),
  name: z.string(),
  weight: z.number().describe("Its share of the model."),
  fee: z.number().nullable().describe("A year. Null where the firm has not stated it."),
});
export type TypedFund = z.output<typeof typedFundSchema>;

/** A model is stored as it was given: all by asset, or all by fund. */
export const storedModelSchema = z
  .array(
    z.union([
      namedWeightsSchema.element,
      typedFundSchema.extend({ assetId: z.string().optional() }),
    ]),
  )
  .describe("ModelPortfolio.weights");

export const modelFundSchema = typedFundSchema.extend({
  parts: partsSchema.describe("The market's assets that it counts as. Empty if none."),
});
export type ModelFund = z.output<typeof modelFundSchema>;

export interface Model {
  id: string;
  name: string;
  /** By asset. Empty where one of its funds counts as none. */
  weights: NamedWeights;
  /** Empty where it was given by asset. */
  funds: ModelFund[];
  /** Changes whenever the model is edited. */
  revision: string;
}

export function weightsOfFunds(funds: ModelFund[]): NamedWeights {
  if (funds.some(({ parts }) => parts.length === 0)) return [];
  const sums = new Map<string, number>();
  for (const { weight, parts } of funds) {
    for (const part of parts) {
      sums.set(part.asset, (sums.get(part.asset) ?? 0) + weight * part.share);
    }
  }
  return [...sums].map(([asset, weight]) => ({ asset, weight }));
}

export interface ModelMix extends Charged {
  funds?: ModelFund[];
}

/**
 * A model, applied to the money that is not kept. A fund with no stated fee is taken to cost what
 * its assets do. Null where the model holds what this market lacks.
 */
export function modelMix(set: ScenarioSet, model: Model): ModelMix | null {
  const { funds } = model;
  const weights = model.weights.length > 0 ? modelWeights(set, model.weights) : null;
  if (!weights || funds.length === 0) return weights && { weights };
  const { assets } = baseOf(set);
  const fees = new Map(assets.map(({ name, fee }) => [name, fee]));
  const beyond = funds.map(({ weight, fee, parts }) => {
    const charged = total(parts.map((part) => part.share * (fees.get(part.asset) ?? 0)));
    return weight * ((fee ?? charged) - charged);
  });
  return { weights, funds, extraFee: total(weights.slice(0, assets.length)) * total(beyond) };
}

/** Whether a recommendation is this model as it stands today: its funds, or without any its assets. */
export function isAdvised(
  model: Model,
  { scenarioSet, weights, findings }: Pick<Recommendation, "scenarioSet" | "weights" | "findings">,
): boolean {
  const advised = findings.model?.funds ?? [];
  if (advised.length !== model.funds.length) return false;
  if (advised.length > 0) {
    return model.funds.every(({ symbol, weight, fee }) =>
      advised.some((each) => each.symbol === symbol && each.weight === weight && each.fee === fee),
    );
  }
  const mix = modelMix(scenarioSet, model);
  return mix !== null && isSameMix(mix.weights, weights);
}
