import { LIMITS } from "@/lib/tasks/limits";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { times } from "../robust/support";

const market = {
  assets: ["Stocks", "Bonds", "Cash"],
  returns: [
    [-0.2, -0.02, -0.01],
    [0.4, 0.08, 0.03],
  ],
};
const answer = (preferred) => ({ answers: [{ preferred, over: { sure: 0 } }] });

function expectRefusal(fields, code, words) {
  expect(() => solveProblem({ task: "robust", amount: 1000, market, ...fields })).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
}

describe.each(["fast", "paper"])("constraints that conflict, in the %s form", (formulation) => {
  test.each([
    [{ min: [0.5, 0.4, 0.25] }, "the minimums add up to 115%"],
    [{ max: 0.3 }, "the maximums add up to only 90%"],
    [
      { min: [0, 0.5, 0], max: [1, 0.4, 1] },
      "the minimum for Bonds, 50%, is above its maximum, 40%",
    ],
    [
      {
        min: [0, 0, 0.3],
        groups: [
          { assets: ["Bonds"], max: 0.9 },
          { name: "Growth", assets: ["Stocks", "Bonds"], min: 0.8 },
        ],
      },
      'when the group "Growth" must be at least 80% and the share in Cash must be at least 30%.',
    ],
    [
      { groups: [{ assets: ["Stocks", "Cash"], min: 0.6, max: 0.5 }] },
      "the group of Stocks and Cash must be at least 60% and the group of Stocks and Cash must be at most 50%",
    ],
    [
      { max: [0.5, 1, 1], minMeanReturn: 0.07 },
      "the mean return must be at least 7%, but the highest within reach is 6.5%",
    ],
    [
      { maxTailLoss: { level: 0.5, loss: 0.005 } },
      "the average loss in the worst 50% of scenarios must be at most 0.5%, but the least within reach is 1%",
    ],
    [
      { minMeanReturn: 0.03, maxTailLoss: { level: 0.5, loss: 0.015 } },
      "the least within reach with a mean return of at least 3% is 2%",
    ],
  ])("%j", (constraints, words) => {
    expectRefusal({ constraints, formulation }, "infeasible", words);
  });
});

test.each([
  [{ task: "best" }, "task: must be one of robust, question"],
  [{ amount: 0 }, "amount: must be at least 0.01"],
  [{ amount: "1000" }, "amount: Invalid input: expected number"],
  [{ constraint: {} }, 'Unrecognized key: "constraint"'],
  [{ market: { ...market, returns: [] } }, "market.returns: needs at least one scenario"],
  [{ market: { ...market, returns: [[0, 0]] } }, "market.returns[0]: has 2 returns for 3 assets"],
  [{ market: { ...market, returns: [[0, null, 0]] } }, "market.returns[0][1]: must be a number"],
  [{ market: { ...market, returns: [0.1, 0.2] } }, "market.returns[0]: must be a list"],
  [{ market: { ...market, returns: [[-20, 0, 0]] } }, "-20 is a loss of more than 100%"],
  [{ market: { ...market, assets: ["A", "B", "A"] } }, '"A" appears twice'],
  [{ market: { ...market, probabilities: [0.5, 0.4] } }, "must add up to 1, not 0.9"],
  [{ market: { ...market, probabilities: [1] } }, "has 1 entries for 2 scenarios"],
  [{ constraints: { max: [1, 1] } }, "constraints.max: has 2 entries for 3 assets"],
  [{ constraints: { max: 80 } }, "shares are decimal (0.8 is 80%)"],
  [{ constraints: { groups: [{ assets: ["Gold"] }] } }, '"Gold" is not in the market'],
  [{ weights: [0.5, 0.5] }, "weights: has 2 entries for 3 assets"],
  [{ weights: [0.5, 0.5, 0.5] }, "weights: must add up to 1, not 1.5"],
  [answer({ sure: 1, outcomes: [1] }), "answers[0].preferred: a payoff is either"],
  [answer({ outcomes: [1, 2], probabilities: [1.5, -0.5] }), "a probability cannot be negative"],
  [
    { ...answer({ outcomes: [1, 2, 3] }), axioms: { lawInvariant: false } },
    "one outcome for each of the 2 scenarios, not 3",
  ],
  [{ ...answer({}), axioms: { lawInvariant: false } }, "a payoff is either"],
])("names the fault in %j", (fields, words) => {
  expectRefusal(fields, "invalid_input", words);
});

function comparisons(count, outcomes) {
  const gamble = { outcomes: new Array(outcomes) };
  return { answers: new Array(count).fill({ preferred: gamble, over: gamble }) };
}

test.each([
  ["1,001 assets", { market: { assets: times(LIMITS.assets + 1, String) } }],
  ["20,001 scenarios", { market: { returns: times(LIMITS.scenarios + 1, () => []) } }],
  ["10,001,000 returns", { market: { returns: new Array(10_001).fill(new Array(1000)) } }],
  ["20,001 scenarios", { market: { probabilities: new Array(LIMITS.scenarios + 1) } }],
  ["1,001 weights", { weights: new Array(LIMITS.assets + 1) }],
  ["1,001 bounds", { constraints: { max: new Array(LIMITS.assets + 1) } }],
  ["1,001 assets in one group", { constraints: { groups: [{ assets: new Array(1001) }] } }],
  ["201 groups", { constraints: { groups: new Array(LIMITS.groups + 1) } }],
  ["501 answers", { answers: new Array(LIMITS.answers + 1) }],
  ["20,001 outcomes in one payoff", answer({ outcomes: new Array(LIMITS.outcomes + 1) })],
  ["520,000 outcomes in its answers", comparisons(13, LIMITS.outcomes)],
  ["16,000,000 pairings", comparisons(LIMITS.answers, 16)],
  [
    'coefficients in the "paper" formulation',
    { ...answer({ outcomes: times(500, Number) }), formulation: "paper" },
  ],
])("refuses %s", (words, fields) => {
  expectRefusal(fields, "too_large", words);
});
