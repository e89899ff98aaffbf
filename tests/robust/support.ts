import fc from "fast-check";
import { brokenConstraints } from "@/lib/portfolio/rules";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { seededRandom } from "@/scripts/support/random";
import { expectClose } from "../support/reference";

export const SETS = [
  { set: "R_El", axioms: { lawInvariant: false, scaleInvariant: false } },
  { set: "R_CE", axioms: { lawInvariant: false, scaleInvariant: true } },
  { set: "R_LE", axioms: { lawInvariant: true, scaleInvariant: false } },
  { set: "R_CLE", axioms: { lawInvariant: true, scaleInvariant: true } },
];

export const AMOUNT = 100_000;

/** The contract's accuracy: a millionth of the amount. */
export const TOLERANCE = 1e-6 * AMOUNT;

/** Checks a property on `runs` seeded draws. A failure prints the seed that `random` had. */
export function forAllDraws(runs, property) {
  const check = (seed) => void property(seededRandom(seed));
  fc.assert(fc.property(fc.noBias(fc.nat()), check), {
    seed: 2015,
    numRuns: runs,
    endOnFailure: true,
  });
}

export const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));
export const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Unequal, and now and then zero. */
export function randomProbabilities(random, count) {
  const sizes = times(count, (k) => (k > 0 && random.uniform() < 0.15 ? 0 : 1 + random.index(9)));
  return sizes.map((size) => size / sum(sizes));
}

/** Returns in whole percent, so that some tie. */
export function randomMarket(
  random,
  assets = 1 + random.index(5),
  scenarios = 2 + random.index(9),
  { cashShare = 0.15 } = {},
) {
  const swings = times(assets, () => (random.uniform() < cashShare ? 0 : random.uniform(3, 25)));
  const draw = (swing) => Math.max(-100, Math.round(2 + swing * (0.3 + random.normal()))) / 100;
  return {
    assets: times(assets, (i) => `Asset ${i + 1}`),
    returns: times(scenarios, () => swings.map(draw)),
    ...(random.uniform() < 0.5 ? { probabilities: randomProbabilities(random, scenarios) } : {}),
  };
}

/** An even split always meets these. */
export function randomConstraints(random, market) {
  const even = 1 / market.assets.length;
  const group = market.assets.slice(0, 2);
  const means = market.returns.map((scenario) => sum(scenario) * even);
  const options = [
    {},
    { max: Math.min(1, 1.5 * even) },
    { min: market.assets.map(() => random.uniform(-even, even)) },
    { groups: [{ assets: group, min: 0.5 * group.length * even, max: group.length * even }] },
    { minMeanReturn: expectation(means, market.probabilities) },
    { maxTailLoss: { level: 0.3, loss: -worstShare(means, market.probabilities, 0.3) } },
  ];
  return options[random.index(options.length)];
}

export function randomGamble(random, market, { lawInvariant }) {
  const count = lawInvariant ? 2 + random.index(4) : market.returns.length;
  const outcomes = times(count, () => 1000 * Math.round(4 + 12 * random.normal()));
  if (!lawInvariant || random.uniform() < 0.3) return { outcomes };
  return { outcomes, probabilities: randomProbabilities(random, count) };
}

export function expectation(values, probabilities) {
  return sum(values.map((value, k) => value * (probabilities?.[k] ?? 1 / values.length)));
}

/** The tail mean by Rockafellar and Uryasev's formula, which shares no code with the engine's. */
export function worstShare(values, probabilities, level) {
  const shortfall = (edge) =>
    expectation(
      values.map((x) => Math.max(0, edge - x)),
      probabilities,
    );
  return Math.max(...values.map((edge) => edge - shortfall(edge) / level));
}

/** What a payoff is worth to a client with these axioms. Without law invariance they hold their own odds. */
function randomClient(random, market, { lawInvariant, scaleInvariant }) {
  const beliefs = randomProbabilities(random, market.returns.length);
  const level = random.uniform(0.05, 0.9);
  const caution = random.uniform() < 0.2 ? 0 : random.uniform();
  const aversion = random.uniform(1, 16) / AMOUNT;
  return ({ sure, outcomes, probabilities }) => {
    if (sure !== undefined) return sure;
    const odds = lawInvariant ? probabilities : beliefs;
    const base = scaleInvariant
      ? expectation(outcomes, odds)
      : -Math.log(
          expectation(
            outcomes.map((x) => Math.exp(-aversion * x)),
            odds,
          ),
        ) / aversion;
    return caution * worstShare(outcomes, odds, level) + (1 - caution) * base;
  };
}

/** A certainty equivalent, or a choice against a sure amount or a gamble. `noise` is in money. */
export function randomAnswer(random, market, axioms, client, noise = 0) {
  const gamble = randomGamble(random, market, axioms);
  const felt = client(gamble) + noise * random.normal();
  const kind = random.index(3);
  if (kind === 0) return { preferred: gamble, over: { sure: felt }, indifferent: true };
  const other =
    kind === 1
      ? randomGamble(random, market, axioms)
      : { sure: Math.round(client(gamble) + 2000 * random.normal()) };
  return felt >= client(other)
    ? { preferred: gamble, over: other }
    : { preferred: other, over: gamble };
}

export function randomProblem(
  random,
  axioms,
  { noise = 0, market = randomMarket(random), answers = random.index(7) } = {},
) {
  const client = randomClient(random, market, axioms);
  const problem = {
    task: "robust",
    amount: AMOUNT,
    axioms,
    market,
    constraints: randomConstraints(random, market),
    answers: times(answers, () => randomAnswer(random, market, axioms, client, noise)),
  };
  return { problem, client };
}

export const payoffOf = ({ market, amount }, weights) => ({
  outcomes: market.returns.map((row) => amount * sum(row.map((value, i) => value * weights[i]))),
  probabilities: market.probabilities,
});

export function meanReturnOf(problem, weights) {
  const { outcomes, probabilities } = payoffOf(problem, weights);
  return expectation(outcomes, probabilities) / problem.amount;
}

/** Solves, and checks the reply against the constraints and against a valuation of its weights. */
export function solveChecked(problem) {
  const reply = solveProblem(problem);
  const tolerance = 1e-6 * problem.amount;
  expect(brokenConstraints(problem.market, problem.constraints ?? {}, reply.weights)).toEqual([]);
  const valued = solveProblem({ ...problem, weights: reply.weights });
  expectClose(valued.certaintyEquivalent, reply.certaintyEquivalent, tolerance);
  expect(reply.certaintyEquivalent).toBeLessThan(reply.bestCaseCertaintyEquivalent + tolerance);
  return reply;
}

/** A certainty equivalent. */
export const worth = (payoff, sure) => ({ preferred: payoff, over: { sure }, indifferent: true });
