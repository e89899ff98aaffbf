import { recommendWithin } from "@/lib/advice/recommend-within";
import { AMOUNT, person, SCENARIOS } from "../support/worked-market";

test("a risk level that the bounds put out of reach gives the safest mix that they allow", () => {
  // Stocks swing by 28.9% a year, so the floor of 30% is 8.7%, or level 43. Level 10 cannot be met.
  const { weights, findings } = recommendWithin({
    market: SCENARIOS.market,
    constraints: { min: [0.3, 0] },
    amount: AMOUNT,
    people: [person()],
    terms: [],
    horizonMonths: 12,
    maxLevel: 10,
  });
  // Left free, this client would hold only stocks.
  expect(weights).toEqual([expect.closeTo(0.3, 5), expect.closeTo(0.7, 5)]);
  expect(findings.dates).toEqual({ maxLevel: 10, binds: true });
});
