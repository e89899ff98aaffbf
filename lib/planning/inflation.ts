import normalQuantile from "@stdlib/stats-base-dists-normal-quantile";
import { z } from "zod";

/** How far a year's log inflation strays from the usual rate: a first-order autoregression. */
export const inflationRiskSchema = z.object({
  volatility: z.number().describe("The standard deviation of a year's inflation, in the long run."),
  persistence: z.number().describe("Its correlation with the year before's."),
});
export type InflationRisk = z.output<typeof inflationRiskSchema>;

/** Of US consumer prices from 1926 to 2022, December to December, in Robert Shiller's series. */
export const PAST_INFLATION: InflationRisk = { volatility: 0.038, persistence: 0.63 };

/**
 * For each year and path, what a fixed sum is worth after that year's inflation, against what the
 * usual rate would have left. Inflation starts at the usual rate. `ranks` orders each year's shocks.
 */
export function surprises(
  { volatility, persistence }: InflationRisk,
  ranks: Uint32Array[],
): Float64Array[] {
  const paths = ranks[0].length;
  const size = volatility * Math.sqrt(1 - persistence ** 2);
  const shocks = Float64Array.from(
    { length: paths },
    (_, rank) => size * normalQuantile((rank + 0.5) / paths, 0, 1),
  );
  const excess = new Float64Array(paths);
  return ranks.map((rank) => {
    const left = new Float64Array(paths);
    for (let path = 0; path < paths; path++) {
      excess[path] = persistence * excess[path] + shocks[rank[path]];
      left[path] = Math.exp(-excess[path]);
    }
    return left;
  });
}

/** What a surprise does to money of which the share `follows` keeps up with prices. */
export function afterSurprise(surprise: number, follows: number): number {
  return Math.max(0, 1 + (1 - follows) * (surprise - 1));
}
