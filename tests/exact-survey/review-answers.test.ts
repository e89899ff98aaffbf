import { reviewAnswers } from "@/lib/exact-survey/review-answers";
import { coinFlip, interviewOf, took } from "./support";

const review = (...history) => reviewAnswers({ ...interviewOf(), history });
const again = (step, purpose, choice) => {
  const { options } = step.question;
  const shown = purpose === "repeat" ? options.toReversed() : options;
  return { question: { purpose, options: shown, about: 0 }, choice };
};

const sensible = took(coinFlip(-10_000, 40_000), { sure: 5_000 });
// This gamble averages 10,000.
const reckless = took(coinFlip(-20_000, 40_000), { sure: 12_000 });

it("has nothing to say of sensible answers", () => {
  expect(review(sensible)).toEqual({
    repeat: "not_asked",
    conflicts: [],
    gambles: [],
    gambling: "none",
  });
});

it.each([
  ["second", "agreed"],
  ["first", "disagreed"],
  ["unsure", "unsure"],
])("reads the choice %s in the swapped repeat as %s", (choice, repeat) => {
  expect(review(sensible, again(sensible, "repeat", choice))).toMatchObject({
    repeat,
    conflicts: [],
  });
});

describe("a gamble taken over more than its average", () => {
  it("is a slip if it happens once", () => {
    expect(review(sensible, reckless)).toMatchObject({
      conflicts: [1],
      gambles: [1],
      gambling: "slip",
    });
  });

  it("is forgotten once taken back", () => {
    expect(review(reckless, again(reckless, "revisit", "second"))).toMatchObject({
      conflicts: [],
      gambling: "none",
    });
  });

  it("is a taste if the client holds to it", () => {
    expect(review(reckless, again(reckless, "revisit", "first")).gambling).toBe("taste");
  });

  it("is a taste if it happens twice", () => {
    const other = took(coinFlip(-50_000, 60_000), { sure: 8_000 });
    expect(review(reckless, other)).toMatchObject({ gambles: [0, 1], gambling: "taste" });
  });
});

it("does not call it gambling to pick a side that is never better", () => {
  expect(review(took(coinFlip(0, 5_000), { sure: 6_000 }))).toMatchObject({
    conflicts: [0],
    gambling: "none",
  });
});
