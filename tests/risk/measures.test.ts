import { measureRows } from "@/lib/presentation/measure-rows";
import { measure } from "@/lib/risk/measures";
import { expectation, forAllDraws, times } from "../robust/support";
import { expectClose } from "../support/reference";
import { randomSample } from "./support";

const DISTANCES = ["meanExcess", "stopLossPremium"];
const TEN = [-30, -10, -4, 0, 2, 5, 8, 12, 17, 20];

test("ten outcomes at 25%, by hand", () => {
  expectClose(
    measure({ outcomes: TEN, level: 0.25 }),
    {
      mean: 2,
      quantile: -4,
      interpolatedQuantile: (-10 - 4) / 2,
      tailMean: (-30 - 10 - 4 / 2) / 2.5,
      conditionalTailExpectation: (-30 - 10) / 2,
      meanExcess: (26 + 6) / 2,
      stopLossPremium: (26 + 6) / 10,
      // With two outcomes below it, 0.25 (60 − 8e) = 0.75 (2e + 40) gives −30/7.
      expectile: -30 / 7,
    },
    1e-12,
  );
});

test("a level that falls on a step stays there, however the probabilities round", () => {
  const outcomes = times(100, (k) => k + 1);
  for (const k of outcomes.slice(0, -1))
    expect(measure({ outcomes, level: k / 100 }).quantile).toBe(k);
});

test("Trzpiot's Proposition 1 ties both tail averages to the stop-loss premium", () => {
  forAllDraws(200, (random) => {
    const { outcomes, probabilities } = randomSample(random);
    const level = random.uniform(0.01, 0.99);
    const found = measure({ outcomes, probabilities, level });
    const ifBelow = (value) =>
      expectation(
        outcomes.map((x) => (x < found.quantile ? value(x) : 0)),
        probabilities,
      );
    expect(found.tailMean).toBeCloseTo(found.quantile - found.stopLossPremium / level, 10);
    const chance = ifBelow(() => 1);
    const conditional = chance > 0 ? ifBelow((x) => x) / chance : found.quantile;
    expect(found.conditionalTailExpectation).toBeCloseTo(conditional, 10);
    expect(chance * (found.quantile - conditional)).toBeCloseTo(found.stopLossPremium, 10);
  });
});

test("value at risk is not subadditive, where the tail mean is: Trzpiot's Example 2", () => {
  // Two independent loans each lose 1 with chance 7.5%. At least one does with chance 14.4%.
  const [p, q] = [0.075, 0.925];
  const one = measure({ outcomes: [-1, 0], probabilities: [p, q], level: 0.1 });
  const both = measure({
    outcomes: [-2, -1, 0],
    probabilities: [p * p, 2 * p * q, q * q],
    level: 0.1,
  });
  expect([one.quantile, both.quantile]).toEqual([0, -1]);
  expect(both.tailMean).toBeGreaterThan(2 * one.tailMean);
});

test("a generalised quantile minimises its loss", () => {
  forAllDraws(100, (random) => {
    const { outcomes, probabilities } = randomSample(random);
    const level = random.uniform(0.01, 0.99);
    const [below, above] = times(2, () => [1, 1.5, 2, 3][random.index(4)]);
    const loss = (x) =>
      expectation(
        outcomes.map((y) => (y > x ? level * (y - x) ** above : (1 - level) * (x - y) ** below)),
        probabilities,
      );
    const found = measure({ outcomes, probabilities, level, powers: { below, above } });
    const rivals = [
      ...outcomes,
      found.generalisedQuantile - 1e-3,
      found.generalisedQuantile + 1e-3,
    ];
    expect(loss(found.generalisedQuantile)).toBeLessThanOrEqual(
      Math.min(...rivals.map(loss)) + 1e-10,
    );
  });
});

test("every measure follows a change of currency and a sure gain", () => {
  forAllDraws(100, (random) => {
    const sample = { ...randomSample(random), level: random.uniform(0.01, 0.99) };
    const moved = measure({ ...sample, outcomes: sample.outcomes.map((x) => 1000 * x + 50) });
    for (const [key, value] of Object.entries(measure(sample))) {
      expect(moved[key]).toBeCloseTo(1000 * value + (DISTANCES.includes(key) ? 0 : 50), 6);
    }
  });
});

test("neither the order nor an impossible outcome matters", () => {
  const outcomes = [-1e9, ...TEN.toReversed()];
  const probabilities = [0, ...TEN.map(() => 0.1)];
  expectClose(
    measure({ outcomes, probabilities, level: 0.1 }),
    measure({ outcomes: TEN, level: 0.1 }),
    1e-12,
  );
});

test.each([
  ["one outcome", { outcomes: [0.03] }],
  ["a constant", { outcomes: times(7, () => 0.03) }],
  ["one possible outcome", { outcomes: [-1, 0.03], probabilities: [0, 1] }],
])("every threshold of %s is that outcome, and every distance zero", (_, sample) => {
  for (const { value, isDistance } of measureRows(measure({ ...sample, level: 0.05 }), 0.05)) {
    expect(value).toBeCloseTo(isDistance ? 0 : 0.03, 15);
  }
});

test.each([
  { outcomes: TEN, level: 1e-12 },
  { outcomes: TEN, level: 1 - 1e-16 },
  { outcomes: [-1e15, 1e15], level: 0.05, powers: { below: 10, above: 10 } },
  { outcomes: [0, 1e-200], level: 0.05 },
  { outcomes: [-5, 1], probabilities: [1e-12, 1 - 1e-12], level: 0.05 },
  { outcomes: [-5, 1], probabilities: [1e-300, 1], level: 0.05 },
])("every measure is finite for %j", (request) => {
  expect(Object.values(measure(request)).filter((value) => !Number.isFinite(value))).toEqual([]);
});

test("the rows explain every measure, at the level chosen", () => {
  const measures = measure({ outcomes: TEN, level: 0.07 });
  const rows = measureRows(measures, 0.07);
  expect(Object.fromEntries(rows.map(({ key, value }) => [key, value]))).toEqual(measures);
  expect(rows.find(({ key }) => key === "tailMean").explanation).toBe(
    "The average of the worst 7% of scenarios.",
  );
});
