import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { ReturnHistory } from "./blocks";
import { PAST_INFLATION, surprises, type InflationRisk } from "./inflation";

export const DEFAULT_PATHS = 10_000;

/** One year of every path. */
export interface PathYear {
  /** The period of the history at which each path's block starts. */
  starts: Uint32Array;
  /** Absent where inflation is steady. */
  surprises?: Float64Array;
}
export type Paths = PathYear[];

interface PathsRequest {
  periods: number;
  years: number;
  paths?: number;
  seed?: number;
  inflationRisk?: InflationRisk;
}

type Generator = ReturnType<typeof xoroshiro128plus>;

/** The first numbers after a small seed are far from uniform, so even the first stream is a jump away. */
function stream(seed: number, jumps: number): Generator {
  const generator = xoroshiro128plus(seed);
  for (let k = 0; k < jumps; k++) generator.jump();
  return generator;
}

/** The numbers below `count`, by Fisher–Yates, inside out. */
function shuffled(generator: Generator, count: number): Uint32Array {
  const ranks = new Uint32Array(count);
  for (let rank = 0; rank < count; rank++) {
    const other = uniformInt(generator, 0, rank);
    ranks[rank] = ranks[other];
    ranks[other] = rank;
  }
  return ranks;
}

/**
 * A circular block bootstrap by Latin hypercube sampling: each year spreads its starts evenly over
 * the history, then shuffles them among the paths. Years are drawn in order, so more years only
 * lengthen the same paths. Inflation has its own stream, so it leaves the starts as they were.
 */
export function drawPaths(request: PathsRequest): Paths {
  const { periods, years, paths = DEFAULT_PATHS, seed = 1, inflationRisk } = request;
  const [markets, prices] = [stream(seed, 1), stream(seed, 2)];
  const yearly = <Year>(draw: () => Year): Year[] => Array.from({ length: years }, draw);
  const drawn =
    inflationRisk &&
    surprises(
      inflationRisk,
      yearly(() => shuffled(prices, paths)),
    );
  return yearly(() => {
    const offset = uniformInt(markets, 0, periods - 1);
    return shuffled(markets, paths).map((rank) => Math.floor((rank * periods + offset) / paths));
  }).map((starts, year) => ({ starts, surprises: drawn?.[year] }));
}

/** The paths that every plan on this history meets. */
export function planPaths({ returns, follows }: ReturnHistory, years: number): Paths {
  return drawPaths({ periods: returns.length, years, inflationRisk: follows && PAST_INFLATION });
}
