import { z } from "zod";
import { BallastError } from "@/lib/errors";
import { renamed, type Identified } from "@/lib/market/asset-identity";
import { total } from "@/lib/risk/vector";

/** Weights with their assets' names, so that mixes from two versions of a market can be compared. */
export interface Mix {
  assets: string[];
  weights: number[];
}

export const namedWeightsSchema = z
  .array(z.object({ asset: z.string(), assetId: z.string().optional(), weight: z.number() }))
  .describe("ModelPortfolio.weights");
export type NamedWeights = z.output<typeof namedWeightsSchema>;

/** A smaller move is not worth a trade. */
export const NOTICEABLE_MOVE = 0.005;

/** The share of the money that has to change asset to get from one mix to the other. */
export function shareMoved(from: Mix, to: Mix): number {
  const held = new Map(from.assets.map((asset, i) => [asset, from.weights[i]]));
  return total(to.assets.map((asset, i) => Math.max(0, to.weights[i] - (held.get(asset) ?? 0))));
}

interface Placed {
  scenarioSet: { assets: Identified[] };
  weights: number[];
}

/** The same for mixes on two versions of a market, between which an asset may have been renamed. */
export function movedBetween(from: Placed, to: Placed): number {
  const [before, after] = [from.scenarioSet.assets, to.scenarioSet.assets];
  const namesOf = (assets: Identified[]): string[] => assets.map(({ name }) => name);
  return shareMoved(
    { assets: renamed(namesOf(before), before, after), weights: from.weights },
    { assets: namesOf(after), weights: to.weights },
  );
}

/** One weight for each of `assets`, adding up to exactly 1. Null where some other asset is held. */
export function weightsOf(assets: string[], named: NamedWeights): number[] | null {
  if (named.some(({ asset, weight }) => weight > 0 && !assets.includes(asset))) return null;
  const whole = total(named.map(({ weight }) => weight));
  const weights = new Map(named.map(({ asset, weight }) => [asset, weight / whole]));
  return assets.map((asset) => weights.get(asset) ?? 0);
}

export function requireWeights(assets: string[], named: NamedWeights): number[] {
  const weights = weightsOf(assets, named);
  if (weights) return weights;
  throw new BallastError(
    "invalid_input",
    "The shares name an asset that this market does not have.",
  );
}

/** For two mixes of the same assets. */
export function isSameMix(left: number[], right: number[]): boolean {
  return left.every((weight, i) => Math.abs(weight - right[i]) < 1e-9);
}
