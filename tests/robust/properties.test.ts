import { brokenConstraints } from "@/lib/portfolio/rules";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import { bestCase, worstCase } from "@/lib/robust/value";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { randomWeights } from "@/scripts/support/synthetic";
import { expectClose } from "../support/reference";
import {
  AMOUNT,
  expectation,
  forAllDraws,
  meanReturnOf,
  payoffOf,
  randomAnswer,
  randomGamble,
  randomMarket,
  randomProblem,
  SETS,
  solveChecked,
  sum,
  times,
  TOLERANCE,
} from "./support";

const expectAtLeast = (value, floor) => expect(value).toBeGreaterThan(floor - TOLERANCE);

const mapPayoff = (payoff, change) =>
  "sure" in payoff
    ? { sure: change(payoff.sure) }
    : { ...payoff, outcomes: payoff.outcomes.map(change) };

const mapAnswers = (answers, change) =>
  answers.map((answer) => ({
    ...answer,
    preferred: change(answer.preferred),
    over: change(answer.over),
  }));

const reordered = (values, order) => values && order.map((k) => values[k]);

/** Tied portfolios may differ in their weights, but not in their mean. */
function summary(problem) {
  const { weights, certaintyEquivalent, inconsistency, answerValues } = solveProblem(problem);
  const mean = meanReturnOf(problem, weights) * problem.amount;
  return { certaintyEquivalent, inconsistency, answerValues, mean };
}

describe.each(SETS)("$set", ({ axioms }) => {
  test.each([
    { answers: "consistent", noise: 0 },
    { answers: "conflicting", noise: 5000 },
  ])("the fast form equals the printed programs on $answers answers", ({ noise }) => {
    forAllDraws(12, (random) => {
      const { problem } = randomProblem(random, axioms, { noise });
      expectClose(summary(problem), summary({ ...problem, formulation: "paper" }), TOLERANCE);
    });
  });

  test("the fast form equals the printed programs on a wide market", () => {
    forAllDraws(2, (random) => {
      const market = randomMarket(random, 60, 80, { cashShare: 0 });
      const { problem } = randomProblem(random, axioms, { market, answers: 3 });
      const { certaintyEquivalent } = solveProblem({ ...problem, formulation: "paper" });
      expectClose(solveChecked(problem), { certaintyEquivalent }, TOLERANCE);
    });
  });

  test("no permitted portfolio is worth more than the recommended one", () => {
    forAllDraws(10, (random) => {
      const { problem } = randomProblem(random, axioms, { noise: 2000 });
      const { market, constraints } = problem;
      const { certaintyEquivalent } = solveChecked(problem);
      const calibration = calibrate(problem);
      const count = market.assets.length;
      const rivals = [
        times(count, () => 1 / count),
        ...times(4, () => randomWeights(random, count)),
      ];
      for (const weights of rivals) {
        if (brokenConstraints(market, constraints, weights).length > 0) continue;
        expectAtLeast(certaintyEquivalent, worstCase(payoffOf(problem, weights), calibration));
      }
    });
  });

  test("the worst-case measure is monotone, convex, and shifts with cash", () => {
    forAllDraws(15, (random) => {
      const { problem } = randomProblem(random, axioms, { noise: 2000 });
      const calibration = calibrate(problem);
      const { probabilities, returns } = problem.market;
      const value = (outcomes) => worstCase({ outcomes, probabilities }, calibration);
      const [x, y] = times(2, () => returns.map(() => 4000 + 12_000 * random.normal()));
      const [share, cash] = [random.uniform(), random.uniform(-AMOUNT, AMOUNT)];

      expectAtLeast(value(x.map((outcome) => outcome + random.uniform(0, 500))), value(x));
      expectAtLeast(
        value(x.map((outcome, s) => share * outcome + (1 - share) * y[s])),
        share * value(x) + (1 - share) * value(y),
      );
      expectClose(value(x.map((outcome) => outcome + cash)), value(x) + cash, TOLERANCE);
      if (!axioms.scaleInvariant) return;
      expectClose(value(x.map((outcome) => 3 * outcome)), 3 * value(x), TOLERANCE);
    });
  });

  test("one more consistent answer never lowers the value, nor raises the best case", () => {
    forAllDraws(15, (random) => {
      const { problem, client } = randomProblem(random, axioms);
      const answers = [...problem.answers, randomAnswer(random, problem.market, axioms, client)];
      const before = solveProblem(problem);
      const after = solveProblem({ ...problem, answers });
      expectAtLeast(after.certaintyEquivalent, before.certaintyEquivalent);
      const held = solveProblem({ ...problem, answers, weights: before.weights });
      expectAtLeast(before.bestCaseCertaintyEquivalent, held.bestCaseCertaintyEquivalent);
    });
  });

  test("a consistent client's true value lies between the worst and the best case", () => {
    forAllDraws(20, (random) => {
      const { problem, client } = randomProblem(random, axioms);
      const reply = solveProblem(problem);
      expect(reply.inconsistency).toBe(0);
      const truth = client(payoffOf(problem, reply.weights));
      expectAtLeast(truth, reply.certaintyEquivalent);
      expectAtLeast(reply.bestCaseCertaintyEquivalent, truth);

      const calibration = calibrate(problem);
      const gamble = randomGamble(random, problem.market, axioms);
      expectAtLeast(client(gamble), worstCase(gamble, calibration));
      expectAtLeast(bestCase(gamble, calibration), client(gamble));
    });
  });

  test("the answers that a value rests on give it by themselves", () => {
    forAllDraws(15, (random) => {
      const { problem } = randomProblem(random, axioms);
      const { weights, restsOn, certaintyEquivalent } = solveProblem(problem);
      const answers = restsOn.map((k) => problem.answers[k]);
      expectClose(
        solveProblem({ ...problem, answers, weights }),
        { certaintyEquivalent },
        TOLERANCE,
      );
    });
  });

  test("under the scenario weights, no asset has a higher mean than the portfolio", () => {
    forAllDraws(10, (random) => {
      const { problem } = randomProblem(random, axioms, { market: randomMarket(random, 12, 60) });
      const { market } = problem;
      const { weights, scenarioWeights } = allocate(market, {}, calibrate(problem));
      expect(sum(scenarioWeights)).toBeCloseTo(1, 6);
      const means = weights.map(
        (_, i) =>
          AMOUNT *
          expectation(
            market.returns.map((row) => row[i]),
            scenarioWeights,
          ),
      );
      expectAtLeast(expectation(means, weights), Math.max(...means));
    });
  });

  test("the order of answers, assets and scenarios changes nothing", () => {
    forAllDraws(15, (random) => {
      const { problem } = randomProblem(random, axioms, { noise: 2000 });
      const { market, constraints } = problem;
      const [answers, assets, scenarios] = [problem.answers, market.assets, market.returns].map(
        (items) => random.shuffled([...items.keys()]),
      );
      const follow = (payoff) =>
        axioms.lawInvariant || "sure" in payoff
          ? payoff
          : { outcomes: reordered(payoff.outcomes, scenarios) };
      const shuffled = {
        ...problem,
        market: {
          assets: reordered(market.assets, assets),
          returns: reordered(market.returns, scenarios).map((row) => reordered(row, assets)),
          probabilities: reordered(market.probabilities, scenarios),
        },
        constraints: { ...constraints, min: reordered(constraints.min, assets) },
        answers: mapAnswers(reordered(problem.answers, answers), follow),
      };
      const expected = summary(problem);
      const answerValues = reordered(expected.answerValues, answers);
      expectClose(summary(shuffled), { ...expected, answerValues }, TOLERANCE);
    });
  });

  test.each([100, 1e10])("an amount of %d in another unit of money changes nothing", (amount) => {
    forAllDraws(8, (random) => {
      const { problem } = randomProblem(random, axioms, { noise: 2000 });
      const convert = (money) => (money * amount) / AMOUNT;
      const answers = mapAnswers(problem.answers, (payoff) => mapPayoff(payoff, convert));
      const { answerValues, ...figures } = summary(problem);
      const expected = {
        ...Object.fromEntries(
          Object.entries(figures).map(([name, money]) => [name, convert(money)]),
        ),
        answerValues: answerValues.map((pair) => pair.map(convert)),
      };
      expectClose(summary({ ...problem, amount, answers }), expected, 1e-6 * amount);
    });
  });
});
