import { addWeights } from "@/lib/portfolio/constraint-rows";
import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioReturns, scenarioProbabilities, type Market } from "@/lib/portfolio/market";
import { inner } from "@/lib/risk/vector";
import { dot } from "@/lib/solver/expression";
import { withProgram, type Program } from "@/lib/solver/program";
import { bestBy, topBy } from "./best-by";
import { atCorner, climb, type Blend, type Corner, type Terrain } from "./climb";
import { appraise, type Panel } from "./panel";
import { sliceByRank } from "./slices";

/** This many members decide which portfolios are worth keeping. */
const JUDGES = 1500;
/** Neighbouring portfolios differ in mean by at most the whole range over this. */
const RUNGS = 200;
const MOST_CANDIDATES = 128;
const MOST_CLIMBS = 200;
const FEWEST_CLIMBS = 12;
/** Large markets get fewer climbs, which bounds the time to prepare them. */
const WORK_BUDGET = 2e7;
/** Ranking a scenario costs about as much as this many assets' returns. */
const RANKING_COST = 100;
/** A candidate must save the panel three thousandths of a basis point on average. */
const LEAST_SAVING = 3e-7;

function terrainOf(program: Program, market: Market, constraints: Constraints): Terrain {
  const variables = addWeights(program, market, constraints);
  const corners = new Map<string, Corner>();
  return {
    probabilities: scenarioProbabilities(market),
    bestCorner(rates) {
      const assetRates = new Float64Array(variables.length);
      market.returns.forEach((scenario, s) => {
        for (let i = 0; i < scenario.length; i++) assetRates[i] += rates[s] * scenario[i];
      });
      const weights = program.maximise(dot(assetRates, variables)).values(variables);
      const key = weights.map((weight) => Math.round(weight * 1e9)).join();
      const corner = corners.get(key) ?? { weights, returns: portfolioReturns(market, weights) };
      corners.set(key, corner);
      return corner;
    },
  };
}

interface Appraised {
  blend: Blend;
  appraisal: number[];
}

/** The best portfolios of members from all over the panel. Each starts from the best so far. */
function explore(market: Market, terrain: Terrain, panel: Panel): Appraised[] {
  const size = market.returns.length * (market.assets.length + RANKING_COST);
  const climbs = Math.max(FEWEST_CLIMBS, Math.min(MOST_CLIMBS, Math.floor(WORK_BUDGET / size)));
  const found: Appraised[] = [];
  const keep = (blend: Blend): number =>
    found.push({ blend, appraisal: appraise(blend.sliced.slices) });
  keep(atCorner(terrain.bestCorner(terrain.probabilities), terrain));
  for (const member of panel.sample(climbs)) {
    const start = bestBy(found, ({ appraisal }) => panel.worthTo(member, appraisal)).blend;
    const summit = climb(panel.attitudeOf(member), start, terrain);
    if (summit !== start) keep(summit);
  }
  return found;
}

/** Adds mixtures of neighbours, for clients whose taste turns sharply somewhere between them. */
function fillGaps(portfolios: number[][], probabilities: number[]): number[][] {
  const ladder = topBy(portfolios, (returns) => -inner(returns, probabilities));
  const means = ladder.map((returns) => inner(returns, probabilities));
  const widest = (means[means.length - 1] - means[0]) / RUNGS;
  return ladder.flatMap((low, k) => {
    const high = ladder[k + 1];
    if (!high || widest <= 0) return [low];
    const count = Math.max(1, Math.ceil((means[k + 1] - means[k]) / widest));
    return Array.from({ length: count }, (_, i) =>
      low.map((value, s) => value + (i / count) * (high[s] - value)),
    );
  });
}

/**
 * The returns of a few allowed portfolios, among which every member of the panel finds one close to
 * their best. Each adds something to those before it, and to the portfolio `fallback`.
 */
export function findCandidates(
  market: Market,
  constraints: Constraints,
  panel: Panel,
  fallback: number[],
): number[][] {
  const probabilities = scenarioProbabilities(market);
  const judges = panel.sample(JUDGES);
  const worthOf = (returns: number[]): number[] => {
    const appraisal = appraise(sliceByRank(returns, probabilities).slices);
    return judges.map((member) => panel.worthTo(member, appraisal));
  };
  const summits = withProgram((program) =>
    explore(market, terrainOf(program, market, constraints), panel),
  ).map(({ blend }) => blend.returns);
  const found = fillGaps([fallback, ...summits], probabilities).map((returns) => ({
    returns,
    worth: worthOf(returns),
  }));
  let reached = worthOf(fallback);
  const saving = ({ worth }: { worth: number[] }): number => {
    let sum = 0;
    for (let m = 0; m < worth.length; m++) if (worth[m] > reached[m]) sum += worth[m] - reached[m];
    return sum / worth.length;
  };
  const chosen: number[][] = [];
  while (chosen.length < MOST_CANDIDATES) {
    const best = bestBy(found, saving);
    if (saving(best) < LEAST_SAVING) break;
    chosen.push(best.returns);
    reached = reached.map((value, m) => Math.max(value, best.worth[m]));
  }
  return chosen;
}
