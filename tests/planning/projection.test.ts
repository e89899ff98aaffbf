import fc from "fast-check";
import { yearBlocks } from "@/lib/planning/blocks";
import { drawPaths } from "@/lib/planning/paths";
import { parse } from "@/lib/parse";
import { projectionProblemSchema, solveProjection } from "@/lib/tasks/projection";
import { solveProblem } from "@/lib/tasks/solve-problem";

const historyOf = (returns: number[]) => ({ assets: ["A"], returns: returns.map((r) => [r]) });
const steady = (monthly: number) => historyOf(Array(24).fill(monthly));
const base = { task: "projection", amount: 120_000, weights: [1], years: 10, history: steady(0) };
const run = (fields: object) =>
  solveProjection(parse(projectionProblemSchema, { ...base, ...fields }));
const medians = (fields: object) => run({ paths: 10, ...fields }).years.map(({ p50 }) => p50);

describe("closed forms", () => {
  test("steady returns give the future value of an annuity, after the fee and inflation", () => {
    const g = 1.005 * (0.99 / 1.025) ** (1 / 12);
    const fields = {
      history: steady(0.005),
      flows: [{ monthly: -500 }],
      fee: 0.01,
      inflation: 0.025,
    };
    const { years, chanceOfSuccess } = run(fields);
    expect(chanceOfSuccess).toBe(1);
    expect(years.map(({ year }) => year)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    for (const { year, p10, p90 } of years) {
      const grown = g ** (12 * year);
      expect(p10).toBeCloseTo(120_000 * grown - (500 * (grown - 1)) / (g - 1), 5);
      expect(p90).toBe(p10);
    }
  });

  test("the mix is rebalanced monthly", () => {
    const returns = Array.from({ length: 24 }, (_, m) => (m % 2 ? [0.1, -0.1] : [-0.1, 0.1]));
    const history = { assets: ["A", "B"], returns };
    expect(medians({ history, weights: [0.5, 0.5] })[9]).toBeCloseTo(120_000, 6);
  });

  // Half of the 24 blocks hold the one month that doubles, so the doublings are binomial(10, 1/2).
  const coin = { history: historyOf([1, ...Array(23).fill(0)]), amount: 1, target: 2 ** 6 };
  const SIX_OR_MORE = 386 / 1024;

  test("blocks wrap round, and years are independent", () => {
    const { chanceOfSuccess, standardError, years } = run(coin);
    expect(Math.abs(chanceOfSuccess - SIX_OR_MORE)).toBeLessThan(3 * standardError);
    expect(years[9]).toMatchObject({ p10: 2 ** 3, p50: 2 ** 5, p90: 2 ** 7 });
  });

  test("the stated sampling error covers the spread between seeds", () => {
    const runs = Array.from({ length: 60 }, (_, seed) => run({ ...coin, paths: 1000, seed }));
    const squares = runs.map(({ chanceOfSuccess }) => (chanceOfSuccess - SIX_OR_MORE) ** 2);
    const spread = Math.sqrt(squares.reduce((a, b) => a + b) / runs.length);
    expect(spread).toBeGreaterThan(0);
    expect(spread).toBeLessThan(runs[0].standardError);
  });

  test("a year of an annual history grows evenly through its months", () => {
    const costs = { inflation: 0, fee: 0 };
    const { growth, annuity } = yearBlocks(
      { returns: [[0.1], [0]], periodsPerYear: 1 },
      [1],
      costs,
    );
    expect(growth[0]).toBeCloseTo(1.1, 12);
    expect(annuity[0]).toBeCloseTo(0.1 / (1.1 ** (1 / 12) - 1), 10);
    expect([growth[1], annuity[1]]).toEqual([1, 12]);
  });
});

test("it agrees with a month-by-month simulation of the same paths", () => {
  const share = fc.integer({ min: -300, max: 300 }).map((n) => n / 1001);
  const year = fc.integer({ min: 1, max: 6 });
  const flow = fc.record({ monthly: fc.integer({ min: -4000, max: 3000 }), fromYear: year });
  const returns = fc.array(share, { minLength: 24, maxLength: 40 });
  const property = fc.property(returns, fc.array(flow, { maxLength: 3 }), (returns, flows) => {
    const paths = drawPaths({ periods: returns.length, years: 6, paths: 50 });
    const ends = Array.from({ length: 50 }, (_, path) => {
      let wealth = 120_000;
      for (let month = 0; month < 72; month++) {
        const y = Math.floor(month / 12);
        wealth *=
          (1 + returns[(paths[y].starts[path] + (month % 12)) % returns.length]) / 1.02 ** (1 / 12);
        for (const { monthly, fromYear } of flows) if (y + 1 >= fromYear) wealth += monthly;
        if (wealth < 0) return -1;
      }
      return wealth;
    }).sort((a, b) => a - b);
    const history = historyOf(returns);
    const reply = run({ history, flows, years: 6, paths: 50, inflation: 0.02, target: 50_000 });
    expect(reply.chanceOfSuccess).toBe(ends.filter((end) => end >= 50_000).length / 50);
    expect(reply.years[5].ranOut).toBe(ends.filter((end) => end < 0).length / 50);
    expect(reply.years[5].p50).toBeCloseTo(Math.max(0, ends[24]), 2);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

describe("edges", () => {
  test("a flow includes both of its years", () => {
    const flows = [{ monthly: 1, fromYear: 2, toYear: 3 }];
    expect(medians({ amount: 0, years: 4, flows })).toEqual([0, 12, 24, 24]);
  });

  test("a one-off sum comes at the end of its year, and year 0 is today", () => {
    const flows = [
      { once: 100, year: 0 },
      { once: -50, year: 2 },
    ];
    const history = steady(2 ** (1 / 12) - 1);
    expect(medians({ amount: 0, years: 3, flows, history }).map(Math.round)).toEqual([
      200, 350, 700,
    ]);
  });

  test("spending the last cent is no failure, and a cent more is", () => {
    expect(run({ amount: 12.12, flows: [{ monthly: -0.101 }] }).chanceOfSuccess).toBe(1);
    expect(run({ amount: 119_999.99, flows: [{ monthly: -1000 }] }).chanceOfSuccess).toBe(0);
  });

  test("a path that runs out stays at zero, whatever is paid in later", () => {
    const flows = [
      { monthly: -11_000, toYear: 1 },
      { once: 1e6, year: 1 },
      { monthly: 500, fromYear: 2 },
    ];
    const { chanceOfSuccess, years } = run({ flows });
    expect(chanceOfSuccess).toBe(0);
    expect(years[9]).toMatchObject({ p90: 0, ranOut: 1 });
  });

  test("the same problem gets the same reply, and more years lengthen the same paths", () => {
    const history = historyOf(Array.from({ length: 30 }, (_, m) => Math.sin(m) / 20));
    expect(solveProblem({ ...base, history })).toEqual(run({ history }));
    expect(run({ history, years: 12 }).years.slice(0, 10)).toEqual(run({ history }).years);
  });
});

test.each([
  [{ years: 101 }, "too_large", "101 years. The limit is 100"],
  [{ paths: 1e9 }, "too_large", "paths. The limit is 100,000"],
  [{ flows: Array(1001).fill({ monthly: 1 }) }, "too_large", "1,001 flows"],
  [{ history: historyOf(Array(20_001).fill(0)) }, "too_large", "20,001 months"],
  [{ history: historyOf(Array(23).fill(0)) }, "invalid_input", "at least 24 months, not 23"],
  [{ history: steady(5000) }, "invalid_input", "beyond any number"],
  [{ weights: [0.5, 0.5] }, "invalid_input", "weights: has 2 entries for 1 assets"],
  [{ inflation: 2.5 }, "invalid_input", "inflation: must be a yearly decimal"],
  [{ amount: -1 }, "invalid_input", "amount: cannot be negative"],
  [{ flows: [{ monthly: 1, fromYear: 3, toYear: 2 }] }, "invalid_input", "toYear: is before"],
  [{ flows: [{ once: 1 }] }, "invalid_input", "flows[0]: a flow is either"],
  [
    { weights: [3, -2], history: { assets: ["A", "B"], returns: Array(24).fill([-0.5, 0]) } },
    "invalid_input",
    "loses more than 100%",
  ],
])("refusal %#", (fields, code, words) => {
  expect(() => solveProblem({ ...base, ...fields })).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});
