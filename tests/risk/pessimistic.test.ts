import { chanceOfLoss, mean, tailMean, toDistribution } from "@/lib/risk/distribution";
import { pessimisticRisk } from "@/lib/risk/pessimistic";
import { tailCurve } from "@/lib/risk/tail-curve";
import { expectation, forAllDraws, times, worstShare } from "../robust/support";
import { randomSample } from "./support";

describe("Samuelson's bet: a coin wins 200 or loses 100", () => {
  const colleague = { levels: [0.5, 1], mix: [0.5, 0.5] };

  function bets(count) {
    let chances = [1];
    for (let flip = 0; flip < count; flip++) {
      chances = times(flip + 2, (wins) => ((chances[wins] ?? 0) + (chances[wins - 1] ?? 0)) / 2);
    }
    const outcomes = chances.map((_, wins) => 200 * wins - 100 * (count - wins));
    return toDistribution(outcomes, chances);
  }

  test("one bet is refused: half of −100 and half of the mean, 50", () => {
    expect(-pessimisticRisk(bets(1), colleague)).toBe(-25);
  });

  test("a hundred are welcome, with the atom at the median split in two", () => {
    expect(-pessimisticRisk(bets(100), colleague)).toBeCloseTo(4403.08, 2);
    expect(Math.round(1 / chanceOfLoss(bets(100)))).toBe(2289);
  });
});

test("Theorem 2: the least mean check loss is α (mean + α-risk)", () => {
  forAllDraws(200, (random) => {
    const { outcomes, probabilities } = randomSample(random);
    const level = random.uniform(0.01, 1);
    const check = (residual) => residual * (level - (residual < 0 ? 1 : 0));
    const losses = outcomes.map((intercept) =>
      expectation(
        outcomes.map((outcome) => check(outcome - intercept)),
        probabilities,
      ),
    );
    const distribution = toDistribution(outcomes, probabilities);
    const risk = pessimisticRisk(distribution, { levels: [level], mix: [1] });
    expect(Math.min(...losses)).toBeCloseTo(level * (mean(distribution) + risk), 10);
  });
});

test("a mix of α-risks is coherent", () => {
  forAllDraws(200, (random) => {
    const { outcomes: x, probabilities } = randomSample(random);
    const y = randomSample(random, x.length).outcomes;
    const riskMix = { levels: [random.uniform(0.01, 1), 1], mix: [0.7, 0.3] };
    const risk = (outcome) =>
      pessimisticRisk(toDistribution(times(x.length, outcome), probabilities), riskMix);
    const [first, second] = [risk((s) => x[s]), risk((s) => y[s])];
    expect(risk((s) => x[s] + y[s])).toBeLessThanOrEqual(first + second + 1e-10);
    expect(risk((s) => Math.max(x[s], y[s]))).toBeLessThanOrEqual(first + 1e-10);
    expect(risk((s) => 3 * x[s] + 7)).toBeCloseTo(3 * first - 7, 10);
  });
});

test("both ways to a tail mean agree with Rockafellar and Uryasev's formula", () => {
  forAllDraws(200, (random) => {
    const { outcomes, probabilities } = randomSample(random);
    const distribution = toDistribution(outcomes, probabilities);
    const curve = tailCurve(distribution);
    for (const level of [random.uniform(0.001, 1), ...curve.levels, 1]) {
      const expected = worstShare(outcomes, probabilities, level);
      expect(tailMean(distribution, level)).toBeCloseTo(expected, 9);
      expect(curve.at(level)).toBeCloseTo(expected, 9);
    }
  });
});

test.each([1e-9, 1e-17, 1e-300])(
  "at level %d the tail is the worst outcome that can happen",
  (level) => {
    expect(tailMean(toDistribution([5, -90, -2], [0.5, 0, 0.5]), level)).toBeCloseTo(-2, 12);
  },
);
