import { ascendingOrder, total } from "@/lib/risk/vector";
import { portfolioReturns, scenarioProbabilities, type Market } from "./market";

const STEPS = 100;
const WORST_STEPS = 10;
/** Returns this close are tied: the optimum of an LP sits where scenarios change places. */
const TIED = 1e-7;
const NO_WEIGHT = 1e-6;

/** The distortion ν of a Choquet expectation that supports the client's measure at the optimum. */
export interface Pessimism {
  /** The worst `share` of scenarios gets `weight` of the attention. Indifference to risk is the diagonal. */
  curve: { share: number; weight: number }[];
  /** The weight on the worst tenth. */
  worstTenthWeight: number;
  /** How many times as much a scenario in the worst tenth counts as any other. Null where no other counts. */
  timesTheRest: number | null;
  /** The portfolio has no bad scenarios, so the curve shows only a pessimism that rules out all risk. */
  isRiskless: boolean;
}

/** From the worst scenario to the best. Within a tie, the most heavily weighed comes first. */
function worstFirst(returns: number[], emphasis: number[]): number[] {
  const ties: number[][] = [];
  for (const s of ascendingOrder(returns)) {
    const last = ties.at(-1);
    if (last && returns[s] - returns[last[0]] <= TIED) last.push(s);
    else ties.push([s]);
  }
  return ties.flatMap((tie) => tie.sort((s, t) => emphasis[t] - emphasis[s]));
}

/** Reads an allocation's dual values. It needs no solver. */
export function pessimism(
  market: Market,
  { weights, scenarioWeights }: { weights: number[]; scenarioWeights: number[] },
): Pessimism {
  const probabilities = scenarioProbabilities(market);
  const returns = portfolioReturns(market, weights);
  const emphasis = scenarioWeights.map(
    (weight, s) => weight / Math.max(probabilities[s], Number.EPSILON),
  );
  const order = worstFirst(returns, emphasis);
  const mass = total(scenarioWeights);
  const weightOnWorst = (share: number): number => {
    let remaining = share;
    let weight = 0;
    for (const s of order) {
      if (probabilities[s] >= remaining) return (weight + remaining * emphasis[s]) / mass;
      weight += scenarioWeights[s];
      remaining -= probabilities[s];
    }
    return 1;
  };
  const curve = Array.from({ length: STEPS + 1 }, (_, k) => ({
    share: k / STEPS,
    weight: k === STEPS ? 1 : weightOnWorst(k / STEPS),
  }));
  const { share, weight } = curve[WORST_STEPS];
  return {
    curve,
    worstTenthWeight: weight,
    timesTheRest: 1 - weight < NO_WEIGHT ? null : weight / share / ((1 - weight) / (1 - share)),
    isRiskless: returns.every((value) => Math.abs(value - returns[0]) <= TIED),
  };
}
