import { distorted, exponential } from "@/lib/elicitation/attitudes";
import { portfolioDistribution } from "@/lib/portfolio/market";
import { payoffOutcomes } from "@/lib/risk/payoff";
import { total } from "@/lib/risk/vector";
import { isImplied } from "@/lib/robust/conflicts";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { idealPortfolio } from "@/scripts/simulate/ideal";
import { askByTask, respondent } from "@/scripts/simulate/interview";
import { seededRandom } from "@/scripts/support/random";
import { syntheticMarket } from "@/scripts/support/synthetic";
import { AMOUNT, coinFlip, entropic, interviewOf, MARKET, SETS } from "../exact-survey/support";

const ask = (changes) => solveProblem({ task: "question", ...interviewOf(changes) });

/** Takes a consistent client through the survey, and checks all that every survey promises. */
function survey(attitude, changes) {
  const interview = interviewOf(changes);
  const { length, ...problem } = interview;
  const { amount, axioms, market } = problem;
  const answers = askByTask(interview, respondent(attitude, amount));
  expect(answers.length).toBeLessThanOrEqual(length);
  answers.forEach(({ preferred, over }, k) => {
    const before = { amount, axioms, answers: answers.slice(0, k) };
    expect(isImplied(before, preferred, over)).toBe(false);
    expect(isImplied(before, over, preferred)).toBe(false);
    for (const payoff of [preferred, over]) {
      expect(new Set(payoffOutcomes(payoff)).size).toBeLessThanOrEqual(6);
      expect(payoffOutcomes(payoff).every(Number.isInteger)).toBe(true);
      if ("sure" in payoff) continue;
      if (!axioms.lawInvariant) expect(payoff.outcomes).toHaveLength(market.returns.length);
      else expect(total(payoff.probabilities.map((p) => Math.floor(100 * p + 1e-9)))).toBe(100);
    }
  });
  const result = solveProblem({ task: "robust", ...problem, answers });
  const worth = attitude(portfolioDistribution(market, result.weights));
  expect(result.inconsistency).toBe(0);
  expect(result.certaintyEquivalent / amount).toBeLessThanOrEqual(worth + 1e-7);
  const regret = () => idealPortfolio(market, problem.constraints, attitude).worth - worth;
  return { answers, weights: result.weights, regret };
}

describe("on stocks, bonds and cash", () => {
  it("brings a cautious, a middling and a bold client close to their own best portfolios", () => {
    const results = [16, 4, 2].map((aversion) => survey(exponential(aversion)));
    const [cautious, middling, bold] = results.map(({ weights }) => weights[0]);
    expect(middling).toBeGreaterThan(cautious + 0.2);
    expect(bold).toBeGreaterThan(middling + 0.2);
    expect(total(results.map(({ regret }) => regret())) / 3).toBeLessThan(5e-4);
  });

  it("shows no outcome beyond what some asset has returned, but for a small fee", () => {
    const returns = MARKET.returns.flat();
    const shown = [16, 2]
      .flatMap((aversion) => askByTask(interviewOf(), entropic(aversion)))
      .flatMap(({ preferred, over }) => [preferred, over].flatMap(payoffOutcomes));
    expect(Math.max(...shown) / AMOUNT).toBeLessThanOrEqual(Math.max(...returns));
    expect(Math.min(...shown) / AMOUNT).toBeGreaterThan(Math.min(...returns) - 0.04);
  });

  it.each(SETS)("asks open questions for %s, and takes a bold client out of cash", (_, axioms) => {
    const bold = distorted((chance) => chance ** 0.97);
    const market = {
      assets: ["Stocks", "Cash"],
      returns: [-0.2, -0.03, -0.02, 0.07, 0.08, 0.09, 0.1, 0.22, 0.25, 0.3].map((r) => [r, 0.02]),
    };
    expect(survey(bold, { axioms, market }).weights[0]).toBeGreaterThan(0.9);
    expect(survey(bold, { axioms }).answers.length).toBeGreaterThan(0);
  });

  it("gives the same question for the same input, whatever was asked in between", () => {
    const answers = [{ preferred: coinFlip(-20_000, 50_000), over: { sure: 6_000 } }];
    const first = ask({ answers });
    ask({ amount: 1_000 });
    expect(first.options).toHaveLength(2);
    expect(ask({ answers, market: structuredClone(MARKET) })).toEqual(first);
  });

  it.each([0, 1, 2, 5])("is done after at most %i answers", (length) => {
    const { answers } = survey(exponential(3), { length });
    expect(answers.length).toBeGreaterThanOrEqual(Math.min(length, 1));
    expect(ask({ answers, length })).toEqual({ done: true });
  });

  it("stops early once no question would help", () => {
    const { answers, weights } = survey(exponential(0.2), { length: 40 });
    expect(answers.length).toBeLessThan(20);
    expect(weights[0]).toBeGreaterThan(0.99);
  });

  it("goes on after answers that conflict", () => {
    const gamble = coinFlip(-10_000, 40_000);
    const answers = [
      { preferred: gamble, over: { sure: 9_000 } },
      { preferred: { sure: 8_000 }, over: gamble },
    ];
    expect(ask({ answers }).options).toHaveLength(2);
  });

  it("names the field of a bad problem", () => {
    expect(() => ask({ length: -1 })).toThrow("length");
    expect(() => ask({ constraints: { min: 0.5 } })).toThrow("150%");
  });
});

describe("on odd markets", () => {
  const random = seededRandom(3);
  const chances = MARKET.returns.map(() => random.uniform() ** 2);

  it.each([
    ["one asset", { market: { assets: ["Only"], returns: [[-0.1], [0.2]] } }],
    ["one scenario", { market: { assets: ["A", "B"], returns: [[0.02, 0.05]] } }],
    ["constant returns", { market: { assets: ["A", "B"], returns: Array(5).fill([0.02, 0.05]) } }],
    ["weights that are all fixed", { constraints: { min: [0.5, 0.3, 0.2] } }],
  ])("asks nothing with %s", (_, changes) => {
    expect(ask(changes)).toEqual({ done: true });
  });

  it.each([
    ["no cash", { market: syntheticMarket(seededRandom(1), 4, 60) }],
    ["tight constraints", { constraints: { min: [0.3, 0.2, 0.1], max: [0.4, 0.5, 0.5] } }],
    ["a huge amount", { amount: 1e10 }],
    [
      "unequal probabilities",
      { market: { ...MARKET, probabilities: chances.map((chance) => chance / total(chances)) } },
    ],
  ])("comes within 10 bp of the client's best with %s", (_, changes) => {
    const { answers, regret } = survey(exponential(3), changes);
    expect(answers.length).toBeGreaterThan(0);
    expect(regret()).toBeLessThan(10e-4);
  });

  it("asks in whole money about an amount of 100, and loses less than one of it", () => {
    expect(survey(exponential(3), { amount: 100 }).regret() * 100).toBeLessThan(1);
  });

  it("copes with a total loss and a 27-fold gain", () => {
    const returns = [-1, -0.3, 0.1, 0.4, 26].map((r) => [r, 0.03]);
    const { weights } = survey(exponential(3), { market: { assets: ["Wild", "Cash"], returns } });
    expect(weights[0]).toBeGreaterThan(0);
    expect(weights[0]).toBeLessThan(0.3);
  });
});
