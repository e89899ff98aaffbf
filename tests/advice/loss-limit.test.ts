import { flagsFor } from "@/lib/advice/flags";
import { recommend } from "@/lib/advice/recommend";
import { advisorNotes } from "@/lib/presentation/advisor-notes";
import { caveatsOf } from "@/lib/presentation/reasons";
import { resultView } from "@/lib/presentation/result";
import { AMOUNT, person, recommended, SCENARIOS } from "../support/worked-market";

// A share w of stocks loses 30.5% · w − 2.5% in a bad year. These clients would like w = 1.
const caveats = (recommendation) => caveatsOf(resultView(recommendation, "one")).join(" ");

test.each([
  [0.3, 1, "free"],
  [0.1, 12.5 / 30.5, "binds"],
  [0, 2.5 / 30.5, "binds"],
])("a bearable loss of %d gives %d in stocks", (bearableLoss, stocks, capacity) => {
  const recommendation = recommended([person({ bearableLoss })]);
  expect(recommendation.weights[0]).toBeCloseTo(stocks, 6);
  expect(recommendation.findings.capacity).toBe(capacity);
  expect(flagsFor(recommendation)).toEqual(stocks < 0.25 ? ["too_cautious"] : []);
  expect(/held back/.test(resultView(recommendation, "one").why.at(-1))).toBe(capacity === "binds");
});

test("a limit that no mix can reach gives the nearest mix, and both client and advisor are told", () => {
  // At least 60% in stocks loses at least 15.8%, which is $31,600.
  const recommendation = recommended([person({ bearableLoss: 0.15 })], {
    constraints: { min: [0.6, 0] },
  });
  const { weights, findings } = recommendation;
  expect(weights[0]).toBeCloseTo(0.6, 6);
  expect(findings.capacity).toBe("unreachable");
  expect(flagsFor(recommendation)).toEqual(["capacity"]);
  expect(caveats(recommendation)).toContain("No mix on offer keeps a bad year within");
  expect(advisorNotes(findings.people[0], recommendation)).toEqual([
    expect.objectContaining({ caution: true, text: expect.stringContaining("loses $31,600") }),
  ]);
});

test.each([1, 2])(
  "the safest mix for %d is rid of its sliver, and the limit gives way for it",
  (n) => {
    const people = ["one", "two"].map((sessionId) => person({ sessionId, bearableLoss: 0.15 }));
    // The least loss has 0.5% in cash, which must go, since cash is capped below the minimum.
    const { weights, findings } = recommend({
      market: SCENARIOS.market,
      constraints: { max: [1, 0.005] },
      amount: AMOUNT,
      from: "survey",
      people: people.slice(0, n),
      terms: [],
      minPosition: 0.01,
    });
    expect(weights).toEqual([1, 0]);
    expect(findings.capacity).toBe("unreachable");
    expect(findings.constraints.maxTailLoss.loss).toBeCloseTo(0.28, 6);
  },
);

test("a couple is held to the smaller of their two limits", () => {
  const couple = [person({ bearableLoss: 0.2 }), person({ sessionId: "two", bearableLoss: 0.1 })];
  expect(recommended(couple).weights[0]).toBeCloseTo(12.5 / 30.5, 5);
});

test.each([
  // 40% loses 9.7%, and 42% loses 10.31%.
  [0.4, false],
  [0.42, true],
])("an override with %d in stocks exceeds a limit of 10 in 100: %s", (stocks, exceeds) => {
  const override = recommended([person({ bearableLoss: 0.1 })], { weights: [stocks, 1 - stocks] });
  expect(/loses more than/.test(caveats(override))).toBe(exceeds);
});

test.each([
  // 65% loses 17.3%, and 75% loses 20.4%.
  ["under_3_years", 0.4, []],
  ["under_3_years", 0.42, ["short_horizon"]],
  ["3_to_5_years", 0.65, []],
  ["3_to_5_years", 0.75, ["short_horizon"]],
  ["5_to_10_years", 1, []],
])("money needed %s, with %d in stocks, raises %j", (neededIn, stocks, flags) => {
  expect(flagsFor(recommended([person({ neededIn })], { weights: [stocks, 1 - stocks] }))).toEqual(
    flags,
  );
});
