import { keptIn, withKept } from "@/lib/advice/held/kept";
import { recommend } from "@/lib/advice/recommend";
import { AMOUNT, person, SCENARIOS } from "../../support/worked-market";
import { holding } from "./support";

/** For a client who wants all the stocks that the ceilings allow, and keeps 50,000 of 200,000. */
function mixAround(position, constraints) {
  const free = { ...SCENARIOS, constraints };
  const set = withKept(free, keptIn([{ ...position, keptShare: 1 }], free, AMOUNT));
  const input = { ...set, withoutKept: free.market, amount: AMOUNT, people: [person()], terms: [] };
  return recommend(input).weights;
}

const shares = (...weights) => weights.map((weight) => expect.closeTo(weight, 6));
const FUND = holding("VTI", 50_000, "Stocks", { kind: "fund" });
const COMPANY = holding("ACME", 50_000, "Stocks", { kind: "company" });

test("a kept fund counts against its asset's ceiling", () => {
  // Stocks may be 60%, and the fund is 25%, so 35% more is bought. The other 40% is cash.
  expect(mixAround(FUND, { max: [0.6, 1] })).toEqual(shares(0.35, 0.4, 0.25));
});

test.each([FUND, COMPANY])("a kept $kind counts against its class's ceiling", (position) => {
  // The class may be 40%, and 25% is kept, so 15% more is bought. The other 60% is cash.
  const groups = [{ assets: ["Stocks"], max: 0.4 }];
  expect(mixAround(position, { groups })).toEqual(shares(0.15, 0.6, 0.25));
});
