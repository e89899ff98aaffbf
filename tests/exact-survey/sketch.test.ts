import { sortYears } from "@/lib/exact-survey/kinds-of-year";
import { inMoney, roundUnit } from "@/lib/exact-survey/money";
import { sketchByYears, sketchLottery } from "@/lib/exact-survey/sketch";
import { toPayoff } from "@/lib/exact-survey/standing-answers";
import { portfolioReturns } from "@/lib/portfolio/market";
import { mean, quantile, tailMean, toDistribution } from "@/lib/risk/distribution";
import { payoffDistribution } from "@/lib/risk/payoff";
import { total } from "@/lib/risk/vector";
import { seededRandom } from "@/scripts/support/random";
import { AMOUNT, MARKET } from "./support";

const LEVELS = [1e-4, ...Array.from({ length: 400 }, (_, k) => (k + 1) / 400)];

it.each([1, 2, 3, 6, 7, 13, 60, 400])(
  "keeps the sketch of %i unequal scenarios below the portfolio in every tail, as shown",
  (count) => {
    const random = seededRandom(count);
    for (let draw = 0; draw < 4; draw++) {
      const returns = toDistribution(
        Array.from({ length: count }, () => Math.expm1(0.05 + 0.3 * random.normal())),
        Array.from({ length: count }, () => random.uniform() ** 3),
      );
      const sketch = sketchLottery(returns);
      const shown = payoffDistribution(inMoney(sketch, AMOUNT, roundUnit(AMOUNT, 1)));
      const excess = LEVELS.map((a) => tailMean(shown, a) / AMOUNT - tailMean(returns, a));
      expect(Math.max(...excess)).toBeLessThan(1e-9);
      expect(sketch.outcomes.at(-1)).toBeLessThanOrEqual(quantile(returns, 0.9901));
      expect(sketch.outcomes[0]).toBe(returns.outcomes[0]);
      expect(sketch.outcomes.length).toBeLessThanOrEqual(6);
      expect(total(sketch.probabilities)).toBeCloseTo(1, 12);
    }
  },
);

it("gives back a short lottery as it is", () => {
  const lottery = { outcomes: [-0.2, 0.05, 0.3], probabilities: [0.1, 0.6, 0.3] };
  const sketch = sketchLottery(lottery);
  for (const a of LEVELS) expect(tailMean(sketch, a)).toBeCloseTo(tailMean(lottery, a), 9);
});

it("loses little of a real portfolio's mean", () => {
  const returns = toDistribution(portfolioReturns(MARKET, [0.6, 0.4, 0]));
  expect(mean(sketchLottery(returns))).toBeGreaterThan(mean(returns) - 0.002);
});

it("never pays more than the portfolio in any scenario, when tied to kinds of year", () => {
  const years = sortYears(MARKET);
  const returns = portfolioReturns(MARKET, [0.6, 0.3, 0.1]);
  const { outcomes } = toPayoff(sketchByYears(returns, years), { kinds: years.kindOfScenario });
  expect(years.kinds.map(({ kind }) => kind)).toEqual(["crash", "slump", "ordinary", "boom"]);
  expect(Math.max(...outcomes.map((outcome, s) => outcome - returns[s]))).toBe(0);
});
