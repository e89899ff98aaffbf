import type { Distribution } from "@/lib/risk/distribution";
import { inner, type Vector } from "@/lib/risk/vector";
import type { Attitude } from "./attitudes";
import { sliceByRank, type Sliced } from "./slices";

/** A corner of the set of allowed portfolios. */
export interface Corner {
  weights: number[];
  returns: number[];
}

/** An allowed portfolio, as shares of corners. */
export interface Blend {
  shares: Map<Corner, number>;
  returns: number[];
  sliced: Sliced;
}

export interface Terrain {
  probabilities: number[];
  /** The corner with the highest Σ rates[s] · returns[s]. The same corner is the same object. */
  bestCorner(rates: Vector): Corner;
}

const MOST_STEPS = 40;
const MOST_SHORTENINGS = 4;
const NUDGE = 1e-7;
/** A candidate within a twentieth of a basis point of the best is as good as the best. */
const CLOSE_ENOUGH = 5e-6;

export function atCorner(corner: Corner, { probabilities }: Terrain): Blend {
  const { returns } = corner;
  return { shares: new Map([[corner, 1]]), returns, sliced: sliceByRank(returns, probabilities) };
}

function marginalWorth(attitude: Attitude, slices: Distribution): number[] {
  const worth = attitude(slices);
  return slices.outcomes.map((outcome, k) => {
    const nudged = { ...slices, outcomes: slices.outcomes.with(k, outcome + NUDGE) };
    return (attitude(nudged) - worth) / NUDGE;
  });
}

function move(blend: Blend, from: Corner, to: Corner, share: number, terrain: Terrain): Blend {
  const shares = new Map(blend.shares);
  const left = (shares.get(from) ?? 0) - share;
  if (left > 0) shares.set(from, left);
  else shares.delete(from);
  shares.set(to, (shares.get(to) ?? 0) + share);
  const returns = blend.returns.map(
    (value, s) => value + share * (to.returns[s] - from.returns[s]),
  );
  return { shares, returns, sliced: sliceByRank(returns, terrain.probabilities) };
}

/**
 * Close to the best portfolio for one attitude, by pairwise Frank–Wolfe: each step moves money from
 * the worst corner held to the best one there is, as far as a parabola through the slope suggests.
 */
export function climb(attitude: Attitude, start: Blend, terrain: Terrain): Blend {
  let blend = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const worth = attitude(blend.sliced.slices);
    const rates = blend.sliced.spread(marginalWorth(attitude, blend.sliced.slices));
    const rate = (corner: Corner): number => inner(rates, corner.returns);
    const to = terrain.bestCorner(rates);
    if (rate(to) - inner(rates, blend.returns) < CLOSE_ENOUGH) break;
    const [from, held] = [...blend.shares].reduce((a, b) => (rate(b[0]) < rate(a[0]) ? b : a));
    const slope = rate(to) - rate(from);

    let [best, bestGain, share] = [blend, 0, held];
    for (let attempt = 0; attempt <= MOST_SHORTENINGS; attempt++) {
      const moved = move(blend, from, to, share, terrain);
      const gain = attitude(moved.sliced.slices) - worth;
      if (gain > bestGain) [best, bestGain] = [moved, gain];
      if (gain > 0.4 * slope * share) break;
      share *= (0.5 * slope * share) / (slope * share - gain);
    }
    if (best === blend) break;
    blend = best;
  }
  return blend;
}
