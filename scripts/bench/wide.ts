import { exponential, tail, type Attitude } from "@/lib/elicitation/attitudes";
import { addWeights } from "@/lib/portfolio/constraint-rows";
import { scenarioProbabilities, type Market } from "@/lib/portfolio/market";
import { dot, plus, sum, term } from "@/lib/solver/expression";
import { FREE, withProgram, type Algorithm } from "@/lib/solver/program";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { loadHistory } from "../support/data";
import { seededRandom } from "../support/random";
import { simulatedPreferences, syntheticMarket } from "../support/synthetic";
import { formatSeconds, medianSeconds, type Benchmark } from "./benchmark";

const LEVEL = 0.05;
const TRADING_DAYS = 252;

/** On daily returns it takes a high aversion to be cautious. */
const CLIENTS: [string, Attitude][] = [
  ["minds only the worst 5%", tail(LEVEL)],
  ["minds only the worst 25%", tail(0.25)],
  ["is entropic with aversion 100", exponential(100)],
];

/** Rockafellar and Uryasev's program, with a row for each scenario. */
function leastTailLoss(market: Market, algorithm: Algorithm): number {
  return withProgram((program) => {
    program.use(algorithm);
    const weights = addWeights(program, market, {});
    const threshold = program.variable(FREE);
    const excesses = program.variables(market.returns.length);
    market.returns.forEach((scenario, s) => {
      program.atLeast(plus(dot(scenario, weights), sum([threshold, excesses[s]])), 0);
    });
    const chances = scenarioProbabilities(market).map((chance) => chance / LEVEL);
    return program.minimise(plus(term(1, threshold), dot(chances, excesses))).objective;
  });
}

export const wideBenchmark: Benchmark = {
  name: "wide",
  fileName: "wide_395_daily_returns_2014_2018.csv",
  async run(file) {
    const random = seededRandom(2);
    const { assets, returns } = file
      ? await loadHistory(file)
      : syntheticMarket(random, 395, 963, 1 / TRADING_DAYS);
    const market = { assets, returns };
    const plain = Math.min(
      medianSeconds(() => leastTailLoss(market, "simplex"), 3),
      medianSeconds(() => leastTailLoss(market, "ipm"), 3),
    );
    return CLIENTS.map(([habit, attitude]) => {
      const problem = {
        task: "robust",
        market,
        ...simulatedPreferences(random, market, attitude, 12),
      };
      const seconds = medianSeconds(() => solveProblem(problem), 3);
      return {
        work: `${assets.length} assets × ${returns.length} days, a client who ${habit}`,
        measured: `${formatSeconds(seconds)} against ${formatSeconds(plain)}`,
        target: "no slower than one plain least-CVaR program",
        met: seconds <= plain,
      };
    });
  },
};
