import { solveProblem } from "@/lib/tasks/solve-problem";
import { STOCKS_BONDS_CASH as market } from "../portfolio/support";
import { expectClose } from "../support/reference";

const VALID = {
  pessimistic: { market, levels: [0.2] },
  "mean-variance": { market },
  measures: { outcomes: [-1, 2], level: 0.5 },
  compromise: { amount: 1000, market, criteria: [{ name: "Ann", kind: "expected-loss" }] },
};

const solve = (task, fields) => solveProblem({ task, ...VALID[task], ...fields });
const ann = (fields) => ({ criteria: [{ ...VALID.compromise.criteria[0], ...fields }] });

test("levels without a mix count equally", () => {
  expect(solve("pessimistic", { levels: [0.2, 1] })).toEqual(
    solve("pessimistic", { levels: [0.2, 1], mix: [0.5, 0.5] }),
  );
});

test("maxRisk asks for the best mean instead", () => {
  expectClose(solve("pessimistic", { maxRisk: 0.3 }), { weights: [1, 0, 0], mean: 0.08 });
});

test.each(["pessimistic", "mean-variance"])("%s adds a frontier only when asked", (task) => {
  expect(solve(task)).not.toHaveProperty("frontier");
  expectClose(
    solve(task, { points: 4 }).frontier.map(({ mean }) => mean),
    [0.02, 0.04, 0.06, 0.08],
  );
});

test("measures compares two samples", () => {
  expect(solve("measures", { against: { outcomes: [1] } }).dominance).toEqual({
    verdict: "worse",
    order: 2,
  });
});

test.each([
  ["pessimistic", { levels: [5] }, "levels[0]: must be above 0 and at most 1"],
  ["pessimistic", { levels: [] }, "levels: needs at least one level"],
  ["pessimistic", { mix: [0.5, 0.5] }, "mix: has 2 entries for 1 levels"],
  ["pessimistic", { mix: [2] }, "mix: must add up to 1, not 2"],
  ["pessimistic", { points: 1 }, "points:"],
  ["mean-variance", { constraints: { max: [1] } }, "constraints.max: has 1 entries for 3 assets"],
  ["measures", { level: 1 }, "level: must be at least 1e-12 and below 1"],
  ["measures", { level: 1e-17 }, "level: must be at least 1e-12"],
  ["measures", { outcomes: [] }, "outcomes: needs at least one outcome"],
  [
    "measures",
    { against: { outcomes: [1, 2], probabilities: [1] } },
    "against.probabilities: has 1 entries for 2",
  ],
  ["measures", { powers: { below: 0.5, above: 1 } }, "powers.below:"],
  ["compromise", { criteria: [] }, "criteria: needs at least one criterion"],
  ["compromise", { criteria: [...ann().criteria, ...ann().criteria] }, '"Ann" appears twice'],
  ["compromise", ann({ kind: "hopeful" }), "criteria[0].kind:"],
  ["compromise", ann({ indifference: 9, veto: 5 }), "thresholds must rise"],
  ["compromise", ann({ veto: -1 }), "a threshold cannot be negative"],
  ["compromise", ann({ goal: 1e9 }), "goal: is more than 10000 times the amount"],
  ["compromise", ann({ view: { probabilities: [1] } }), "has 1 entries for 5 scenarios"],
  ["compromise", ann({ view: { worstShare: 0.6, timesAsLikely: 2 } }), "a probability above 1"],
  [
    "compromise",
    ann({ kind: "pessimistic", levels: [0.1], mix: [0.5, 0.5] }),
    "criteria[0].mix: has 2 entries",
  ],
  [
    "compromise",
    ann({
      kind: "robust",
      axioms: { lawInvariant: false },
      answers: [{ preferred: { outcomes: [1] }, over: { sure: 0 } }],
    }),
    "criteria[0].answers[0].preferred.outcomes:",
  ],
])("%s refuses %j", (task, fields, cause) => {
  expect(() => solve(task, fields)).toThrow(
    expect.objectContaining({ code: "invalid_input", message: expect.stringContaining(cause) }),
  );
});

test.each([
  ["pessimistic", { constraints: { max: 0.3 } }, "the maximums add up to only 90%"],
  ["mean-variance", { constraints: { minMeanReturn: 0.2 } }, "the highest within reach is 8%"],
  ["compromise", { constraints: { min: 0.4 } }, "the minimums add up to 120%"],
  ["compromise", ann({ goal: -500, veto: 10 }), "passes the veto of Ann"],
])("%s says why nothing meets %j", (task, fields, cause) => {
  expect(() => solve(task, fields)).toThrow(
    expect.objectContaining({ code: "infeasible", message: expect.stringContaining(cause) }),
  );
});

test("a partner's answers count against the limits", () => {
  const answers = new Array(501).fill({ preferred: { sure: 1 }, over: { sure: 0 } });
  expect(() => solve("compromise", ann({ kind: "robust", answers }))).toThrow("501 answers");
});
