import { solveProblem } from "@/lib/tasks/solve-problem";
import { expectClose } from "../support/reference";
import {
  AMOUNT,
  forAllDraws,
  payoffOf,
  randomProblem,
  SETS,
  solveChecked,
  TOLERANCE,
  worth,
} from "./support";

const marketOf = (returns, probabilities) => ({
  assets: returns[0].map((_, i) => `Asset ${i + 1}`),
  returns,
  probabilities,
});

const MARKETS = {
  "twin assets": marketOf([
    [-0.2, -0.2, 0.03],
    [0.1, 0.1, 0.03],
    [0.35, 0.35, 0.03],
  ]),
  "nearly twin assets": marketOf([
    [-0.2, -0.2 + 1e-11],
    [0.1, 0.1 - 1e-10],
    [0.35, 0.35 + 1e-9],
  ]),
  "one asset": marketOf([[-0.2], [0.1], [0.35]]),
  "one scenario": marketOf([[0.05, -0.1, 0.03]]),
  "one asset in one scenario": marketOf([[0.05]]),
  "constant returns": marketOf([
    [0.02, 0.03],
    [0.02, 0.03],
    [0.02, 0.03],
  ]),
  "no returns at all": marketOf([
    [0, 0],
    [0, 0],
  ]),
  "a loss of 100%": marketOf([
    [-1, 0.02],
    [0.6, 0.02],
    [0.9, 0.01],
  ]),
  "everything lost everywhere": marketOf([
    [-1, -1],
    [-1, -1],
  ]),
  "a gain of 2,600%": marketOf([
    [-1, -0.1, 0.02],
    [-0.6, 0.2, 0.02],
    [26, 0.1, 0.02],
  ]),
  "tiny returns": marketOf([
    [-2e-8, 1e-9],
    [3e-8, 1e-9],
    [1e-8, 0],
  ]),
  "a scenario that almost never happens": marketOf(
    [
      [-1, 0.01],
      [0.1, 0.01],
      [0.2, 0.02],
    ],
    [1e-9, 0.5, 0.5 - 1e-9],
  ),
};

describe.each(SETS)("$set", ({ axioms }) => {
  test.each(Object.entries(MARKETS))("solves %s", (_, market) => {
    forAllDraws(3, (random) => {
      const { problem, client } = randomProblem(random, axioms, { market, answers: 4 });
      const reply = solveChecked(problem);
      const truth = client(payoffOf(problem, reply.weights));
      expect(reply.certaintyEquivalent).toBeLessThan(truth + TOLERANCE);
      expect(reply.bestCaseCertaintyEquivalent).toBeGreaterThan(truth - TOLERANCE);
    });
  });

  test.each([
    ["one scenario", [1, 0, 0], 0.05],
    ["constant returns", [0, 1], 0.03],
  ])("takes the best sure return in %s", (name, weights, best) => {
    const reply = solveProblem({ task: "robust", amount: AMOUNT, axioms, market: MARKETS[name] });
    expect(reply.weights).toEqual(weights);
    const sure = best * AMOUNT;
    expectClose(reply, { certaintyEquivalent: sure, bestCaseCertaintyEquivalent: sure }, TOLERANCE);
  });
});

test.each([100, 1e4, 1e7, 1e10])("values a gain of 2,600%% on an amount of %d", (amount) => {
  const market = marketOf([
    [-1, 0],
    [26, 0],
  ]);
  // Half of the amount in the first asset is exactly this gamble, and more would add only risk.
  const answers = [worth({ outcomes: [-0.5 * amount, 13 * amount] }, 0.2 * amount)];
  const reply = solveChecked({ task: "robust", amount, market, answers });
  expectClose(reply.weights, [0.5, 0.5]);
  expectClose(reply.certaintyEquivalent, 0.2 * amount, 1e-6 * amount);
});
