import { solveProblem } from "@/lib/tasks/solve-problem";
import { expectClose } from "../support/reference";
import { SETS, solveChecked, worth } from "./support";

const market = {
  assets: ["Stocks", "Cash"],
  returns: [
    [-0.2, 0],
    [0.4, 0],
  ],
};
const problem = { task: "robust", amount: 1000, market };

/** What half of the amount in stocks pays. */
const HALF = { outcomes: [-100, 200] };

test("a client who gave no answers gets the best worst scenario", () => {
  // x·(−20%) + (1 − x)·10% = x·40% + (1 − x)·(−10%) at x = 1/4, where both are 2.5%.
  const returns = [
    [-0.2, 0.1],
    [0.4, -0.1],
  ];
  const reply = solveChecked({ ...problem, market: { assets: ["Stocks", "Gold"], returns } });
  expectClose(reply, { weights: [0.25, 0.75], certaintyEquivalent: 25, restsOn: [] });
});

test("a client gets as much risk as they have accepted, and no more", () => {
  const reply = solveChecked({ ...problem, answers: [worth({ sure: 5 }, 5), worth(HALF, 20)] });
  expectClose(reply, { weights: [0.5, 0.5], certaintyEquivalent: 20, restsOn: [1] });
});

test("a scale-invariant client who accepts some of a risk takes all of it", () => {
  const axioms = { scaleInvariant: true };
  const reply = solveChecked({ ...problem, axioms, answers: [worth(HALF, 20)] });
  expectClose(reply, { weights: [1, 0], certaintyEquivalent: 40 });
});

test("without law invariance, the same odds in other scenarios say nothing", () => {
  const answers = [worth({ outcomes: [200, -100] }, 20)];
  expectClose(solveChecked({ ...problem, answers }).weights, [0.5, 0.5]);
  expectClose(
    solveChecked({ ...problem, answers, axioms: { lawInvariant: false } }).weights,
    [0, 1],
  );
});

test("a scenario of probability zero counts only without law invariance", () => {
  const unlikely = {
    assets: market.assets,
    returns: [
      [-0.5, 0],
      [0.1, 0],
    ],
    probabilities: [0, 1],
  };
  expect(solveChecked({ ...problem, market: unlikely }).weights).toEqual([1, 0]);
  const axioms = { lawInvariant: false };
  expect(solveChecked({ ...problem, market: unlikely, axioms }).weights).toEqual([0, 1]);
});

describe.each(SETS)("ties, for $set", ({ axioms }) => {
  test.each(["fast", "paper"])("go to the higher mean return in the %s form", (formulation) => {
    // Every mix has the same worst scenario.
    const returns = [
      [0.01, 0.01, 0.01],
      [0.02, 0.09, 0.05],
    ];
    const tied = { ...problem, axioms, formulation, market: { assets: ["A", "B", "C"], returns } };
    expectClose(solveChecked(tied).weights, [0, 1, 0]);
    expectClose(solveChecked({ ...tied, constraints: { max: 0.6 } }).weights, [0, 0.6, 0.4]);
  });
});

describe("the best case", () => {
  const valueStocks = (fields) => solveProblem({ ...problem, weights: [1, 0], ...fields });

  test("is the mean for a law-invariant client who gave no answers", () => {
    expectClose(valueStocks({}), { certaintyEquivalent: -200, bestCaseCertaintyEquivalent: 100 });
  });

  test("is the best outcome without law invariance", () => {
    expectClose(valueStocks({ axioms: { lawInvariant: false } }), {
      bestCaseCertaintyEquivalent: 400,
    });
  });

  test("is at most twice the worth of half the risk", () => {
    // At worst the other half's gain counts for nothing: 20 for HALF, less its further loss of 100.
    expectClose(valueStocks({ answers: [worth(HALF, 20)] }), {
      certaintyEquivalent: -80,
      bestCaseCertaintyEquivalent: 40,
    });
  });

  test("meets the worst case at a payoff whose worth the client has stated", () => {
    expectClose(valueStocks({ answers: [worth({ outcomes: [400, -200] }, 30)] }), {
      certaintyEquivalent: 30,
      bestCaseCertaintyEquivalent: 30,
    });
  });
});

describe("constraints", () => {
  const solveWith = (constraints) =>
    solveChecked({ ...problem, answers: [worth(HALF, 20)], constraints });

  test.each([
    [{ max: [0.3, 1] }, 0.3],
    [{ min: [0.7, 0] }, 0.7],
    [{ groups: [{ assets: ["Cash"], min: 0.8 }] }, 0.2],
    [{ minMeanReturn: 0.06 }, 0.6],
    [{ maxTailLoss: { level: 0.5, loss: 0.05 } }, 0.25],
  ])("%j moves the share in stocks from 0.5 to %d", (constraints, stocks) => {
    expectClose(solveWith(constraints).weights, [stocks, 1 - stocks]);
  });

  test("the tail limit is said to bind only where the client would take more", () => {
    const binds = (loss) => solveWith({ maxTailLoss: { level: 0.5, loss } }).tailLimitBinds;
    expect([0.05, 0.1, 0.15].map(binds)).toEqual([true, false, false]);
  });
});
