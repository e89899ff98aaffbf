import { marketFrom, withSettings } from "@/lib/market/assumptions/assumed-market";
import {
  conflictOf,
  entryFault,
  fromTriangle,
  holdTogether,
} from "@/lib/market/assumptions/correlations";
import { crisesOf } from "@/lib/market/assumptions/crises";
import { repairCorrelations } from "@/lib/market/assumptions/repair";
import { STANDARD_WORKSHEET } from "@/lib/market/assumptions/standard-table";
import { isOutdated } from "@/lib/market/assumptions/table";
import { buildScenarios } from "@/lib/market/scenarios";
import { variance } from "@/lib/market/statistics";
import { total } from "@/lib/risk/vector";
import { seededRandom } from "@/scripts/support/random";

const row = (name, assetClass, yearly, volatility) => ({
  name,
  assetClass,
  return: yearly,
  volatility,
});
const OWN = {
  source: "Our committee",
  asOf: "2026-10-01",
  currency: "GBP",
  basis: "mean",
  cashRate: 0.03,
  assets: [
    row("UK shares", "stocks", 0.08, 0.165),
    row("Gilts", "bonds", 0.04, 0.055),
    row("Loans", "bonds", 0.06, 0.095),
  ],
  correlations: fromTriangle([[], [0.1], [0.7, 0.2]]),
};
const assumed = ({ history, settings }) => ({ assumptions: history.assumptions, settings });

function moments({ history, settings }, months, i) {
  const column = buildScenarios(history, settings, months).market.returns.map((each) => each[i]);
  return { mean: total(column) / column.length, swing: Math.sqrt(variance(column)) };
}

test("means are kept as given, and compound returns are raised to means", () => {
  expect(moments(marketFrom(OWN), 12, 0).mean).toBeCloseTo(0.08, 8);
  expect(moments(marketFrom({ ...OWN, basis: "compound" }), 12, 0).mean).toBeCloseTo(0.0923, 4);
});

test("a firm's own assets take the crises of their kind, and say whose", () => {
  const { crises, standIns } = crisesOf(assumed(marketFrom(OWN)));
  expect(standIns.map(({ like }) => like)).toEqual([
    "US large companies",
    "US bonds",
    "High-yield bonds",
  ]);
  expect(crises[1].returns).toEqual([-0.51, 0.06, -0.27, 0.02].map((r) => expect.closeTo(r, 9)));
});

test("a change keeps fees and bounds, and is not credited to the source alone", () => {
  const before = assumed(marketFrom(STANDARD_WORKSHEET));
  Object.assign(before.settings.assets[0], { fee: 0.002, max: 0.4 });
  expect(marketFrom(STANDARD_WORKSHEET, before).history.assumptions).toEqual(before.assumptions);

  const assets = STANDARD_WORKSHEET.assets.with(0, {
    ...STANDARD_WORKSHEET.assets[0],
    return: 0.05,
  });
  const { history, settings } = marketFrom({ ...STANDARD_WORKSHEET, assets }, before);
  expect(settings.assets[0]).toMatchObject({ fee: 0.002, max: 0.4 });
  expect(history.assumptions.source).toMatch(/with the firm's changes$/);

  before.settings.assets[0].expectedReturn = 0.07;
  const changed = withSettings(before);
  expect(changed.settings.assets[0].expectedReturn).toBeCloseTo(0.07, 10);
  expect(changed.history.assumptions.assets[0].return).toBeCloseTo(0.0575, 4);
});

test("Ballast's figures cannot be called another currency's", () => {
  expect(() => marketFrom({ ...STANDARD_WORKSHEET, currency: "EUR" })).toThrow("are in USD");
});

test("bad correlations are refused with their cause", () => {
  const correlations = fromTriangle([[], [0.9], [0.9, -0.5]]);
  expect(() => marketFrom({ ...OWN, correlations })).toThrow(
    "Gilts with Loans must be between 0.62 and 1, and it is -0.5",
  );
  const faultOf = (rows) => entryFault({ ...OWN, correlations: rows });
  expect(faultOf(OWN.correlations.with(0, [1, 0.2, 0.7]))).toContain("as both 0.2 and 0.1");
  expect(faultOf(fromTriangle([[], [3], [0, 0]]))).toContain("between −1 and 1");
  expect(faultOf([[1]])).toContain("each of the 3 assets");
});

test("a large table that rounding has broken is repaired a little, and swings as it says", () => {
  const random = seededRandom(5);
  const loadings = Array.from({ length: 60 }, () => {
    const raw = Array.from({ length: 12 }, (_, k) => random.normal() + (k === 0 ? 3 : 0));
    return raw.map((value) => value / Math.hypot(...raw));
  });
  const table = {
    ...OWN,
    assets: loadings.map((_, i) => row(`Asset ${i}`, i < 40 ? "stocks" : "bonds", 0.06, 0.15)),
    correlations: loadings.map((a) =>
      loadings.map((b) => Number(total(a.map((v, k) => v * b[k])).toFixed(2))),
    ),
  };
  expect(conflictOf(table)).toContain("cannot all hold");
  const { correlations, changes } = repairCorrelations(table);
  expect(holdTogether(correlations)).toBe(true);
  expect(Math.abs(changes[0].to - changes[0].from)).toBeLessThan(0.025);

  const market = marketFrom({ ...table, correlations });
  expect(moments(market, 12, 59).swing).toBeCloseTo(0.15, 3);
  expect(moments(market, 6, 59).swing).toBeCloseTo(0.15 / Math.SQRT2, 1);
});

test("assumptions are outdated from the day after their anniversary", () => {
  expect(isOutdated("2026-12-01", "2027-12-01")).toBe(false);
  expect(isOutdated("2026-12-01", "2027-12-02")).toBe(true);
});
