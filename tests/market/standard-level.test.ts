import { sampleMix } from "@/lib/advice/market-preview";
import { carriedSettings, upgradedSettings } from "@/lib/market/carried-settings";
import { modelReturns } from "@/lib/market/expected-returns";
import { summariseHistory } from "@/lib/market/history-summary";
import { periodReturns } from "@/lib/market/period-returns";
import { buildScenarios } from "@/lib/market/scenarios";
import { defaultSettings, marketSettingsSchema, plainSettings } from "@/lib/market/settings";
import { firstDefaults, FUNDS, invent, only } from "./synthetic";

const funds = invent(FUNDS);
const premiums = (history, settings = defaultSettings(history)) =>
  modelReturns(history, settings).expected.map(({ used }) => 100 * (used - 0.035));
const close = (values, digits = 1) => values.map((value) => expect.closeTo(value, digits));

test("an asset that is a standard one earns what that one does over cash, whatever its luck", () => {
  const [large, small, developed, emerging, reits, , short, bills, gold] = premiums(funds);
  // 6.5% compound at a volatility of 16.5% is a mean of 7.74%, and standard cash earns 3.3%.
  expect([large, small, developed, emerging, reits, short, bills, gold]).toEqual(
    close([4.44, 5.38, 5.16, 6.15, 4.67, 0.72, 0, 2.54]),
  );
});

test("other stocks earn by their beta, and other bonds by their swings", () => {
  const history = invent({
    "US stocks": [0, 1, 0.01],
    "Technology stocks": [0.1, 1.5, 0.01],
    "Utilities stocks": [0, 0.7, 0.01],
    "Our bonds": [0, 0, 0.055],
    "T-bills": [0, 0, 0],
  });
  const [, technology, utilities, bonds] = premiums(history);
  expect(technology / utilities).toBeCloseTo(1.5 / 0.7, 0);
  // At weights of 1, ¼ and ¼, the market's stocks have 1.55 / 1.5 of the common factor.
  expect(technology).toBeCloseTo((4.44 * 1.5) / (1.55 / 1.5), 0);
  expect(bonds).toBeCloseTo(1.64, 1);
});

test("something far calmer than its kind earns less in proportion", () => {
  const history = invent({ ...only("US stocks", "T-bills"), "Home prices": [0, 0, 0.027] });
  // A quarter of the least swing, 60% of 18%, at which it would earn all of 4.67.
  expect(premiums(history)[2]).toBeCloseTo(4.67 / 4, 0);
});

test("the reward for risk still scales every return over cash", () => {
  const settings = defaultSettings(funds);
  const expectedReturns = { ...settings.expectedReturns, rewardForRisk: 0.15 };
  expect(premiums(funds, { ...settings, expectedReturns })).toEqual(
    close(
      premiums(funds).map((premium) => premium / 2),
      2,
    ),
  );
});

test.each([
  ["the luckiest", 7],
  ["another", 11],
])("a bold mix holds stocks in about the world's proportions, in %s history", (_, seed) => {
  const history = invent(FUNDS, 24, seed);
  const { market, constraints } = buildScenarios(history, defaultSettings(history), 12);
  const [large, small, developed, emerging] = sampleMix(market, constraints, 1, 0.01);
  const american = (large + small) / (large + small + developed + emerging);
  expect(american).toBeGreaterThan(0.52);
  expect(american).toBeLessThan(0.72);
});

test("twins divide their standard asset's weight", () => {
  const { assets } = defaultSettings({ assets: ["US stocks", "S&P 500", "Developed ex-US"] });
  expect(assets.map(({ weightInClass }) => weightInClass)).toEqual([0.5, 0.5, 0.45]);
});

describe("a version from before standard returns", () => {
  const saved = firstDefaults(funds);

  test("keeps its meaning as input, with new data and in a plan", () => {
    expect(marketSettingsSchema.parse(saved)).toEqual(saved);
    const earlier = { settings: saved, summary: summariseHistory(funds, saved) };
    const carried = carriedSettings([...funds.assets, "EAFE"], earlier);
    expect({ ...carried, assets: carried.assets.slice(0, -1) }).toEqual(saved);
    expect(carried.assets.at(-1).weightInClass).toBeUndefined();
    const two = invent(only("US stocks", "Bonds"));
    expect(periodReturns(two, plainSettings(two))).toEqual(periodReturns(two, firstDefaults(two)));
  });

  test("is offered today's defaults, around the firm's own choices", () => {
    expect(upgradedSettings(saved)).toEqual(defaultSettings(funds));
    const own = structuredClone(saved);
    own.assets[2].weightInClass = 2;
    own.classBounds[0].max = 0.2;
    const { assets, classBounds } = upgradedSettings(own);
    expect(assets.slice(0, 4).map(({ weightInClass }) => weightInClass)).toEqual([
      1, 0.25, 2, 0.25,
    ]);
    expect(classBounds.map(({ max }) => max)).toEqual([0.2, 0.05]);
  });
});
