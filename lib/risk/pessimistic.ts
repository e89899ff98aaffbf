import { tailMean, type Distribution } from "./distribution";
import { inner } from "./vector";

/** A pessimistic risk measure: α-risks at these tail shares, weighted by `mix`, which sums to 1. */
export interface RiskMix {
  levels: number[];
  mix: number[];
}

/** −Σ mix_k T_X(level_k). A loss is positive. */
export function pessimisticRisk(distribution: Distribution, { levels, mix }: RiskMix): number {
  return -inner(
    mix,
    levels.map((level) => tailMean(distribution, level)),
  );
}
