import { BallastError } from "@/lib/errors";
import { total } from "@/lib/risk/vector";

/** The largest problem that the engine takes on. */
export const LIMITS = {
  assets: 1_000,
  scenarios: 20_000,
  /** Assets × scenarios. */
  returns: 10_000_000,
  groups: 200,
  answers: 500,
  /** In one payoff. */
  outcomes: 20_000,
  /** In all the answers together. */
  totalOutcomes: 500_000,
  /** The answers' gambles × all their outcomes: calibration weighs each against every other. */
  pairings: 15_000_000,
  /** In the programs of `formulation: "paper"`, which grow with the square of the outcomes. */
  printedCoefficients: 500_000,
  /** Of a projection. */
  years: 100,
  paths: 100_000,
  flows: 1_000,
  accounts: 1_000,
} as const;

function field(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function assertAtMost(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map((number) => number.toLocaleString("en-GB"));
  throw new BallastError("too_large", `The problem has ${found} ${things}. The limit is ${most}.`);
}

function longest(value: unknown, ...keys: string[]): number {
  return Math.max(...keys.map((key) => list(field(value, key)).length));
}

function countReturns(market: unknown): number {
  return total(list(field(market, "returns")).map((row) => list(row).length));
}

/** Counts before anything is validated, so that the refusal is quick however large the input. */
export function assertWithinLimits(problem: unknown): void {
  const market = field(problem, "market");
  const constraints = field(problem, "constraints");
  assertAtMost(longest(market, "assets"), LIMITS.assets, "assets");
  assertAtMost(longest(problem, "weights"), LIMITS.assets, "weights");
  assertAtMost(longest(constraints, "min", "max"), LIMITS.assets, "bounds in one list");
  assertAtMost(longest(constraints, "groups"), LIMITS.groups, "groups");
  for (const group of list(field(constraints, "groups"))) {
    assertAtMost(longest(group, "assets"), LIMITS.assets, "assets in one group");
  }
  const splits = list(field(constraints, "splits"));
  assertAtMost(splits.length, LIMITS.groups, "splits");
  const splitAssets = total(splits.map((split) => longest(split, "assets", "targets")));
  assertAtMost(splitAssets, LIMITS.assets, "assets in its splits");
  assertAtMost(longest(market, "returns", "probabilities"), LIMITS.scenarios, "scenarios");
  assertAtMost(countReturns(market), LIMITS.returns, "returns (assets × scenarios)");

  const history = field(problem, "history");
  assertAtMost(longest(history, "assets"), LIMITS.assets, "assets");
  assertAtMost(longest(history, "returns", "probabilities"), LIMITS.scenarios, "months of history");
  assertAtMost(countReturns(history), LIMITS.returns, "returns (assets × months)");
  assertAtMost(longest(problem, "flows"), LIMITS.flows, "flows");
  assertAtMost(longest(problem, "accounts"), LIMITS.accounts, "accounts");

  const answers = list(field(problem, "answers"));
  assertAtMost(answers.length, LIMITS.answers, "answers");
  const gambles = answers
    .flatMap((answer) => [field(answer, "preferred"), field(answer, "over")])
    .map((payoff) => longest(payoff, "outcomes", "probabilities"))
    .filter((outcomes) => outcomes > 0);
  assertAtMost(Math.max(0, ...gambles), LIMITS.outcomes, "outcomes in one payoff");
  assertAtMost(total(gambles), LIMITS.totalOutcomes, "outcomes in its answers");
  assertAtMost(
    gambles.length * total(gambles),
    LIMITS.pairings,
    "pairings (the gambles in its answers × all their outcomes)",
  );
}
