import fc from "fast-check";
import { exponential } from "@/lib/elicitation/attitudes";
import { portfolioDistribution } from "@/lib/portfolio/market";
import { bandOf } from "@/lib/profile/bands";
import { fineSketch } from "@/lib/profile/fine-sketch";
import { riskLevel } from "@/lib/profile/risk-level";
import { mean, tailMean, toDistribution } from "@/lib/risk/distribution";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { idealPortfolio } from "@/scripts/simulate/ideal";
import { AMOUNT, takeSurvey } from "@/scripts/simulate/sitting";
import { steadily, unsteadily } from "@/scripts/simulate/unsteady";
import { seededRandom } from "@/scripts/support/random";
import { adviseOn, flipped, smallSetting } from "./support";

const setting = smallSetting();
const { market } = setting;
const client = exponential(4);
const steps = takeSurvey(setting, steadily(client));
const regretOn = (where, weights) =>
  idealPortfolio(where, {}, client).worth - client(portfolioDistribution(where, weights));
const solve = (problem) => solveProblem(JSON.parse(JSON.stringify({ ...problem, market })));

test("a steady client gets nearly their best mix, inside the stated ranges", () => {
  const { weights, findings } = adviseOn(setting, steps);
  const [{ worth, bestCase, profile }] = findings.people;
  const truth = AMOUNT * client(portfolioDistribution(market, weights));
  const level = riskLevel(
    { market, horizonMonths: 12 },
    idealPortfolio(market, {}, client).weights,
  );
  expect(regretOn(market, weights)).toBeLessThan(5e-4);
  expect(worth).toBeLessThan(truth);
  expect(bestCase).toBeGreaterThan(truth);
  expect(profile.level.low).toBeLessThanOrEqual(level);
  expect(profile.level.high).toBeGreaterThanOrEqual(level);
  expect(profile.stocks.likely).toBe(weights[0]);
});

test("the pooled answers never conflict, and the problem gives the mix and its worth again", () => {
  const random = seededRandom(5);
  for (const aversion of [1.5, 4, 9, 20]) {
    const answers = takeSurvey(setting, unsteadily(exponential(aversion), "area", random));
    const { weights, problems, findings } = adviseOn(setting, answers);
    const reply = solve(problems[0]);
    expect(reply.inconsistency).toBe(0);
    expect(reply.weights).toEqual(weights.map((weight) => expect.closeTo(weight, 9)));
    expect(reply.worth.atLeast).toBeCloseTo(findings.people[0].worth, 4);
    const pooled = exponential(findings.people[0].stance.aversion)(
      portfolioDistribution(market, weights),
    );
    // The programs credit the mix with all but a sketch's loss of its pooled worth.
    expect(pooled - reply.certaintyEquivalent / AMOUNT).toBeLessThan(3e-4);
  }
});

test("a plain slip is named, and hardly moves the mix", () => {
  const clean = adviseOn(setting, steps);
  const slipped = adviseOn(setting, steps.with(3, flipped(steps[3])));
  expect(slipped.findings.people[0].profile.slips).toContain(3);
  expect(clean.findings.people[0].profile.slips).not.toContain(3);
  expect(slipped.weights[0]).toBeCloseTo(clean.weights[0], 1);
});

test("the same answers serve another market, and another amount", () => {
  const leaner = smallSetting(0.06);
  const { weights } = adviseOn(leaner, steps);
  expect(regretOn(leaner.market, weights)).toBeLessThan(5e-4);

  const small = adviseOn({ ...leaner, amount: 1000 }, steps, { askedOn: AMOUNT });
  expect(small.weights).toEqual(weights.map((weight) => expect.closeTo(weight, 3)));
});

test.each([
  ["that the panel can follow", -20_000],
  ["at odds with every answer", 24_000],
])("an advisor's statement %s holds exactly", (_, sure) => {
  const gamble = { outcomes: [-50_000, 100_000], probabilities: [0.5, 0.5] };
  const statement = {
    question: { purpose: "advisor", options: [gamble, { sure }] },
    choice: "indifferent",
  };
  const { weights, findings } = adviseOn(setting, [...steps, statement]);
  const [{ calibration, answerSteps }] = findings.people;
  expect(calibration.inconsistency).toBe(0);
  expect(calibration.answerValues[answerSteps.indexOf(steps.length)][0]).toBeCloseTo(sure, 2);
  // Their answers put the gamble at about −7,400, so the mix follows the statement down or up.
  expect(Math.sign(weights[0] - adviseOn(setting, steps).weights[0])).toBe(Math.sign(sure));
});

test("a faulty profile in a problem is refused by its field", () => {
  const [problem] = adviseOn(setting, steps).problems;
  const options = [{ outcomes: [1, 2], probabilities: [1] }, { sure: 1 }];
  const faulty = {
    amount: 1,
    steps: [{ question: { purpose: "locate", options }, choice: "first" }],
  };
  expect(() => solve({ ...problem, profile: faulty })).toThrow(/profile\.steps/);
  const deep = Array.from({ length: 200 }).reduce(
    (earlier) => ({ amount: 1, steps: [], earlier }),
    undefined,
  );
  expect(() => solve({ ...problem, profile: deep })).toThrow(/more than 100 sittings/);
});

test("a fine sketch keeps the mean, and is nowhere better in the tail", () => {
  const samples = fc.array(fc.integer({ min: -90, max: 200 }), { minLength: 1, maxLength: 400 });
  fc.assert(
    fc.property(samples, (percents) => {
      const returns = toDistribution(percents.map((percent) => percent / 100));
      const sketch = fineSketch(returns);
      expect(mean(sketch)).toBeCloseTo(mean(returns), 10);
      for (const level of [0.001, 0.05, 0.3, 0.77, 0.99]) {
        expect(tailMean(sketch, level)).toBeLessThanOrEqual(tailMean(returns, level) + 1e-10);
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("a level is five times the yearly volatility in percent, on any horizon", () => {
  // Log growth of ±0.2 is a volatility of 20% over one year, and of 10% a year over four.
  const swings = {
    assets: ["Risky", "Cash"],
    returns: [0.2, -0.2].map((x) => [Math.expm1(x), 0.03]),
  };
  expect(riskLevel({ market: swings, horizonMonths: 12 }, [1, 0])).toBe(100);
  expect(riskLevel({ market: swings, horizonMonths: 48 }, [1, 0])).toBe(50);
  expect(riskLevel({ market: swings, horizonMonths: 12 }, [0, 1])).toBe(1);
  expect([20, 21, 60, 61, 100].map(bandOf)).toEqual([
    "Very cautious",
    "Cautious",
    "Balanced",
    "Bold",
    "Very bold",
  ]);
});
