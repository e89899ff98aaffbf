import fc from "fast-check";
import { parse } from "@/lib/parse";
import { drawPaths } from "@/lib/planning/paths";
import { apportioned } from "@/lib/planning/tax";
import { projectionProblemSchema, solveProjection } from "@/lib/tasks/projection";

const historyOf = (returns) => ({ assets: ["A"], returns: returns.map((r) => [r]) });
const steady = (monthly) => historyOf(Array(24).fill(monthly));
const WAVY = historyOf(Array.from({ length: 40 }, (_, m) => 0.005 + (m % 20 < 10 ? 0.03 : -0.03)));
const tax = { income: 0.2, gains: 0.25 };
const base = { task: "projection", weights: [1], years: 10, history: steady(0), paths: 5 };
const run = (fields) => solveProjection(parse(projectionProblemSchema, { ...base, ...fields }));
const medians = (fields) => run({ tax, ...fields }).years.map(({ p50 }) => Math.round(p50));

describe("closed forms", () => {
  test("a deferred 1,000,000 at 20% fares as an untaxed 800,000", () => {
    const flows = [{ monthly: -4000 }, { monthly: 900, fromYear: 5 }, { once: 20_000, year: 7 }];
    const plan = { history: WAVY, years: 30, paths: 2000, flows, target: 100_000, inflation: 0.02 };
    const { chanceOfSuccess } = run({ ...plan, amount: 800_000 });
    expect(chanceOfSuccess).toBeGreaterThan(0.1);
    expect(chanceOfSuccess).toBeLessThan(0.9);
    const chanceIn = (type, amount) =>
      run({ ...plan, tax, accounts: [{ type, amount }] }).chanceOfSuccess;
    expect(chanceIn("taxDeferred", 1_000_000)).toBe(chanceOfSuccess);
    expect(chanceIn("taxFree", 800_000)).toBe(chanceOfSuccess);
    expect(chanceIn("taxable", 800_000)).toBeLessThan(chanceOfSuccess);
    const untaxed = run({ ...plan, accounts: [{ type: "taxDeferred", amount: 800_000 }] });
    expect(untaxed.chanceOfSuccess).toBe(chanceOfSuccess);
  });

  test("taxable money goes first, then deferred, then tax-free", () => {
    const accounts = [
      { type: "taxFree", amount: 24_000 },
      { type: "taxDeferred", amount: 30_000 },
      { type: "taxable", amount: 20_000, costBasis: 12_000 },
    ];
    // 12,000 a year costs 13,333 where 40% is gain, so the taxable account lasts 18 months.
    // It then costs 15,000 a year for 24 months, and 12,000 for the last 24.
    expect(medians({ accounts, years: 6, flows: [{ monthly: -1000 }] })).toEqual([
      60_667, 46_500, 31_500, 18_000, 6000, 0,
    ]);
  });

  test("tax is on the nominal gain, and a loss earns no credit", () => {
    const left = (monthly, fields) =>
      run({
        tax,
        history: steady(monthly),
        accounts: [{ type: "taxable", amount: 1000 }],
        ...fields,
      }).afterTax.p50;
    // Keeping pace with 3% inflation gains nothing, and is taxed all the same.
    expect(left(1.03 ** (1 / 12) - 1, { inflation: 0.03 })).toBeCloseTo(
      1000 - 0.25 * 1000 * (1 - 1.03 ** -10),
      6,
    );
    expect(left(-0.001)).toBeCloseTo(1000 * 0.999 ** 120, 6);
  });

  test("a saving goes to the account that it names, and is taxed as that account is", () => {
    const accounts = ["taxable", "taxDeferred", "taxFree"].map((type) => ({
      name: type,
      type,
      amount: 0,
    }));
    const left = (account) =>
      run({ tax, accounts, history: steady(0.005), flows: [{ monthly: 100, account }] }).afterTax
        .p50;
    const grown = (100 * (1.005 ** 120 - 1)) / 0.005;
    expect(left("taxFree")).toBeCloseTo(grown, 6);
    expect(left("taxDeferred")).toBeCloseTo(0.8 * grown, 6);
    expect(left("taxable")).toBeCloseTo(grown - 0.25 * (grown - 12_000), 6);
    expect(left(undefined)).toBe(left("taxable"));
  });

  test("spending the last cent after tax is no failure, and a cent more is", () => {
    const chance = (amount) =>
      run({ tax, accounts: [{ type: "taxDeferred", amount }], flows: [{ monthly: -1000.1 }] })
        .chanceOfSuccess;
    expect([chance(150_015), chance(150_014.99)]).toEqual([1, 0]);
  });
});

/** Each account by itself, a month at a time. Null once the money has run out. */
function slowly({ returns, held, cost, saved, spent, once }, paths, path) {
  const money = [...held];
  const spend = (sum) => {
    const rates = [0.25 * Math.max(0, 1 - cost / money[0] || 0), 0.2, 0];
    rates.forEach((rate, k) => {
      const taken = Math.min(money[k], sum / (1 - rate));
      if (k === 0 && taken > 0) cost *= 1 - taken / money[0];
      money[k] -= taken;
      sum -= taken * (1 - rate);
    });
    return sum < 1e-6;
  };
  for (const [year, { starts, surprises }] of paths.entries()) {
    cost *= surprises[path];
    for (const k of money.keys()) money[k] *= 0.4 + 0.6 * surprises[path];
    for (let month = 0; month < 12; month++) {
      const growth = (1 + returns[(starts[path] + month) % returns.length]) / 1.03 ** (1 / 12);
      const paid = year < 3 ? saved : [0, 0, 0];
      for (const k of money.keys()) money[k] = money[k] * growth + paid[k];
      cost = cost / 1.03 ** (1 / 12) + paid[0];
      if (year > 0 && !spend(spent)) return null;
    }
    if (year === 1 && !spend(once)) return null;
  }
  return money[0] - 0.25 * Math.max(0, money[0] - cost) + 0.8 * money[1] + money[2];
}

test("it agrees with a month-by-month simulation of the same paths", () => {
  const some = (max) => fc.oneof(fc.constant(0), fc.integer({ min: 1, max }));
  const three = (each) => fc.tuple(each, each, each);
  const share = fc.integer({ min: -120, max: 130 }).map((n) => n / 1001);
  const cases = fc.record({
    returns: fc.array(share, { minLength: 24, maxLength: 30 }),
    held: three(some(90_000)),
    cost: some(90_000),
    saved: three(some(1500)),
    spent: fc.integer({ min: 0, max: 2500 }),
    once: some(30_000),
  });
  const types = ["taxable", "taxDeferred", "taxFree"];
  const inflationRisk = { volatility: 0.05, persistence: 0.6 };
  const property = fc.property(cases, (drawn) => {
    const given = { ...drawn, cost: drawn.held[0] > 0 ? drawn.cost : 0 };
    const { returns, held, cost, saved, spent, once } = given;
    const paths = drawPaths({ periods: returns.length, years: 6, paths: 20, inflationRisk });
    const ends = Array.from({ length: 20 }, (_, path) => slowly(given, paths, path) ?? -1).sort(
      (a, b) => a - b,
    );
    const { afterTax } = run({
      tax,
      years: 6,
      paths: 20,
      history: historyOf(returns),
      inflation: 0.03,
      inflationRisk: { ...inflationRisk, follows: [0.4] },
      accounts: types.map((type, k) => ({ name: type, type, amount: held[k], costBasis: cost })),
      flows: [
        ...types.map((account, k) => ({ monthly: saved[k], toYear: 3, account })),
        { monthly: -spent, fromYear: 2 },
        { once: -once, year: 2 },
      ],
    });
    expect(afterTax.ranOut).toBe(ends.filter((end) => end < 0).length / 20);
    expect([afterTax.p10, afterTax.p50, afterTax.p90]).toEqual(
      [1, 9, 17].map((k) => expect.closeTo(Math.max(0, ends[k]), 3)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("new money goes to the taxable account, and an excess comes out of it first", () => {
  const ira = { type: "taxDeferred", amount: 300, costBasis: 300 };
  const split = (accounts, amount) =>
    apportioned(accounts, amount).flatMap(({ amount, costBasis }) =>
      [amount, costBasis].map(Math.round),
    );
  const both = [ira, { type: "taxable", amount: 100, costBasis: 40 }];
  expect(split(both, 500)).toEqual([200, 140, 300, 300]);
  expect(split(both, 350)).toEqual([50, 20, 300, 300]);
  expect(split(both, 200)).toEqual([0, 0, 200, 200]);
  expect(split([{ ...ira, amount: 0, costBasis: 0 }], 500)).toEqual([500, 500]);
});

const ONE = [{ type: "taxable", amount: 1 }];
test.each([
  [{}, "amount: give either this or accounts"],
  [{ amount: 1, accounts: ONE }, "amount: give either this or accounts"],
  [{ amount: 1, tax }, "tax: needs accounts"],
  [{ accounts: [{ type: "ira", amount: 1 }] }, "type: must be one of taxable"],
  [{ accounts: ONE, tax: { income: 20 } }, "tax.income: must be a decimal"],
  [{ accounts: ONE, flows: [{ monthly: 1, account: "Roth" }] }, "name of exactly one account"],
  [{ accounts: ONE, flows: [{ monthly: -1, account: "Roth" }] }, "only a monthly saving"],
  [{ amount: 1, inflationRisk: { follows: [1, 1] } }, "follows: has 2 entries for 1 assets"],
])("refusal %#", (fields, words) => expect(() => run(fields)).toThrow(words));
