import { exponential } from "@/lib/elicitation/attitudes";
import { feasibleSetOf } from "@/lib/elicitation/feasible-set";
import { atVertex, frankWolfe, weightsAt } from "@/lib/elicitation/frank-wolfe";
import { appraise } from "@/lib/elicitation/panel";
import { sliceByRank } from "@/lib/elicitation/slices";
import type { Scenarios } from "@/lib/market/scenarios";
import { portfolioReturns, scenarioProbabilities } from "@/lib/portfolio/market";
import { optimiseWeights } from "@/lib/portfolio/weights";
import { interpolate } from "@/lib/risk/interpolate";
import { towards } from "@/lib/risk/vector";
import { shareOfStocks, type Frontier, type FrontierMix } from "./frontier";
import { riskLevel } from "./risk-level";

/** From bold to cautious. A mix is nearly linear in one over the aversion, so few need solving. */
const AVERSIONS = [0.4, 0.8, 1.1, 1.4, 1.7, 2.1, 2.6, 3.3, 4.3, 6, 8.5, 12, 18, 30, 60, 400];

export interface PathMix extends FrontierMix {
  /** The entropic aversion for which it is the best. */
  aversion: number;
}

/** A market's best mix for every entropic aversion, from bold to cautious, about a point of level apart. */
export interface AversionPath extends Frontier {
  candidates: readonly PathMix[];
}

export type PathSetting = Pick<Scenarios, "market" | "constraints" | "assets"> & {
  horizonMonths: number;
};

const tolerances = ({ candidates }: AversionPath): [number, number][] =>
  candidates.map(({ aversion, level }): [number, number] => [1 / aversion, level]).reverse();

/** The level of the best mix for an aversion. */
export function levelFor(path: AversionPath, aversion: number): number {
  return interpolate(tolerances(path), 1 / aversion);
}

/** The aversion whose best mix has a level, or comes nearest. */
export function aversionFor(path: AversionPath, level: number): number {
  const byLevel = tolerances(path).map(([tolerance, at]) => [at, tolerance] as const);
  return 1 / interpolate(byLevel, level);
}

export function aversionPath(setting: PathSetting): AversionPath {
  const { market, constraints, assets, horizonMonths } = setting;
  const optima = optimiseWeights(market, constraints, (program, variables) => {
    const feasibleSet = feasibleSetOf(program, variables, market);
    let iterate = atVertex(feasibleSet.bestVertex(feasibleSet.probabilities), feasibleSet);
    return AVERSIONS.map((aversion) => {
      iterate = frankWolfe(exponential(aversion), iterate, feasibleSet);
      return weightsAt(iterate);
    });
  });
  const levels = optima.map((weights) => riskLevel(setting, weights));
  const isStock = assets.map(({ assetClass }) => assetClass === "stocks");
  const probabilities = scenarioProbabilities(market);
  const candidates = optima.flatMap((from, k) => {
    const next = Math.min(k + 1, optima.length - 1);
    const steps = Math.max(1, Math.abs(levels[k] - levels[next]));
    return Array.from({ length: steps }, (_, step): PathMix => {
      const weights = towards(from, optima[next], step / steps);
      const { slices } = sliceByRank(portfolioReturns(market, weights), probabilities);
      return {
        aversion: 1 / towards([1 / AVERSIONS[k]], [1 / AVERSIONS[next]], step / steps)[0],
        appraisal: Float64Array.from(appraise(slices)),
        weights: Float64Array.from(weights),
        level: riskLevel(setting, weights),
        stocks: shareOfStocks({ isStock }, weights),
      };
    });
  });
  return { candidates, horizonMonths, isStock };
}
