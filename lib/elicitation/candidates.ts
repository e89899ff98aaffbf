import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioReturns, scenarioProbabilities, type Market } from "@/lib/portfolio/market";
import { addWeights } from "@/lib/portfolio/weights";
import { total } from "@/lib/risk/vector";
import { dot } from "@/lib/solver/expression";
import { withProgram, type Program } from "@/lib/solver/program";
import { bestBy } from "./best-by";
import { atCorner, climb, type Blend, type Corner, type Terrain } from "./climb";
import { appraise, attitudeOf, worthTo, type Member } from "./panel";

const MOST_CANDIDATES = 48;
const MOST_CLIMBS = 120;
const FEWEST_CLIMBS = 12;
/** Large markets get fewer climbs, which bounds the time to prepare them. */
const WORK_BUDGET = 2e7;
/** Ranking a scenario costs about as much as this many assets' returns. */
const RANKING_COST = 100;
/** A candidate must save the panel a hundredth of a basis point on average. */
const LEAST_SAVING = 1e-6;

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
function explore(market: Market, terrain: Terrain, panel: Member[]): Appraised[] {
  const size = market.returns.length * (market.assets.length + RANKING_COST);
  const climbs = Math.max(FEWEST_CLIMBS, Math.min(MOST_CLIMBS, Math.floor(WORK_BUDGET / size)));
  const found: Appraised[] = [];
  const keep = (blend: Blend): number =>
    found.push({ blend, appraisal: appraise(blend.profile.slices) });
  keep(atCorner(terrain.bestCorner(terrain.probabilities), terrain));
  for (let i = 0; i < climbs; i++) {
    const member = panel[Math.floor(((i + 0.5) * panel.length) / climbs)];
    const start = bestBy(found, ({ appraisal }) => worthTo(member, appraisal)).blend;
    const summit = climb(attitudeOf(member), start, terrain);
    if (summit !== start) keep(summit);
  }
  return found;
}

/**
 * The returns of a few allowed portfolios, among which every member of the panel finds one close to
 * their best. Each adds something to those before it, and to the portfolio appraised as `fallback`.
 */
export function findCandidates(
  market: Market,
  constraints: Constraints,
  panel: Member[],
  fallback: number[],
): number[][] {
  const found = withProgram((program) =>
    explore(market, terrainOf(program, market, constraints), panel),
  ).map(({ blend, appraisal }) => ({
    returns: blend.returns,
    worth: panel.map((member) => worthTo(member, appraisal)),
  }));
  let reached = panel.map((member) => worthTo(member, fallback));
  const saving = ({ worth }: { worth: number[] }): number =>
    total(worth.map((value, m) => Math.max(0, value - reached[m]))) / panel.length;
  const chosen: number[][] = [];
  while (chosen.length < MOST_CANDIDATES) {
    const best = bestBy(found, saving);
    if (saving(best) < LEAST_SAVING) break;
    chosen.push(best.returns);
    reached = reached.map((value, m) => Math.max(value, best.worth[m]));
  }
  return chosen;
}
