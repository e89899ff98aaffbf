import type { Constraints } from "@/lib/portfolio/constraints";
import { scenarioProbabilities, type Market } from "@/lib/portfolio/market";
import { breakTiesByMean, optimiseWeights, readWeights } from "@/lib/portfolio/weights";
import { payoffDistribution, type Payoff } from "@/lib/risk/payoff";
import { equalShares } from "@/lib/risk/vector";
import {
  dot,
  minus,
  plus,
  sum,
  term,
  times,
  type Expression,
  type Variable,
} from "@/lib/solver/expression";
import { FREE, withProgram, type Algorithm, type Program } from "@/lib/solver/program";
import { AGREEMENT, minimiseAtLeastEpsilon } from "./answer-rows";
import { comparisonsOf, type Axioms, type Preferences } from "./preferences";

// Delage and Li's programs row for row, sharing no shortcut with the fast form that they check.

/** (X_j, p^j), as shares of the amount. Without law invariance, one outcome a scenario. */
interface Lottery {
  outcomes: number[];
  probabilities: number[];
}

export interface PaperCalibration {
  axioms: Axioms;
  /** The zero payoff, then each answer's `preferred` and `over`, without repeats. */
  lotteries: Lottery[];
  /** δ̄ */
  delta: number[];
  inconsistency: number;
  answerValues: [number, number][];
}

/** The support set {X_j}, and the index j of each payoff in it. */
function supportSet(
  { amount, axioms, answers }: Preferences,
  scenarios: number,
): { lotteries: Lottery[]; indexOf: (payoff: Payoff) => number } {
  const lotteries: Lottery[] = [];
  const indices = new Map<string, number>();
  const indexOf = (payoff: Payoff): number => {
    const { outcomes, probabilities } = axioms.lawInvariant
      ? payoffDistribution(payoff)
      : {
          outcomes:
            "sure" in payoff ? new Array<number>(scenarios).fill(payoff.sure) : payoff.outcomes,
          probabilities: equalShares(scenarios),
        };
    const key = `${outcomes.join()};${probabilities.join()}`;
    const index =
      indices.get(key) ??
      lotteries.push({ outcomes: outcomes.map((x) => x / amount), probabilities }) - 1;
    indices.set(key, index);
    return index;
  };
  [{ sure: 0 }, ...answers.flatMap(({ preferred, over }) => [preferred, over])].forEach(indexOf);
  return { lotteries, indexOf };
}

/** 1ᵀv + 1ᵀw under (16d): at most the least that y_j gives to any rearrangement of X_i. */
function leastRearranged(program: Program, i: Lottery, j: Lottery, y: Variable[]): Expression {
  const v = program.variables(i.outcomes.length, FREE);
  const w = program.variables(j.outcomes.length, FREE);
  i.outcomes.forEach((outcome, m) => {
    j.probabilities.forEach((probability, n) => {
      const pi = i.probabilities[m] / probability;
      program.atLeast(dot([pi * outcome, -1, -pi], [y[n], v[m], w[n]]), 0); // (16d)
    });
  });
  return sum([...v, ...w]);
}

/** Programs (6), (8) and (16), and the calibration of Proposition 3.13. */
export function calibrateAsPrinted(
  preferences: Preferences,
  scenarios: number,
  algorithm?: Algorithm,
): PaperCalibration {
  const { amount, axioms, answers } = preferences;
  const { lotteries, indexOf } = supportSet(preferences, scenarios);
  return withProgram((program) => {
    if (algorithm) program.use(algorithm);
    const delta = program.variables(lotteries.length, FREE);
    const epsilon = program.variable();
    program.equal(term(1, delta[0]), 0); // (16f)
    for (const { preferred, over } of comparisonsOf(answers)) {
      const [i, j] = [preferred, over].map(indexOf);
      program.atMost(dot([1, -1, -1], [delta[i], delta[j], epsilon]), 0); // (16b)
    }
    lotteries.forEach((own, j) => {
      const y = program.variables(own.outcomes.length);
      program.equal(sum(y), 1); // (16e)
      const atOwn = plus(dot(own.outcomes, y), term(1, delta[j]));
      if (axioms.scaleInvariant) program.atMost(atOwn, 0); // (8c)
      lotteries.forEach((other, i) => {
        if (i === j) return;
        const mean = axioms.lawInvariant
          ? leastRearranged(program, other, own, y)
          : dot(other.outcomes, y);
        const atOther = plus(mean, term(1, delta[i]));
        program.atLeast(axioms.scaleInvariant ? atOther : minus(atOther, atOwn), 0); // (8d), (16c)
      });
    });
    const solution = minimiseAtLeastEpsilon(program, epsilon, times(-1, sum(delta)), 0); // (16a)
    const inMoney = (payoff: Payoff): number => -solution.value(delta[indexOf(payoff)]) * amount;
    const weakening = solution.value(epsilon);
    return {
      axioms,
      lotteries,
      delta: solution.values(delta),
      inconsistency: weakening > AGREEMENT ? weakening * amount : 0,
      answerValues: answers.map(({ preferred, over }) => [inMoney(preferred), inMoney(over)]),
    };
  });
}

/** C_j X_j, one entry a scenario: θ_j times a mixture of the rearrangements of X_j. */
function transported(
  program: Program,
  market: Market,
  lottery: Lottery,
  theta: Variable,
): Expression[] {
  const probabilities = scenarioProbabilities(market);
  const plan = probabilities.map(() => program.variables(lottery.outcomes.length)); // (15f)
  for (const row of plan) program.equal(minus(sum(row), term(1, theta)), 0); // (15c)
  lottery.probabilities.forEach((probability, n) => {
    const column = dot(
      probabilities.map((p) => p / probability),
      plan.map((row) => row[n]),
    );
    program.equal(minus(column, term(1, theta)), 0); // (15d)
  });
  return plan.map((row) => dot(lottery.outcomes, row));
}

/** Programs (5), (7) and (15), and the portfolio of Proposition 3.13. `risk` is t. */
export function allocateAsPrinted(
  market: Market,
  constraints: Constraints,
  { axioms, lotteries, delta }: PaperCalibration,
  { algorithm, breakTies = true }: { algorithm?: Algorithm; breakTies?: boolean } = {},
): { weights: number[]; risk: number } {
  return optimiseWeights(market, constraints, (program, x) => {
    if (algorithm) program.use(algorithm);
    const t = program.variable(FREE);
    const theta = program.variables(lotteries.length);
    if (!axioms.scaleInvariant) program.equal(sum(theta), 1); // (15e)
    const mixtures = lotteries.map((lottery, j) =>
      axioms.lawInvariant
        ? transported(program, market, lottery, theta[j])
        : lottery.outcomes.map((outcome) => term(outcome, theta[j])),
    );
    market.returns.forEach((scenario, s) => {
      if (axioms.lawInvariant && market.probabilities?.[s] === 0) return;
      const acceptable = plus(...mixtures.map((mixture) => mixture[s]), dot(delta, theta));
      program.atLeast(minus(plus(dot(scenario, x), term(1, t)), acceptable), 0); // (5b), (15b)
    });
    const best = program.maximise(term(-1, t)); // (15a)
    const chosen = breakTies ? breakTiesByMean(program, market, x, term(-1, t), best) : best;
    return { weights: readWeights(market, constraints, chosen.values(x)), risk: chosen.value(t) };
  });
}

/** The nonzero coefficients of both programs, roughly. */
export function printedSize(preferences: Preferences, market: Market): number {
  const scenarios = market.returns.length;
  const payoffs = 2 * preferences.answers.length + 1;
  const returns = scenarios * market.assets.length;
  if (!preferences.axioms.lawInvariant) return returns + payoffs ** 2 * scenarios;
  const { lotteries } = supportSet(preferences, scenarios);
  const outcomes = lotteries.reduce((count, lottery) => count + lottery.outcomes.length, 0);
  return returns + 3 * outcomes * (outcomes + scenarios);
}
