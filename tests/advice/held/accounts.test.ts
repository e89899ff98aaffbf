import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { countPosition } from "@/lib/advice/held/count";
import { keptIn, withKept } from "@/lib/advice/held/kept";
import { checkOrders } from "@/lib/advice/held/orders";
import { partsOf, shareIn } from "@/lib/advice/held/parts";
import { tradeProblem } from "@/lib/advice/held/trade-problem";
import { tradeList } from "@/lib/advice/held/trades";
import { standardMarket } from "@/lib/market/assumptions/standard-market";
import { buildScenarios } from "@/lib/market/scenarios";
import { total } from "@/lib/risk/vector";

const { history, settings } = standardMarket();
const SET = { ...buildScenarios(history, settings, 12), horizonMonths: 12 };
const [STOCKS, BONDS] = ["US large companies", "US bonds"];

/** Each row is a symbol, its value and its cost. */
const account = (id, type, ...rows) => ({
  id,
  title: id,
  number: null,
  type,
  positions: rows.map(([symbol, value, costBasis = null]) => ({ symbol, value, costBasis })),
});

function holdingsOf(accounts, keeps = {}) {
  const all = accounts.flatMap(({ positions }) => positions);
  return [...new Set(all.map(({ symbol }) => symbol))].map((symbol) => {
    const value = total(all.map((each) => (each.symbol === symbol ? each.value : 0)));
    const position = { symbol, description: "", value, costBasis: null };
    const counted = countPosition(position, undefined, SET.assets, 2026);
    return { ...position, ...counted, keptShare: keeps[symbol] ?? 0 };
  });
}

/** `mix` shares out the money that is not kept. */
function targetOf(holdings, mix, extra = 0) {
  const amount = total(holdings.map(({ value }) => value)) + extra;
  const kept = keptIn(holdings, SET, amount);
  const rest = Math.max(0, 1 - total(kept.map(({ weight }) => weight)));
  const weights = SET.market.assets.map((asset) => rest * (mix[asset] ?? 0));
  return {
    scenarioSet: withKept(SET, kept),
    weights: [...weights, ...kept.map(({ weight }) => weight)],
    amount,
    currency: "USD",
    findings: {},
  };
}

function listFor(accounts, mix, { keeps, extra, ...terms } = {}) {
  const holdings = holdingsOf(accounts, keeps);
  return tradeList(holdings, targetOf(holdings, mix, extra), { accounts, ...terms });
}

const made = ({ trades }) =>
  trades.filter(({ change }) => change).map((t) => [t.custodyAccountId, t.symbol, t.change]);
const flows = ({ custodyAccounts }) => custodyAccounts.map(({ newMoney }) => newMoney);

const COUPLE = [
  account("IRA", "taxDeferred", ["VOO", 700_000, 100_000]),
  account("Roth", "taxFree", ["BND", 200_000, 150_000]),
  account("Joint", "taxable", ["ACME", 300_000, 60_000], ["VOO", 200_000, 100_000]),
];

test("a kept stock counts against the whole, and the untaxed accounts do the trading", () => {
  // 1,100,000 is not kept: 550,000 of each. The joint account has 200,000 of the stocks, and the Roth takes 200,000.
  const list = listFor(COUPLE, { [STOCKS]: 0.5, [BONDS]: 0.5 }, { keeps: { ACME: 1 } });
  expect(made(list)).toEqual([
    ["IRA", "VOO", -550_000],
    ["IRA", "BND", 550_000],
    ["Roth", "BND", -200_000],
    ["Roth", "VOO", 200_000],
  ]);
  expect(list).toMatchObject({ gain: 0, soldWithoutCost: 0, newMoney: 0 });
  expect(list.trades.map(({ gain }) => gain)).not.toContainEqual(expect.any(Number));
});

test("the least gain comes before the best place for stocks", () => {
  // 280,000 of stocks. The joint account's 200,000 stay, though the Roth would suit them.
  const list = listFor(COUPLE, { [STOCKS]: 0.2, [BONDS]: 0.8 });
  expect(made(list).slice(2)).toEqual([
    ["Roth", "BND", -80_000],
    ["Roth", "VOO", 80_000],
    ["Joint", "ACME", -300_000],
    ["Joint", "BND", 300_000],
  ]);
  expect(list.gain).toBe(240_000);
});

test.each([[["taxable", "taxDeferred"]], [["taxDeferred", "taxable"]]])(
  "where nothing else decides among %j, real estate goes where its income is not taxed",
  (types) => {
    const accounts = types.map((type) => account(type, type, ["Cash", 1000]));
    const list = listFor(accounts, { [STOCKS]: 0.5, "Real estate funds": 0.5 });
    expect(made(list)).toContainEqual(["taxDeferred", "Real estate funds", 1000]);
  },
);

test("a model's own funds are bought once each, where they suit", () => {
  const accounts = ["taxDeferred", "taxFree"].map((type) => account(type, type, ["Cash", 1000]));
  const holdings = holdingsOf(accounts);
  const funds = Object.entries({ IVV: STOCKS, AGG: BONDS }).map(([symbol, asset]) => ({
    symbol,
    name: "",
    weight: 0.5,
    parts: [{ asset, share: 1 }],
  }));
  const mix = targetOf(holdings, { [STOCKS]: 0.5, [BONDS]: 0.5 });
  const list = tradeList(holdings, { ...mix, findings: { model: { funds } } }, { accounts });
  expect(made(list).filter(([, , change]) => change > 0)).toEqual([
    ["taxDeferred", "AGG", 1000],
    ["taxFree", "IVV", 1000],
  ]);
});

test("of a stock that is kept in part, the untaxed shares are the ones sold", () => {
  const accounts = ["taxable", "taxFree"].map((type) => account(type, type, ["ACME", 50_000, 5]));
  expect(made(listFor(accounts, { [BONDS]: 1 }, { keeps: { ACME: 0.6 } }))).toEqual([
    ["taxFree", "ACME", -40_000],
    ["taxFree", BONDS, 40_000],
  ]);
});

test("a cap says what it leaves unsold, and the other accounts make up for it", () => {
  const mix = { [STOCKS]: 0.5, [BONDS]: 0.5 };
  const list = listFor(COUPLE, mix, { gainsCap: 40_000 });
  // Four fifths of ACME is gain, so 50,000 can go. The 250,000 that stay are stocks too.
  expect(list.gain).toBe(40_000);
  expect(list.undone).toMatchObject({
    unsold: [{ symbol: "ACME", amount: 250_000 }],
    gain: 240_000,
  });
  expect(list.undone.level).toBeGreaterThan(list.undone.mixLevel);
  const bonds = list.trades.filter(({ symbol }) => symbol === "BND");
  expect(total(bonds.map(({ held, change }) => held + change))).toBe(700_000);
  expect(listFor(COUPLE, mix, { gainsCap: 240_000 }).undone).toBeUndefined();
});

test("a loss makes room under the cap, an unknown cost counts as all gain, and no loser is churned", () => {
  const rows = [
    ["ACME", 50_000],
    ["ZZZ", 10_000, 14_000],
    ["BND", 40_000, 60_000],
  ];
  expect(
    made(listFor([account("A", "taxable", ...rows)], { [BONDS]: 1 }, { gainsCap: 1000 })),
  ).toEqual([
    ["A", "ZZZ", -10_000],
    ["A", "ACME", -5000],
    ["A", "BND", 15_000],
  ]);
});

test("new money goes to the taxable account, and money is taken out in the usual order", () => {
  const mix = { [STOCKS]: 0.5, [BONDS]: 0.5 };
  expect(flows(listFor(COUPLE, mix, { extra: 50_000 }))).toEqual([0, 0, 50_000]);
  const less = { extra: -250_000, keeps: { ACME: 1 } };
  expect(flows(listFor(COUPLE, mix, less))).toEqual([-50_000, 0, -200_000]);
});

test("a debt that its account cannot settle is not paid from another", () => {
  const accounts = [account("A", "taxable", ["ACME", 90_000], ["Cash", -30_000]), COUPLE[1]];
  const list = listFor(accounts, { [BONDS]: 1 }, { keeps: { ACME: 1 } });
  expect(made(list).filter(([id]) => id === "A")).toEqual([]);
  expect(flows(list)).toEqual([0, 0]);
});

test.each([
  [[-700_001, 0], "sell more than is held"],
  [[-1000, 1000], "move money between accounts"],
  [[0, 0], "miss the mix"],
])("changes of %j are refused, since they %s", (changes, fault) => {
  const accounts = COUPLE.slice(0, 2);
  const holdings = holdingsOf(accounts);
  const problem = tradeProblem(holdings, accounts, targetOf(holdings, { [BONDS]: 1 }));
  const orders = problem.lots.map((lot, l) => ({ ...lot, change: changes[l] }));
  expect(() => checkOrders(problem, { orders, dropped: [] }, true)).toThrow(fault);
});

test("whatever the accounts hold, each adds up, the mix is reached, and a cap holds", () => {
  const generator = xoroshiro128plus(22);
  const upTo = (most) => uniformInt(generator, 0, most);
  const symbols = ["VTI", "VT", "VOO", "BND", "VTTVX", "GLD", "SPAXX", "ACME", "ZZZ"];
  for (let round = 0; round < 60; round++) {
    const size = 10 ** (3 + upTo(5));
    const accounts = Array.from({ length: 1 + upTo(3) }, (_, a) => {
      const rows = symbols.map((each) => [each, 1 + upTo(size), upTo(6) ? upTo(size) : null]);
      const type = [null, "taxable", "taxDeferred", "taxFree"][upTo(3)];
      return account(`A${a}`, type, ...rows.filter((_, k) => k === 2 || upTo(1)));
    });
    const raw = SET.market.assets.map((_, i) => upTo(1) * upTo(20) + Number(i === 0));
    const mix = Object.fromEntries(SET.market.assets.map((each, i) => [each, raw[i] / total(raw)]));
    const extra = upTo(1) * upTo(size);
    const exact = listFor(accounts, mix, { extra, smallestTrade: 0 });
    const amount = total(exact.trades.map(({ held }) => held)) + extra;
    expect(flows(exact).filter(Boolean)).toEqual(extra ? [extra] : []);
    const bought = exact.trades.filter(({ held }) => held === 0).length;
    expect(bought).toBeLessThanOrEqual(raw.filter(Boolean).length + 2 * accounts.length);
    for (const asset of ["US bonds", "Gold", "Cash"]) {
      const after = exact.trades.map((t) => (t.held + t.change) * shareIn(partsOf(t), asset));
      expect(Math.abs(total(after) - mix[asset] * amount)).toBeLessThan(10);
    }

    const gainsCap = upTo(1) * upTo(size / 2);
    const capped = listFor(accounts, mix, { gainsCap, keeps: { ACME: upTo(2) / 2 } });
    expect(flows(capped)).toEqual(accounts.map(() => 0));
    expect(capped.gain + capped.soldWithoutCost).toBeLessThanOrEqual(gainsCap);
    for (const { change } of capped.trades)
      expect(change === 0 || Math.abs(change) >= capped.smallestTrade).toBe(true);
  }
});
