import { addWeights } from "@/lib/portfolio/constraint-rows";
import type { Constraints } from "@/lib/portfolio/constraints";
import { scenarioProbabilities, type Market } from "@/lib/portfolio/market";
import { inner, towards } from "@/lib/risk/vector";
import { withProgram } from "@/lib/solver/program";
import { bestBy, topBy } from "@/lib/elicitation/best-by";
import { feasibleSetOf } from "@/lib/elicitation/feasible-set";
import {
  atVertex,
  frankWolfe,
  weightsAt,
  type Iterate,
  type Vertex,
  type FeasibleSet,
} from "@/lib/elicitation/frank-wolfe";
import { appraise, type Panel } from "@/lib/elicitation/panel";
import { sliceByRank } from "@/lib/elicitation/slices";

/** This many members decide which portfolios are worth keeping. */
const SAMPLE_SIZE = 1500;
/** Neighbouring portfolios differ in mean by at most the whole range over this. */
const MEAN_STEPS = 200;
const MOST_CANDIDATES = 128;
const MOST_RUNS = 200;
const FEWEST_RUNS = 12;
/** Large markets get fewer Frank–Wolfe runs, which bounds the time to prepare them. */
const WORK_BUDGET = 2e7;
/** Ranking a scenario costs about as much as this many assets' returns. */
const RANKING_COST = 100;
/** A candidate must save the panel three thousandths of a basis point on average. */
const LEAST_SAVING = 3e-7;

interface Appraised {
  iterate: Iterate;
  appraisal: number[];
}

/** The best portfolios of members from all over the panel. Each starts from the best so far. */
function findOptima(market: Market, feasibleSet: FeasibleSet, panel: Panel): Appraised[] {
  const size = market.returns.length * (market.assets.length + RANKING_COST);
  const runs = Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, Math.floor(WORK_BUDGET / size)));
  const found: Appraised[] = [];
  const keep = (iterate: Iterate): number =>
    found.push({ iterate, appraisal: appraise(iterate.sliced.slices) });
  keep(atVertex(feasibleSet.bestVertex(feasibleSet.probabilities), feasibleSet));
  for (const member of panel.sample(runs)) {
    const start = bestBy(found, ({ appraisal }) => panel.worthTo(member, appraisal)).iterate;
    const optimum = frankWolfe(panel.attitudeOf(member), start, feasibleSet);
    if (optimum !== start) keep(optimum);
  }
  return found;
}

/** Adds mixtures of neighbours, for clients whose taste turns sharply somewhere between them. */
function interpolate(portfolios: Vertex[], probabilities: number[]): Vertex[] {
  const byMean = topBy(portfolios, ({ returns }) => -inner(returns, probabilities));
  const means = byMean.map(({ returns }) => inner(returns, probabilities));
  const widest = (means[means.length - 1] - means[0]) / MEAN_STEPS;
  return byMean.flatMap((low, k) => {
    const high = byMean[k + 1];
    if (!high || widest <= 0) return [low];
    const count = Math.max(1, Math.ceil((means[k + 1] - means[k]) / widest));
    return Array.from({ length: count }, (_, i) => ({
      weights: towards(low.weights, high.weights, i / count),
      returns: towards(low.returns, high.returns, i / count),
    }));
  });
}

/**
 * Greedy selection. A few allowed portfolios, among which every member of the panel
 * finds one close to their best. Each adds something to those before it, and to the portfolio
 * `fallback`.
 */
export function findCandidates(
  market: Market,
  constraints: Constraints,
  panel: Panel,
  fallback: Vertex,
): Vertex[] {
  const probabilities = scenarioProbabilities(market);
  const sample = panel.sample(SAMPLE_SIZE);
  const worthOf = ({ returns }: Vertex): number[] => {
    const appraisal = appraise(sliceByRank(returns, probabilities).slices);
    return sample.map((member) => panel.worthTo(member, appraisal));
  };
  const optima = withProgram((program) =>
    findOptima(
      market,
      feasibleSetOf(program, addWeights(program, market, constraints), market),
      panel,
    ),
  ).map(({ iterate }) => ({ weights: weightsAt(iterate), returns: iterate.returns }));
  const found = interpolate([fallback, ...optima], probabilities).map((portfolio) => ({
    portfolio,
    worth: worthOf(portfolio),
  }));
  let reached = worthOf(fallback);
  const saving = ({ worth }: { worth: number[] }): number => {
    let sum = 0;
    for (let m = 0; m < worth.length; m++) if (worth[m] > reached[m]) sum += worth[m] - reached[m];
    return sum / worth.length;
  };
  const chosen: Vertex[] = [];
  while (chosen.length < MOST_CANDIDATES) {
    const best = bestBy(found, saving);
    if (saving(best) < LEAST_SAVING) break;
    chosen.push(best.portfolio);
    reached = reached.map((value, m) => Math.max(value, best.worth[m]));
  }
  return chosen;
}
