import { exponential } from "@/lib/elicitation/attitudes";
import { toDistribution } from "@/lib/risk/distribution";
import type { Answer } from "@/lib/robust/preferences";
import { LIMITS } from "@/lib/tasks/limits";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { seededRandom, type Random } from "../support/random";
import { syntheticMarket } from "../support/synthetic";
import { formatSeconds, timed, type Benchmark } from "./benchmark";

/** The app's default limit on one solve, in seconds. */
const TIME_LIMIT = 60;

/** Each is at one or more of `LIMITS`. Without law invariance a gamble has an outcome a scenario. */
const CASES = [
  { assets: LIMITS.assets, scenarios: 10_000, answers: 30, outcomes: 6, lawInvariant: true },
  { assets: 500, scenarios: LIMITS.scenarios, answers: 30, outcomes: 6, lawInvariant: true },
  { assets: 10, scenarios: 400, answers: LIMITS.answers, outcomes: 15, lawInvariant: true },
  { assets: 10, scenarios: 400, answers: 100, outcomes: 375, lawInvariant: true },
  { assets: 10, scenarios: 15, answers: LIMITS.answers, outcomes: 15, lawInvariant: false },
  { assets: 10, scenarios: 20_000, answers: 12, outcomes: LIMITS.outcomes, lawInvariant: false },
];

/** On an amount of 1. The client wavers, since answers that conflict are the slower to calibrate. */
function waveringChoice(random: Random, count: number): Answer {
  const [first, second] = [0, 1]
    .map(() => {
      const swing = random.uniform(0.05, 0.2);
      const outcomes = Array.from({ length: count }, () => swing * (0.3 + random.normal()));
      return { outcomes, felt: exponential(4)(toDistribution(outcomes)) + 0.02 * random.normal() };
    })
    .sort((left, right) => right.felt - left.felt);
  return { preferred: { outcomes: first.outcomes }, over: { outcomes: second.outcomes } };
}

export const limitsBenchmark: Benchmark = {
  name: "limits",
  run: () =>
    CASES.map(({ lawInvariant, ...size }) => {
      const random = seededRandom(9);
      const problem = {
        task: "robust",
        amount: 1,
        axioms: { lawInvariant },
        market: syntheticMarket(random, size.assets, size.scenarios),
        answers: Array.from({ length: size.answers }, () => waveringChoice(random, size.outcomes)),
      };
      const { seconds } = timed(() => solveProblem(problem));
      const counts = Object.entries(size).map(
        ([what, n]) => `${n.toLocaleString("en-GB")} ${what}`,
      );
      return {
        work: `${counts.join(", ")} a gamble, ${lawInvariant ? "R_LE" : "R_El"}`,
        measured: formatSeconds(seconds),
        target: `the app's limit of ${TIME_LIMIT} s`,
        met: seconds <= TIME_LIMIT,
      };
    }),
};
