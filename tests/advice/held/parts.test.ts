import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { countPosition } from "@/lib/advice/held/count";
import { heldEntrant } from "@/lib/advice/held/entrant";
import { keptIn, withKept } from "@/lib/advice/held/kept";
import { partsOf, shareIn, wholly } from "@/lib/advice/held/parts";
import { heldRisk, modelHoldings } from "@/lib/advice/held/standing";
import { tradeList } from "@/lib/advice/held/trades";
import { drift } from "@/lib/advice/holdings";
import { outlook } from "@/lib/advice/outlook";
import { standardMarket } from "@/lib/market/assumptions/standard-market";
import { buildScenarios } from "@/lib/market/scenarios";
import { heldRiskNotes } from "@/lib/presentation/held-risk";
import { total } from "@/lib/risk/vector";

const { history, settings } = standardMarket();
const SET = { ...buildScenarios(history, settings, 12), horizonMonths: 12 };
const { assets } = SET.market;

function held(symbol, value, { description = "", choice = undefined, ...more } = {}) {
  const counted = countPosition({ symbol, description }, choice, SET.assets);
  return { symbol, description, value, costBasis: null, keptShare: 0, ...counted, ...more };
}
const riskOf = (holdings) => heldRisk(modelHoldings(holdings, SET), SET);
const mixOf = (shares) => assets.map((asset) => shares[asset] ?? 0);
const target = (weights, amount) => ({
  scenarioSet: SET,
  weights,
  amount,
  currency: "USD",
  findings: {},
});
const changes = (holdings, shares) => {
  const amount = total(holdings.map(({ value }) => value));
  const { trades } = tradeList(holdings, target(mixOf(shares), amount), { smallestTrade: 0 });
  return Object.fromEntries(trades.map(({ symbol, change }) => [symbol, change]));
};

test("a fund of several assets has the figures of that mix, and no drift from it", () => {
  const fund = held("VTTVX", 100_000);
  const weights = assets.map((asset) => shareIn(fund.parts, asset));
  const risk = riskOf([fund]);
  expect(risk.classes).toEqual([
    { assetClass: "stocks", share: expect.closeTo(0.47, 9) },
    { assetClass: "bonds", share: expect.closeTo(0.53, 9) },
  ]);
  expect(risk.bad).toBeCloseTo(outlook(SET.market, weights, 100_000).bad, 6);
  expect(heldRiskNotes(risk)).toEqual([]);
  expect(drift([fund], { assets, weights })).toBeCloseTo(0, 9);
  expect(heldEntrant(modelHoldings([fund], SET), SET, {}).weights).toEqual(
    weights.map((each) => expect.closeTo(each, 9)),
  );
  expect(changes([fund], Object.fromEntries(fund.parts.map((p) => [p.asset, p.share])))).toEqual({
    VTTVX: 0,
  });
});

test("the firm's choice comes first, until the market loses its asset", () => {
  const chose = (parts) => held("VTI", 1, { choice: { parts, kind: null } });
  expect(chose(wholly("Gold"))).toMatchObject({ asset: "Gold", basis: "firm" });
  expect(chose([])).toMatchObject({ parts: [], basis: "firm" });
  expect(chose(wholly("Gone"))).toMatchObject({ asset: "US large companies", basis: "table" });
});

test("a suggestion and a narrow fund are told of, and the narrow one stands in for no asset", () => {
  const holdings = [held("ABCDX", 25, { description: "Acme Small Cap Value" }), held("XLK", 75)];
  expect(heldRiskNotes(riskOf(holdings))).toEqual([
    "ABCDX (25%) is counted by what its name suggests, which is not yet confirmed.",
    "XLK (75%) covers a narrow part of its market, and can fall further than these figures show.",
  ]);
  expect(changes(holdings, { "US large companies": 0.75, "US small companies": 0.25 })).toEqual({
    XLK: -75,
    "US large companies": 75,
    ABCDX: 0,
  });
});

test("a balanced fund stays as far as the mix has room for all its parts", () => {
  // It is 40% bonds, so 20,000 of bonds leave room for 50,000 of it: 25,800 large and 4,200 small.
  const mix = { "US large companies": 0.7, "US small companies": 0.1, "US bonds": 0.2 };
  expect(changes([held("VBIAX", 100_000)], mix)).toEqual({
    VBIAX: expect.closeTo(-50_000, -1),
    "US large companies": expect.closeTo(44_200, -1),
    "US small companies": expect.closeTo(5800, -1),
  });
});

test("a fund for which the mix has next to no room is sold whole", () => {
  const mix = { "US large companies": 0.999, "US small companies": 0.001 };
  expect(changes([held("VTI", 100_000)], mix).VTI).toBe(-100_000);
});

test("whatever funds are held, the trades add up and lead to the mix", () => {
  const generator = xoroshiro128plus(19);
  const upTo = (most) => uniformInt(generator, 0, most);
  const symbols = ["VTI", "VT", "VOO", "BND", "VTTVX", "ABALX", "LQD", "GLD", "SPAXX", "ACME"];
  for (let round = 0; round < 200; round++) {
    const holdings = symbols.map((symbol) =>
      held(symbol, upTo(1) * upTo(90_000), { costBasis: upTo(90_000) }),
    );
    const amount = 1 + total(holdings.map(({ value }) => value));
    const raw = assets.map((_, i) => (upTo(5) ? upTo(20) : 0) + Number(i === 0));
    const weights = raw.map((each) => each / total(raw));
    const { trades, newMoney } = tradeList(holdings, target(weights, amount), { smallestTrade: 0 });
    expect(newMoney).toBe(1);
    expect(Math.min(...trades.map(({ held, change }) => held + change))).toBeGreaterThanOrEqual(0);
    assets.forEach((asset, i) => {
      const after = trades.map((each) => (each.held + each.change) * shareIn(partsOf(each), asset));
      expect(Math.abs(total(after) - weights[i] * amount)).toBeLessThan(10);
    });
  }
});

test("a kept balanced fund has its mix's returns, and each part counts against its own ceilings", () => {
  const stocks = ["US large companies", "US small companies"];
  const set = { ...SET, constraints: { groups: [{ assets: stocks, max: 0.5 }] } };
  const fund = held("VBIAX", 50, { keptShare: 1 });
  const around = withKept(set, keptIn([fund], set, 100));
  expect(around.constraints.groups).toEqual([{ assets: stocks, max: expect.closeTo(0.2, 9) }]);
  expect(around.assets.at(-1).assetClass).toBe("other");
  const [row] = around.market.returns;
  expect(row.at(-1)).toBeCloseTo(
    total(assets.map((asset, i) => row[i] * shareIn(fund.parts, asset))),
    12,
  );
});
