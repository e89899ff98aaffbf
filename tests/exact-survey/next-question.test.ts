import { nextQuestion } from "@/lib/exact-survey/next-question";
import { countAsked, surveyProgress } from "@/lib/elicitation/progress";
import { standingAnswers } from "@/lib/exact-survey/standing-answers";
import { calibrate } from "@/lib/robust/calibrate";
import { AMOUNT, coinFlip, entropic, finish, MARKET, stateOf, took } from "./support";

const state = stateOf();
const history = finish(state, entropic(4));
const withPurpose = (steps, purpose) => steps.filter((step) => step.question.purpose === purpose);

function inconsistencyOf(steps) {
  const answers = standingAnswers(steps, MARKET).map(({ answer }) => answer);
  return calibrate({ amount: AMOUNT, axioms: state.plan.axioms, answers }).inconsistency;
}

describe("a consistent client", () => {
  it("gets at most twelve comparisons and one repeat, and nothing is asked again", () => {
    expect(countAsked(history)).toBeGreaterThan(6);
    expect(countAsked(history)).toBeLessThanOrEqual(12);
    expect(history).toHaveLength(countAsked(history) + 1);
  });

  it("sees the repeated comparison with its sides swapped, some questions later", () => {
    const [repeat] = withPurpose(history, "repeat");
    const { about, options } = repeat.question;
    expect(options).toEqual(history[about].question.options.toReversed());
    expect(history.indexOf(repeat) - about).toBeGreaterThanOrEqual(3);
  });

  it("gets the same questions from a plan that was stored as JSON", () => {
    const plan = JSON.parse(JSON.stringify(state.plan));
    expect(finish({ ...state, plan }, entropic(4))).toEqual(history);
  });

  it("finds the right answer on either side", () => {
    expect(new Set(history.map(({ choice }) => choice))).toEqual(new Set(["first", "second"]));
  });

  it("sees a progress bar that never goes back", () => {
    history.forEach((_, answered) => {
      expect(surveyProgress(history.slice(0, answered), 12)).toEqual({ answered, total: 13 });
    });
  });

  it("gets no repeat in a survey of three", () => {
    const short = finish({ ...state, length: 3 }, entropic(4));
    expect(short.length).toBeGreaterThan(0);
    expect(short).toHaveLength(countAsked(short));
  });
});

describe("not sure", () => {
  it("records no preference, uses up a question, and never brings the comparison back", () => {
    const steps = [];
    for (let question; (question = nextQuestion({ ...state, history: steps }));) {
      steps.push({ question, choice: "unsure" });
    }
    const shown = steps.map(({ question }) => question.options.map((o) => JSON.stringify(o)));
    expect(steps.length).toBeGreaterThan(3);
    expect(steps.length).toBeLessThanOrEqual(12);
    expect(new Set(shown.map((pair) => pair.sort().join())).size).toBe(steps.length);
    expect(standingAnswers(steps, MARKET)).toEqual([]);
  });
});

describe("a client who contradicts themselves", () => {
  const gamble = coinFlip(-10_000, 40_000);
  // The third answer clashes with both of the others, which agree with each other.
  const clashing = [
    took(gamble, { sure: 9_000 }),
    took(gamble, { sure: 8_000 }),
    took({ sure: 2_000 }, gamble),
  ];
  const ended = { ...state, length: 3, history: clashing };

  it("is asked again the fewest answers that conflict", () => {
    const { options } = clashing[2].question;
    expect(nextQuestion(ended)).toEqual({ purpose: "revisit", about: 2, options });
  });

  it("has the new answer replace the old one", () => {
    const mended = [...clashing, { question: nextQuestion(ended), choice: "second" }];
    expect(inconsistencyOf(clashing)).toBeCloseTo(3_500, 3);
    expect(inconsistencyOf(mended)).toBe(0);
    expect(nextQuestion({ ...ended, history: mended })).toBeNull();
  });

  it("is not pressed twice on an answer that they hold to, which then goes to ε", () => {
    const held = [...clashing, { question: nextQuestion(ended), choice: "first" }];
    expect(nextQuestion({ ...ended, history: held })).toBeNull();
    expect(inconsistencyOf(held)).toBeCloseTo(3_500, 3);
  });

  it("is not asked about what the advisor entered", () => {
    const entered = clashing.with(2, took({ sure: 2_000 }, gamble, { purpose: "advisor" }));
    expect(nextQuestion({ ...ended, length: 2, history: entered })).toBeNull();
  });

  it("is asked a third time when the repeat disagrees", () => {
    const at = history.findIndex(({ question }) => question.purpose === "repeat");
    const { question, choice } = history[at];
    const flipped = { question, choice: choice === "first" ? "second" : "first" };
    const steps = finish({ ...state, history: [...history.slice(0, at), flipped] }, entropic(4));
    const revisits = withPurpose(steps, "revisit").map((step) => step.question.about);
    expect(revisits).toEqual([question.about]);
  });

  it.each([true, false])("reaches the end when always taking one side (first: %s)", (first) => {
    const steps = finish(state, () => first);
    expect(countAsked(steps)).toBeLessThanOrEqual(12);
    expect(withPurpose(steps, "revisit").length).toBeGreaterThan(0);
    expect(withPurpose(steps, "revisit").length).toBeLessThanOrEqual(3);
  });
});

it("refuses a plan from another version", () => {
  const plan = { ...state.plan, version: 0 };
  expect(() => nextQuestion({ ...state, plan })).toThrow("another version");
});
