export interface GroupBound {
  /** Used in messages only. */
  name?: string;
  assets: string[];
  min?: number;
  max?: number;
}

/** The mean of the worst `level` share of scenarios may lose at most `loss` (0.2 is 20%). */
export interface TailLimit {
  level: number;
  loss: number;
}

/** Weights always sum to 1. Each is between 0 and 1 unless `min` and `max` say otherwise. */
export interface Constraints {
  min?: number | number[];
  max?: number | number[];
  groups?: GroupBound[];
  minMeanReturn?: number;
  maxTailLoss?: TailLimit;
}

/** The bounds of the asset with this index. */
export function assetBounds(
  { min = 0, max = 1 }: Constraints,
  asset: number,
): { lower: number; upper: number } {
  return {
    lower: typeof min === "number" ? min : min[asset],
    upper: typeof max === "number" ? max : max[asset],
  };
}
