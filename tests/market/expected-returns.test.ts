import { carriedSettings, untoldColumns, upgradedSettings } from "@/lib/market/carried-settings";
import { classesOf } from "@/lib/market/classes";
import { modelReturns } from "@/lib/market/expected-returns";
import { summariseHistory } from "@/lib/market/history-summary";
import { readPastedReturns } from "@/lib/market/pasted-returns";
import { periodReturns } from "@/lib/market/period-returns";
import { buildScenarios } from "@/lib/market/scenarios";
import { defaultSettings, marketSettingsSchema, plainSettings } from "@/lib/market/settings";
import { meanVariancePoint } from "@/lib/portfolio/frontier";
import { meanReturns } from "@/lib/portfolio/market";
import { firstDefaults, FUNDS, invent, only, unnamed } from "./synthetic";

const funds = invent(FUNDS);
const close = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const implied = (history, settings = firstDefaults(history)) =>
  modelReturns(history, settings).expected.map((each) => each.implied);

describe("implied returns", () => {
  test.each([
    ["nine funds", FUNDS, [0.22, 0.055, 0.22, 0.055, 0.05, 0.175, 0.175, 0, 0.05]],
    ["no bills, and classes missing", only("US stocks", "Bonds"), [55 / 90, 35 / 90]],
    [
      "names that tell nothing",
      unnamed(only("US stocks", "Bonds", "T-bills")),
      [55 / 90, 35 / 90, 0],
    ],
  ])("pay for covariance with the reference mix: %s", (_, assets, reference) => {
    const history = invent(assets);
    const settings = firstDefaults(history);
    expect(modelReturns(history, settings).expected.map((each) => each.reference)).toEqual(
      close(reference),
    );

    const { market } = buildScenarios(history, settings, 12);
    const { mean, standardDeviation } = meanVariancePoint(market, [...reference, 0]);
    expect((mean - 0.035) / standardDeviation).toBeCloseTo(0.4, 8);
    const deviations = market.returns.map((row) =>
      reference.reduce((sum, w, i) => sum + w * row[i], -mean),
    );
    const byCovariance = market.assets.map((_, i) => {
      const covariance =
        deviations.reduce((sum, d, s) => sum + d * market.returns[s][i], 0) / deviations.length;
      return 0.035 + (0.4 * covariance) / standardDeviation;
    });
    expect(meanReturns(market)).toEqual(close(byCovariance, 4));
  });

  test("ignore an asset's luck", () => {
    const luckier = {
      ...funds,
      returns: funds.returns.map((row) => row.with(8, (1 + row[8]) * 1.01 - 1)),
    };
    expect(implied(luckier)).toEqual(close(implied(funds)));
  });

  test("sit on today's cash rate, whatever bills paid and whether or not cash is offered", () => {
    const { cash, ...settings } = defaultSettings(funds);
    const withoutCash = {
      ...settings,
      expectedReturns: { ...settings.expectedReturns, cashRate: 0.05 },
    };
    const bills = buildScenarios(funds, withoutCash, 12).market.returns.map((row) => row[7]);
    expect(bills).toEqual(close(bills.map(() => 0.05)));
  });

  test("give way to the firm's own, and are net of fees in the scenarios", () => {
    const settings = firstDefaults(funds);
    settings.assets[0].expectedReturn = 0.06;
    settings.assets[1].fee = 0.01;
    const [own, charged] = meanReturns(buildScenarios(funds, settings, 12).market);
    expect([own, charged]).toEqual(close([0.06, (1 + implied(funds)[1]) * 0.99 - 1]));
  });

  test("are capped where a few years make a stock look wild", () => {
    const stocks = Object.fromEntries(
      [...Array(12).keys()].map((i) => [`X${i}`, [0, i ? 1 : 3, i ? 0.1 : 0.3]]),
    );
    const premiums = (years) => implied(invent(stocks, years)).map((value) => value - 0.035);
    const ratio = ([wild, ...rest]) => (wild * 11) / rest.reduce((sum, value) => sum + value);
    expect(ratio(premiums(24))).toBeCloseTo(3, 0);
    // Twice the mean of a 3 and eleven 1s is 2.33.
    expect(ratio(premiums(6))).toBeLessThan(2.5);
  });

  test("need a reference mix that holds something", () => {
    const history = invent(only("Bonds"));
    const settings = structuredClone(defaultSettings(history));
    settings.expectedReturns.referenceMix.bonds = 0;
    expect(() => buildScenarios(history, settings, 12)).toThrow(
      /holds none of this market's classes/,
    );
  });
});

test("settings without the new fields, and those that choose history, replay it as it was", () => {
  const plain = marketSettingsSchema.parse(plainSettings(funds));
  const { market, constraints } = buildScenarios(funds, plain, 12);
  const firstYear = funds.assets.map(
    (_, i) => funds.returns.slice(0, 12).reduce((grown, row) => grown * (1 + row[i]), 1) - 1,
  );
  expect(market.returns[0]).toEqual(close([...firstYear, 0.035]));
  expect(constraints).toEqual({ min: Array(10).fill(0), max: Array(10).fill(1) });

  const expectedReturns = { ...defaultSettings(funds).expectedReturns, source: "history" };
  expect(buildScenarios(funds, { ...plain, expectedReturns }, 12).market).toEqual(market);
});

test("new data keeps an old version's meaning, and the offered defaults keep the firm's choices", () => {
  const settings = plainSettings(funds);
  Object.assign(settings.assets[8], { min: 0.2, fee: 0.004, expectedReturn: 0.03 });
  const earlier = { settings, summary: summariseHistory(funds, settings) };
  expect(carriedSettings(funds.assets, earlier)).toEqual(settings);
  expect(untoldColumns([...funds.assets, "BND", "ZZQX"], earlier)).toEqual(["ZZQX"]);

  const offered = upgradedSettings(settings);
  expect(offered.assets[8]).toMatchObject(settings.assets[8]);
  expect(offered.expectedReturns.source).toBe("implied");
  // The cap on commodities would contradict the firm's minimum.
  expect(offered.classBounds).toEqual([{ assetClass: "property", min: 0, max: 0.05 }]);
});

test("a class is told from words or a well-known ticker, but not from a company's name", () => {
  expect(classesOf(["emerging_bonds", "vti", "GLD", "T-Bills", "ZZQX"])).toEqual([
    "bonds",
    "stocks",
    "commodities",
    "cash",
    undefined,
  ]);
  const companies = ["SIMON.PROPERTY", ...Array.from({ length: 40 }, (_, i) => `CO${i}`)];
  expect(new Set(classesOf(companies))).toEqual(new Set([undefined]));
});

describe("beyond a year", () => {
  // Good and bad years take turns, so that every window of four years gains the same.
  const years = [...Array(40).keys()];
  const annual = {
    assets: ["Stocks"],
    frequency: "annual",
    dates: years.map((k) => `${1980 + k}-12-31`),
    returns: years.map((k) => [k % 2 ? -0.2 : 0.4]),
  };

  test("blocks are drawn independently, even on a version that keeps history's means", () => {
    const scenarios = buildScenarios(annual, plainSettings(annual), 48);
    const { market, periods, stretches } = scenarios;
    // Three or four bad years of four lose, which has a chance of 5 in 16.
    expect(market.returns.filter(([value]) => value < 0).length / periods.length).toBeCloseTo(
      5 / 16,
      1,
    );
    expect(meanReturns(market)).toEqual(close([1.1 ** 4 - 1, 1.035 ** 4 - 1]));
    expect(stretches.map(({ returns }) => returns[0])).toEqual(close(Array(3).fill(1.12 ** 2 - 1)));
    expect(buildScenarios(annual, plainSettings(annual), 48)).toEqual(scenarios);
  });

  test.each([18, 60])(
    "%i months keep the expected returns, and the assets move together",
    (months) => {
      const { market } = buildScenarios(funds, firstDefaults(funds), months);
      const yearly = meanReturns(market).map((mean) => (1 + mean) ** (12 / months) - 1);
      expect(yearly).toEqual(close([...implied(funds), 0.035]));
      const swing = (...weights) =>
        meanVariancePoint(
          market,
          market.assets.map((_, i) => weights[i] ?? 0),
        ).standardDeviation;
      expect(swing(0.5, 0.5) / ((swing(1) + swing(0, 1)) / 2)).toBeGreaterThan(0.95);
    },
  );
});

describe("period returns", () => {
  test("are given as they happened, and moved to the expected returns, both net of fees", () => {
    const settings = firstDefaults(funds);
    settings.assets[0].fee = 0.01;
    const { assets, dates, actual, expected } = periodReturns(funds, settings);
    expect([assets, dates]).toEqual([[...funds.assets, "Cash"], funds.dates]);
    const [stocks, ...rest] = funds.returns[5];
    expect(actual[5]).toEqual(
      close([(1 + stocks) * 0.99 ** (1 / 12) - 1, ...rest, funds.returns[5][7]]),
    );
    const blocks = dates.map((_, start) =>
      [...expected, ...expected]
        .slice(start, start + 12)
        .reduce((grown, row) => grown * (1 + row[0]), 1),
    );
    expect(blocks.reduce((sum, value) => sum + value) / blocks.length).toBeCloseTo(
      (1 + implied(funds)[0]) * 0.99,
      9,
    );
  });

  test("compound days into whole months", () => {
    const days = Array.from({ length: 800 }, (_, k) => new Date(Date.UTC(2001, 0, 20 + k)));
    const daily = {
      assets: ["Stocks"],
      frequency: "daily",
      dates: days.map((day) => day.toISOString().slice(0, 10)),
      returns: days.map(() => [0.001]),
    };
    const { dates, actual, periodsPerYear } = periodReturns(daily, plainSettings(daily));
    expect([dates[0], periodsPerYear]).toEqual(["2001-02-28", 12]);
    expect(actual[0][0]).toBeCloseTo(1.001 ** 28 - 1, 12);
  });
});

describe("pasted returns", () => {
  const names = [["S&P 500"], ["Bonds", "AGG"], ["Bonds 10"]];

  test.each([
    ["Asset\tReturn\r\ns&p 500\t6.5%\nAGG\t4\nBonds 10\t−0,5", [0.065, 0.04, -0.005]],
    ['"Bonds 10",3\nS&P 500,7\nBonds,4', [0.07, 0.04, 0.03]],
    ["0.07\n0.04\n0.035", [0.07, 0.04, 0.035]],
  ])("are read from %j", (text, values) => {
    expect(readPastedReturns(text, names)).toEqual({
      returns: new Map(values.entries()),
      skipped: [],
    });
  });

  test.each(["Bonds short 3", "S&P 500 n/a", "S&P 500,", "S&P 500", "Oil 3% (est.)", "Oil\tnone"])(
    "name the skipped line %j",
    (line) => {
      expect(readPastedReturns(`Asset Return\nBonds 4\n${line}`, names).skipped).toEqual([line]);
    },
  );

  test.each([
    ["7\n4", /each of the 3 assets, and there are 2/],
    ["Bonds\tsoon", /"Bonds" has "soon"/],
    ["Bonds\t4\t12", /not one figure/],
    ["Bonds 65", /between −50% and 50%/],
    ["Bonds 4\nAGG 5", /given twice/],
    ["", /No line/],
  ])("refuse %j", (text, message) => {
    expect(readPastedReturns(text, names).error).toMatch(message);
  });
});
