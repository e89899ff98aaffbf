import { exponential } from "@/lib/elicitation/attitudes";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { seededRandom } from "../support/random";
import { simulatedPreferences, syntheticMarket } from "../support/synthetic";
import type { Benchmark } from "./benchmark";

const SOLVES = 20_000;
const SETTLED = 2_000;

function residentMegabytes(): number {
  globalThis.gc?.();
  return Math.round(process.memoryUsage.rss() / 2 ** 20);
}

export const memoryBenchmark: Benchmark = {
  name: "memory",
  run() {
    const random = seededRandom(5);
    let settled = 0;
    for (let solve = 1; solve <= SOLVES; solve++) {
      const market = syntheticMarket(random, 4, 30);
      const preferences = simulatedPreferences(
        random,
        market,
        exponential(random.uniform(1, 16)),
        4,
      );
      solveProblem({ task: "robust", market, ...preferences });
      if (solve === SETTLED) settled = residentMegabytes();
    }
    const last = residentMegabytes();
    return [
      {
        work: "20,000 different problems in one process",
        measured: `${settled} MB after 2,000, ${last} MB at the end`,
        target: "flat memory: within 10%",
        met: last <= 1.1 * settled,
      },
    ];
  },
};
