import { builtInHistory, builtInSettings } from "@/lib/market/built-in";
import { buildScenarios, worstStretches } from "@/lib/market/scenarios";
import { defaultSettings, plainSettings, marketSettingsSchema } from "@/lib/market/settings";
import { meanReturns } from "@/lib/portfolio/market";
import { near } from "../reading/support";

const iso = (time) => new Date(time).toISOString().slice(0, 10);

function steady(frequency, length, value = 0.01) {
  const months = { monthly: 1, annual: 12 }[frequency];
  const date = (i) =>
    months
      ? Date.UTC(2000, (i + 1) * months, 0)
      : Date.UTC(2000, 0, 1 + i * (frequency === "daily" ? 1 : 7));
  return {
    assets: ["Oak"],
    frequency,
    dates: Array.from({ length }, (_, i) => iso(date(i))),
    returns: Array.from({ length }, () => [value]),
  };
}

function build(history, months = 12, asset = {}, rest = {}) {
  const settings = plainSettings(history);
  return buildScenarios(
    history,
    { ...settings, assets: settings.assets.map((one) => ({ ...one, ...asset })), ...rest },
    months,
  );
}

describe("the built-in market", () => {
  const history = builtInHistory();
  const scenarios = build(history);
  const year = (start) =>
    scenarios.market.returns[scenarios.periods.findIndex(({ from }) => from === `${start}-01-01`)];

  test("matches the record", () => {
    expect([history.dates[0], history.dates.at(-1)]).toEqual(["1926-01-31", "2023-03-31"]);
    expect(year(2008)[0]).toBeCloseTo(-0.392, 3);
    expect(year(2022)[1]).toBeCloseTo(-0.15, 3);
    expect(scenarios.assets.map(({ assetClass }) => assetClass)).toEqual([
      "stocks",
      "bonds",
      "cash",
    ]);
    expect(scenarios.warnings).toEqual([]);
  });

  test("has separate crashes as its worst stretches", () => {
    const stretches = worstStretches(scenarios);
    expect(stretches.map(({ from }) => from.slice(0, 4))).toEqual(["1931", "2008", "1937"]);
    // Dated figures are what happened, whatever the expected returns.
    expect(worstStretches(buildScenarios(history, builtInSettings(), 12))).toEqual(stretches);
  });

  test("shifts a mean exactly, and never past a total loss", () => {
    const { market } = build(history, 60, { expectedReturn: -0.2 });
    expect(meanReturns(market)[0]).toBeCloseTo(0.8 ** 5 - 1, 12);
    expect(Math.min(...market.returns.flat())).toBeGreaterThan(-1);
  });
});

test("scenarios overlap, and compound returns, fees and cash over the horizon", () => {
  const { market, periods } = build(steady("monthly", 50), 6, { fee: 0.01, name: "Fund" });
  expect(market.assets).toEqual(["Fund", "Cash"]);
  expect(market.returns).toEqual(
    near(Array(45).fill([1.01 ** 6 * 0.99 ** 0.5 - 1, 1.035 ** 0.5 - 1])),
  );
  expect(periods[1]).toEqual({ from: "2000-02-01", to: "2000-07-31" });
});

test("dates and bounds come from the settings", () => {
  const classBounds = [
    { assetClass: "stocks", min: 0.1, max: 0.5 },
    { assetClass: "bonds", min: 0, max: 0.2 },
  ];
  const { constraints, periods } = build(
    steady("monthly", 60),
    12,
    { assetClass: "stocks", max: 0.7 },
    { from: "2001-01-01", to: "2002-12-31", classBounds },
  );
  expect([periods[0].from, periods.at(-1).to]).toEqual(["2001-01-01", "2002-12-31"]);
  expect(constraints).toEqual({
    min: [0, 0],
    max: [0.7, 1],
    groups: [{ name: "Stocks", assets: ["Oak"], min: 0.1, max: 0.5 }],
  });
  expect(() => build(steady("monthly", 60), 12, {}, { classBounds })).toThrow(
    /"Stocks" has a minimum but no asset/,
  );
});

test("no scenario spans a gap", () => {
  const whole = steady("monthly", 60);
  const { periods, warnings } = build({
    ...whole,
    dates: whole.dates.toSpliced(29, 1),
    returns: whole.returns.slice(1),
  });
  expect(periods).toHaveLength(18 + 18);
  expect(periods.filter(({ from, to }) => from <= "2002-07-31" && to >= "2002-06-01")).toEqual([]);
  expect(warnings.join()).toContain("2002-05-31 to 2002-07-31");
});

test.each([
  ["daily", 15_000, [365, 366]],
  ["weekly", 3_000, [52]],
])("%s data gives a bounded number of whole years", (frequency, length, lengths) => {
  const { market } = build(steady(frequency, length, 0.001));
  expect(market.returns.length).toBeGreaterThan(600);
  expect(market.returns.length).toBeLessThanOrEqual(1_200);
  const rows = market.returns.map(([value]) => Math.round(Math.log1p(value) / Math.log1p(0.001)));
  expect([...new Set(rows)].sort()).toEqual(lengths);
});

test("a short, calm history gets both warnings", () => {
  expect(build(steady("monthly", 48)).warnings).toEqual([
    expect.stringContaining("only 4 separate"),
    expect.stringContaining("no bad market"),
  ]);
});

test.each([
  [steady("daily", 19), 12, {}, "history_too_short", /19 daily returns .* at least 2 years/],
  [steady("monthly", 100), 60, {}, "history_too_short", /at least 10 years/],
  [steady("monthly", 100), 12, { from: "2030-01-01" }, "history_too_short", /0 monthly returns/],
  [steady("annual", 50), 6, {}, "invalid_input", /multiple of 12 months/],
])("refusal %#", (history, months, rest, code, message) => {
  expect(() => build(history, months, {}, rest)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test("settings refuse a name twice, and default settings are always valid", () => {
  const settings = builtInSettings();
  settings.assets[0].name = "cash";
  expect(marketSettingsSchema.safeParse(settings).error.issues[0].message).toMatch(/Two assets/);
  const long = "x".repeat(200);
  expect(
    marketSettingsSchema.safeParse(defaultSettings({ assets: ["Cash", `${long}1`, `${long}2`] }))
      .error,
  ).toBeUndefined();
});
