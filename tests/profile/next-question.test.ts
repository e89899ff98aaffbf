import fc from "fast-check";
import { exponential } from "@/lib/elicitation/attitudes";
import { formBelief } from "@/lib/profile/belief";
import { logistic, spreadsAgainstSure, spreadsOf } from "@/lib/profile/noise";
import { AMOUNT, takeSurvey } from "@/scripts/simulate/sitting";
import { steadily, unsteadily } from "@/scripts/simulate/unsteady";
import { seededRandom } from "@/scripts/support/random";
import { adviseOn, smallSetting } from "./support";

const setting = smallSetting();
const steadiness = (steps) => adviseOn(setting, steps).findings.people[0].profile.steadiness;

test("every side can be said aloud, and none is a sure loss, all losses or a sure gain beyond belief", () => {
  const amounts = fc.oneof(fc.constantFrom(100, 137, 1e10), fc.integer({ min: 100, max: 5e6 }));
  const horizons = fc.constantFrom(1, 6, 12, 60, 120);
  fc.assert(
    fc.property(amounts, horizons, fc.nat(), (amount, horizonMonths, seed) => {
      const random = seededRandom(seed);
      const steps = takeSurvey(setting, () => random.uniform() < 0.5, { amount, horizonMonths });
      expect(steps.length).toBeGreaterThanOrEqual(10);
      expect(steps.length).toBeLessThanOrEqual(14);
      for (const side of steps.flatMap(({ question }) => question.options)) {
        const { outcomes = [side.sure], probabilities = [1] } = side;
        expect(outcomes.length).toBeLessThanOrEqual(3);
        expect(outcomes.at(-1)).toBeGreaterThanOrEqual(0);
        expect(outcomes).toEqual([...new Set(outcomes)].sort((a, b) => a - b));
        for (const money of outcomes) expect(String(money)).toMatch(/^-?\d{1,2}0*$/);
        expect(outcomes[0]).toBeGreaterThan(-amount);
        // 7.5% a year, and half a unit or the second digit for rounding.
        const believable = 1.05 * amount * (1.075 ** (horizonMonths / 12) - 1) + 0.5;
        if ("sure" in side) expect(side.sure).toBeLessThanOrEqual(believable);
        for (const chance of probabilities)
          expect(20 * chance).toBeCloseTo(Math.round(20 * chance));
        expect(probabilities.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
      }
      expect(new Set(steps.map(({ question }) => JSON.stringify(question))).size).toBe(
        steps.length,
      );
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("a steady client is let off early, unless a length was given", () => {
  // So bold that the answer is plainly all stocks.
  const client = steadily(exponential(0.3));
  expect(takeSurvey(setting, client).length).toBeLessThan(14);
  for (const length of [4, 40]) {
    expect(takeSurvey(setting, client, { leastLength: length, length })).toHaveLength(length);
  }
});

test("some lotteries are a plain win or loss, and none looks like the one before", () => {
  const steps = takeSurvey(setting, unsteadily(exponential(3), "area", seededRandom(4)));
  const lotteries = steps.map(({ question }) => question.options.find((side) => side.outcomes));
  expect(lotteries.filter(({ outcomes }) => outcomes.length === 2).length).toBeGreaterThan(2);
  // The fourth and the eighth are the checks, which are the same for everyone.
  for (const k of [1, 2, 4, 5, 6, 8, 9]) {
    expect(lotteries[k].probabilities).not.toEqual(lotteries[k - 1].probabilities);
    expect(lotteries[k].outcomes[0]).not.toBe(lotteries[k - 1].outcomes[0]);
  }
});

test("a belief built answer by answer equals one built at once", () => {
  const steps = takeSurvey(setting, unsteadily(exponential(6), "area", seededRandom(2)));
  // Twice the money on twice the amount is the same evidence, under a name that no cache holds.
  const twice = (side) =>
    "sure" in side
      ? { sure: 2 * side.sure }
      : { ...side, outcomes: side.outcomes.map((x) => 2 * x) };
  const doubled = steps.map(({ question, choice }) => ({
    question: { ...question, options: question.options.map(twice) },
    choice,
  }));
  const bytes = (sitting) =>
    Buffer.concat(
      formBelief({ ...sitting, model: 2 }).weights.map((row) => Buffer.from(row.buffer)),
    );
  expect(
    bytes({ steps, amount: AMOUNT }).equals(bytes({ steps: doubled, amount: 2 * AMOUNT })),
  ).toBe(true);
});

test("most random clickers and both one-side clickers are flagged, and ordinary clients are spared", () => {
  const random = seededRandom(3);
  const flagged = (clients) =>
    clients.filter((client) => steadiness(takeSurvey(setting, client)) === "unsteady").length;
  const twelve = (make) => Array.from({ length: 12 }, (_, k) => make(k));
  expect(flagged([() => true, () => false])).toBe(2);
  expect(flagged(twelve(() => () => random.uniform() < 0.5))).toBeGreaterThan(6);
  const ordinary = twelve((k) =>
    unsteadily(exponential(2 + k), k % 2 ? "area" : "deviation", random),
  );
  expect(flagged(ordinary)).toBeLessThanOrEqual(1);
});

test("a review is short for the same client, and goes on for one who has changed", () => {
  const earlier = { steps: takeSurvey(setting, steadily(exponential(2))), amount: AMOUNT };
  const review = (aversion) => {
    const steps = takeSurvey(setting, steadily(exponential(aversion)), { earlier, leastLength: 4 });
    const { weights, findings } = adviseOn(setting, steps, { earlier });
    return { asked: steps.length, stocks: weights[0], changed: findings.people[0].profile.changed };
  };
  const [same, changed] = [review(2), review(12)];
  expect(same).toMatchObject({ asked: 4, changed: false });
  expect(changed.asked).toBeGreaterThan(8);
  expect(changed.changed).toBe(true);
  expect(changed.stocks).toBeLessThan(same.stocks / 3);
});

test("both spreads match their definitions", () => {
  // Mean 0.1 and variance 0.04 against a sure 0.04: √(0.04/2 + 0.06²/4), and 0.5·0.14 + 0.5·0.26.
  const lottery = { outcomes: [-0.1, 0.3], probabilities: [0.5, 0.5] };
  const expected = {
    deviation: expect.closeTo(Math.sqrt(0.0209), 12),
    area: expect.closeTo(0.2, 12),
  };
  expect(spreadsOf(lottery, { outcomes: [0.04], probabilities: [1] })).toEqual(expected);
  expect(spreadsAgainstSure(lottery, 0.04)).toEqual(expected);
});

test("the quick logistic function is as close as it says", () => {
  for (let x = -20; x <= 20; x += 0.25) {
    expect(Math.abs(logistic(x) - 1 / (1 + Math.exp(-x)))).toBeLessThan(0.007);
  }
});
