import { bestBy } from "@/lib/elicitation/best-by";
import { feasibleSetOf } from "@/lib/elicitation/feasible-set";
import { atVertex, frankWolfe, weightsAt, type Vertex } from "@/lib/elicitation/frank-wolfe";
import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioReturns, type Market } from "@/lib/portfolio/market";
import { brokenConstraints } from "@/lib/portfolio/rules";
import { optimiseWeights } from "@/lib/portfolio/weights";
import { towards } from "@/lib/risk/vector";
import type { Frontier } from "./frontier";
import type { Profile } from "./profile";

/** Shares of a mix, the rest being safe, and steps from it towards the boldest allowed. */
const SAFER = [0.5, 0.85];
const BOLDER = [0.15, 0.5, 1];
const BETWEEN_PARTNERS = [1, 2, 3, 4, 5].map((k) => k / 6);

/** A fiftieth of a basis point. */
const LEAST_GAIN = 2e-6;

function findOptima(
  market: Market,
  constraints: Constraints,
  starts: number[][],
  profiles: Profile[],
): { optima: Vertex[]; boldest: Vertex } {
  return optimiseWeights(market, constraints, (program, variables) => {
    const feasibleSet = feasibleSetOf(program, variables, market);
    const boldest = feasibleSet.bestVertex(feasibleSet.probabilities);
    const optima = profiles.map(({ pooled }, k) => {
      const weights = starts.at(k);
      const isAllowed = weights && brokenConstraints(market, constraints, weights).length === 0;
      const start = isAllowed ? { weights, returns: portfolioReturns(market, weights) } : boldest;
      const optimum = frankWolfe(pooled, atVertex(start, feasibleSet), feasibleSet, LEAST_GAIN);
      return { weights: weightsAt(optimum), returns: optimum.returns };
    });
    return { optima, boldest };
  });
}

/**
 * The returns of the portfolios on which the two programs need a profile's word: its best one within
 * the constraints and without the loss limit, some on either side, and for a couple those in between.
 * The worst case is exact at these, and cautious elsewhere.
 */
export function portfoliosInQuestion(
  market: Market,
  constraints: Constraints,
  profiles: Profile[],
  candidates: Frontier["candidates"] = [],
): number[][] {
  const { maxTailLoss, ...bounds } = constraints;
  const starts = (candidates.length > 0 ? profiles : []).map(({ worthOf }) =>
    Array.from(bestBy(candidates, ({ appraisal }) => worthOf(appraisal)).weights),
  );
  const free = findOptima(market, bounds, starts, profiles);
  const isHeldBack = free.optima.some(
    ({ weights }) => brokenConstraints(market, { maxTailLoss }, weights).length > 0,
  );
  const held = isHeldBack ? findOptima(market, constraints, starts, profiles) : undefined;
  const [first, second] = (held ?? free).optima.map(({ returns }) => returns);
  const beyond = held ? free.optima.map(({ returns }) => returns) : [];
  const around = second
    ? [
        second,
        ...BETWEEN_PARTNERS.map((step) => towards(first, second, step)),
        ...beyond.map((returns) => towards(first, returns, 0.5)),
      ]
    : [
        // Worth shifts with cash, so the safe part's own return makes no difference.
        ...SAFER.map((share) => first.map((value) => share * value)),
        ...BOLDER.map((step) => towards(first, free.boldest.returns, step)),
      ];
  const all = [first, ...beyond, ...around];
  const isNear = (a: number[], b: number[]): boolean =>
    a.every((value, s) => Math.abs(value - b[s]) < 1e-5);
  return all.filter((returns, k) => !all.slice(0, k).some((other) => isNear(returns, other)));
}
