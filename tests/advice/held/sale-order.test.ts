import { tradeList } from "@/lib/advice/held/trades";
import { SCENARIOS } from "../../support/worked-market";
import { holding } from "./support";

test("a fund with no known cost is sold last, even after one that is nearly all gain", () => {
  const holdings = [
    holding("VTI", 50_000, "Stocks"),
    holding("VOO", 50_000, "Stocks", { costBasis: 500 }),
  ];
  // Stocks go from 100,000 to 40,000. All 50,000 of VOO goes first, and then 10,000 of VTI.
  const list = tradeList(holdings, {
    scenarioSet: SCENARIOS,
    weights: [0.4, 0.6],
    amount: 100_000,
    findings: {},
  });
  expect(list.trades.slice(0, 2)).toMatchObject([
    { symbol: "VOO", change: -50_000, gain: 49_500 },
    { symbol: "VTI", change: -10_000, gain: null },
  ]);
  expect(list.soldWithoutCost).toBe(10_000);
});
