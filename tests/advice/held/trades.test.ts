import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { keptIn, withKept } from "@/lib/advice/held/kept";
import { tradeList } from "@/lib/advice/held/trades";
import { drift } from "@/lib/advice/holdings";
import { describeChange, tradeListNotes } from "@/lib/presentation/trades";
import { total } from "@/lib/risk/vector";
import { SCENARIOS } from "../../support/worked-market";
import { holding } from "./support";

const HOLDINGS = [
  holding("VTI", 30_000, "Stocks", { costBasis: 10_000 }),
  holding("VOO", 20_000, "Stocks", { costBasis: 25_000 }),
  holding("ACME", 40_000, "Stocks", { costBasis: 4000 }),
  holding("ZZZ", 5000),
  holding("Cash", 5000, "Cash"),
];
const target = (weights, amount = 100_000, scenarioSet = SCENARIOS) => ({
  scenarioSet,
  weights,
  amount,
  currency: "USD",
  findings: {},
});
const rows = ({ trades }) =>
  trades.map((each) => [each.symbol, describeChange(each, "USD"), each.gain]);

test("companies and unmapped holdings go, and then the fund with the least gain", () => {
  const list = tradeList(HOLDINGS, target([0.24, 0.76]));
  expect(rows(list)).toEqual([
    ["ACME", "Sell all $40,000", 36_000],
    ["VOO", "Sell all $20,000", -5000],
    ["VTI", "Sell $6,000", 4000], // Two thirds of it is gain.
    ["ZZZ", "Sell all $5,000", null],
    ["Cash", "Add $71,000", null],
  ]);
  expect(tradeListNotes(list, "USD")).toEqual([
    "If they are taxed, the sales whose cost is known would realize a gain of $35,000, before any tax. For another $5,000 of sales, no cost is recorded.",
  ]);
  expect(drift(HOLDINGS, { assets: ["Stocks", "Cash"], weights: [0.24, 0.76] })).toBeCloseTo(
    0.71,
    12,
  );
});

test("unmapped cash counts as cash, but no more of it is bought", () => {
  const bill = holding("912796", 1000, "", { description: "Treasury bill" });
  expect(rows(tradeList([bill], target([0, 1], 3000)))).toEqual([
    ["Cash", "Add $2,000", null],
    ["912796", "No trade", null],
  ]);
});

test("one company is far from a mix that is all its index", () => {
  expect(drift([HOLDINGS[2]], { assets: ["Stocks", "Cash"], weights: [1, 0] })).toBe(1);
});

test("what is kept is not sold, even after its price has moved", () => {
  const keeping = (value) => HOLDINGS.with(2, { ...HOLDINGS[2], value, keptShare: 0.25 });
  const set = withKept(SCENARIOS, keptIn(keeping(40_000), SCENARIOS, 100_000));
  const mix = target([0.6, 0.3, 0.1], 100_000, set);
  expect(rows(tradeList(keeping(40_000), mix))).toEqual([
    ["ACME", "Sell $30,000", 27_000],
    ["ZZZ", "Sell all $5,000", null],
    ["Cash", "Add $25,000", null],
    ["VTI", "Buy $10,000", null],
    ["VOO", "No trade", null],
  ]);
  expect(tradeList(keeping(44_000), mix).trades[0]).toMatchObject({
    change: -33_000,
    isKept: true,
  });
  expect(drift(keeping(40_000), { ...set.market, weights: mix.weights })).toBeCloseTo(0.35, 12);
});

test("a trade under the smallest is left out, and the largest buy gives way", () => {
  const list = tradeList(HOLDINGS, target([0.495, 0.505]), { smallestTrade: 1000 });
  expect(rows(list).slice(2)).toEqual([
    ["Cash", "Add $45,000", null],
    ["VTI", "No trade", null],
    ["VOO", "No trade", null],
  ]);
  expect(tradeListNotes(list, "USD")).toContain("1 trade under $1,000 is left out.");
});

test.each([
  [120_000, "need $20,000 of new money"],
  [90_000, "leave $10,000 over"],
])("holdings of $100,000 for a session about %d %s", (amount, words) => {
  expect(
    tradeListNotes(tradeList(HOLDINGS, target([0.5, 0.5], amount)), "USD").join(" "),
  ).toContain(words);
});

test("whatever is held, the trades add up, none is too small, and none sells what is not there", () => {
  const generator = xoroshiro128plus(7);
  const upTo = (most) => uniformInt(generator, 0, most);
  for (let round = 0; round < 300; round++) {
    const holdings = Array.from({ length: 1 + upTo(8) }, (_, k) =>
      holding(`H${k}`, upTo(10 ** (2 + upTo(3))), ["", "Stocks", "Cash"][upTo(2)], {
        kind: ["fund", "company"][upTo(1)],
        keptShare: [0, 0, 0.5, 1][upTo(3)],
      }),
    );
    const amount = total(holdings.map(({ value }) => value));
    const kept = keptIn(holdings, SCENARIOS, amount);
    const rest = Math.max(0, 1 - total(kept.map(({ weight }) => weight)));
    const stocks = upTo(10) / 10;
    const weights = [rest * stocks, rest * (1 - stocks), ...kept.map(({ weight }) => weight)];
    const smallest = upTo(2000);
    const list = tradeList(holdings, target(weights, amount, withKept(SCENARIOS, kept)), {
      smallestTrade: smallest,
    });
    expect(list.newMoney).toBe(0);
    for (const { symbol, held, change } of list.trades) {
      const floor = kept.find((each) => each.symbol === symbol)?.amount ?? 0;
      expect(held + change).toBeGreaterThanOrEqual(floor);
      expect(change === 0 || Math.abs(change) >= smallest).toBe(true);
    }
  }
});

test("buys go to the firm's fund, and another fund of the asset stays as far as it fits", () => {
  const fund = { symbol: "ITOT", name: "Total Market" };
  const assets = SCENARIOS.assets.with(0, { ...SCENARIOS.assets[0], fund });
  const list = tradeList(HOLDINGS, target([0.8, 0.2], 100_000, { ...SCENARIOS, assets }));
  // 80,000 of stocks, less the 50,000 in VTI and VOO.
  expect(rows(list).slice(2, 4)).toEqual([
    ["ITOT", "Buy $30,000", null],
    ["Cash", "Add $15,000", null],
  ]);
  expect(list.trades[2]).toMatchObject({ description: "Total Market", asset: "Stocks" });
});

test("a model is bought as its own funds, and no other stands in for them", () => {
  const funds = [
    ["vti", 0.2, "Stocks"],
    ["ACME", 0.4, "Stocks"],
    ["NEW", 0.3, "Stocks"],
    ["Cash", 0.1, "Cash"],
  ].map(([symbol, weight, asset]) => ({ symbol, name: "", weight, parts: [{ asset, share: 1 }] }));
  const list = tradeList(HOLDINGS, { ...target([0.9, 0.1]), findings: { model: { funds } } });
  expect(Object.fromEntries(list.trades.map(({ symbol, change }) => [symbol, change]))).toEqual({
    VOO: -20_000,
    VTI: -10_000,
    ZZZ: -5000,
    NEW: 30_000,
    Cash: 5000,
    ACME: 0,
  });
  const after = [holding("ACME", 90_000, "Stocks"), holding("Cash", 10_000, "Cash")];
  const mix = { assets: ["Stocks", "Cash"], weights: [0.9, 0.1] };
  expect([drift(after, mix), drift(after, mix, funds)]).toEqual([0.9, 0]);
});
