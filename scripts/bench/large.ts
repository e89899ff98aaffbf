import { exponential } from "@/lib/elicitation/attitudes";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { seededRandom } from "../support/random";
import { simulatedPreferences, syntheticMarket } from "../support/synthetic";
import { formatSeconds, medianSeconds, timed, type Benchmark } from "./benchmark";

const AVERSIONS = [2, 4, 16];

export const largeBenchmark: Benchmark = {
  name: "large",
  run() {
    const random = seededRandom(3);
    const market = syntheticMarket(random, 500, 10_000);
    return AVERSIONS.map((aversion) => {
      const preferences = simulatedPreferences(random, market, exponential(aversion), 30);
      const { seconds } = timed(() => solveProblem({ task: "robust", market, ...preferences }));
      const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
      return {
        work: `500 assets × 10,000 scenarios, 30 answers, aversion ${aversion}`,
        measured: `${formatSeconds(seconds)}, ${megabytes} MB at the peak`,
        target: "3 s, 1 GB",
        met: seconds <= 3 && megabytes < 1024,
      };
    });
  },
};

export const scalingBenchmark: Benchmark = {
  name: "scaling",
  run() {
    return [10, 100].map((assets) => {
      const random = seededRandom(4);
      const market = syntheticMarket(random, assets, 20_000);
      const preferences = simulatedPreferences(random, market, exponential(4), 12);
      const [few, many] = [2_000, 20_000].map((scenarios) => {
        const part = { ...market, returns: market.returns.slice(0, scenarios) };
        return medianSeconds(() => solveProblem({ task: "robust", market: part, ...preferences }));
      });
      return {
        work: `From 2,000 to 20,000 scenarios, ${assets} assets`,
        measured: `${formatSeconds(few)} to ${formatSeconds(many)}: ${(many / few).toFixed(1)} times as long`,
        target: "at most 15 times",
        met: many <= 15 * few,
      };
    });
  },
};
