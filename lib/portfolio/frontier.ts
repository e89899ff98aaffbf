import { mean } from "@/lib/risk/distribution";
import { pessimisticRisk, type RiskMix } from "@/lib/risk/pessimistic";
import { inner } from "@/lib/risk/vector";
import type { Constraints } from "./constraints";
import { portfolioDistribution, type Market } from "./market";

/** A portfolio's figures, as returns over the scenarios' horizon. */
export interface MeanVariancePoint {
  weights: number[];
  mean: number;
  standardDeviation: number;
}

export interface FrontierPoint extends MeanVariancePoint {
  /** Its pessimistic risk. A loss is positive. */
  risk: number;
}

export interface SecondOpinionsRequest extends RiskMix {
  market: Market;
  constraints: Constraints;
  /** The recommendation's. */
  weights: number[];
  /** On each frontier. Default 25. */
  points?: number;
}

/** Every point has both kinds of risk, so that one chart can hold them all. */
export interface SecondOpinions {
  recommendation: FrontierPoint;
  pessimisticFrontier: FrontierPoint[];
  meanVarianceFrontier: FrontierPoint[];
  /** The least pessimistic risk, for at least the recommendation's mean. */
  leastRisk: FrontierPoint;
  /** The least variance, for at least the recommendation's mean. */
  leastVariance: FrontierPoint;
  /** The best mean, for at most the recommendation's pessimistic risk. */
  bestMean: FrontierPoint;
}

export function meanVariancePoint(market: Market, weights: number[]): MeanVariancePoint {
  const distribution = portfolioDistribution(market, weights);
  const centre = mean(distribution);
  const squares = distribution.outcomes.map((outcome) => (outcome - centre) ** 2);
  return {
    weights,
    mean: centre,
    standardDeviation: Math.sqrt(inner(squares, distribution.probabilities)),
  };
}

/** Places any portfolio, such as a client's holdings, on the frontiers' chart. */
export function frontierPoint(market: Market, weights: number[], riskMix: RiskMix): FrontierPoint {
  return {
    ...meanVariancePoint(market, weights),
    risk: pessimisticRisk(portfolioDistribution(market, weights), riskMix),
  };
}

/** `count` values from `from` to `to`, or just the first where there is nothing between them. */
export function evenSteps(from: number, to: number, count: number): number[] {
  if (to - from < 1e-8) return [from];
  return Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));
}
