import { mean, quantile, tailMean, toDistribution } from "./distribution";
import {
  cornishFisherQuantile,
  harrellDavisQuantile,
  interpolatedQuantile,
  toSample,
} from "./estimators";
import { expectile, generalisedQuantile, type Powers } from "./generalised-quantile";
import { inner, total } from "./vector";

/** Halfway between the quantile and the expectile. */
const DEFAULT_POWERS: Powers = { below: 1.5, above: 1.5 };

/** Trzpiot's measures of the low tail, on the outcomes' own scale: a loss is negative. */
export interface Measures {
  mean: number;
  quantile: number;
  interpolatedQuantile: number;
  harrellDavisQuantile: number;
  cornishFisherQuantile: number;
  tailMean: number;
  /** E[X | X < quantile], or the quantile itself where nothing is below it. */
  conditionalTailExpectation: number;
  /** E[quantile − X | X < quantile]: a distance, so never negative. */
  meanExcess: number;
  /** E[(quantile − X)₊]: a distance, so never negative. */
  stopLossPremium: number;
  expectile: number;
  generalisedQuantile: number;
}

export interface MeasuresRequest {
  outcomes: number[];
  probabilities?: number[];
  /** The share of the low tail, strictly between 0 and 1. */
  level: number;
  powers?: Powers;
}

export function measure({
  outcomes,
  probabilities,
  level,
  powers = DEFAULT_POWERS,
}: MeasuresRequest): Measures {
  const distribution = toDistribution(outcomes, probabilities);
  const sample = toSample(outcomes, probabilities);
  const threshold = quantile(distribution, level);
  const excesses = distribution.outcomes
    .filter((outcome) => outcome < threshold)
    .map((outcome) => threshold - outcome);
  const stopLossPremium = inner(excesses, distribution.probabilities);
  const chanceBelow = total(distribution.probabilities.slice(0, excesses.length));
  const meanExcess = chanceBelow > 0 ? stopLossPremium / chanceBelow : 0;
  return {
    mean: mean(distribution),
    quantile: threshold,
    interpolatedQuantile: interpolatedQuantile(sample, level),
    harrellDavisQuantile: harrellDavisQuantile(sample, level),
    cornishFisherQuantile: cornishFisherQuantile(sample, level),
    tailMean: tailMean(distribution, level),
    conditionalTailExpectation: threshold - meanExcess,
    meanExcess,
    stopLossPremium,
    expectile: expectile(distribution, level),
    generalisedQuantile: generalisedQuantile(distribution, level, powers),
  };
}
