import type { Candidate, SurveyPlan } from "@/lib/exact-survey/plan";
import type { Scenarios } from "@/lib/market/scenarios";
import { total } from "@/lib/risk/vector";
import { riskLevel } from "./risk-level";

export interface FrontierMix extends Pick<Candidate, "appraisal" | "weights"> {
  level: number;
  stocks: number | null;
}

/** A market's candidate portfolios, and what it takes to describe another as they are. */
export interface Frontier {
  candidates: readonly FrontierMix[];
  horizonMonths: number;
  /** For each asset. */
  isStock: boolean[];
}

export function shareOfStocks(
  { isStock }: Pick<Frontier, "isStock">,
  weights: number[],
): number | null {
  return isStock.includes(true) ? total(weights.filter((_, i) => isStock[i])) : null;
}

export function frontierOf(
  plan: SurveyPlan,
  scenarios: Pick<Scenarios, "market" | "assets"> & { horizonMonths: number },
): Frontier {
  const isStock = scenarios.assets.map(({ assetClass }) => assetClass === "stocks");
  const candidates = plan.candidates.map(({ appraisal, weights }) => ({
    appraisal,
    weights,
    level: riskLevel(scenarios, Array.from(weights)),
    stocks: shareOfStocks({ isStock }, Array.from(weights)),
  }));
  return { candidates, horizonMonths: scenarios.horizonMonths, isStock };
}
