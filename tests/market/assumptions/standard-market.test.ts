import { sampleMix } from "@/lib/advice/market-preview";
import { standardMarket } from "@/lib/market/assumptions/standard-market";
import { buildScenarios } from "@/lib/market/scenarios";
import { marketSettingsSchema } from "@/lib/market/settings";
import { slivers } from "@/lib/portfolio/min-position";
import { total } from "@/lib/risk/vector";

const { history, settings } = standardMarket();
const { market, constraints, assets } = buildScenarios(history, settings, 12);
const table = history.assumptions!;

const mean = (values: number[]) => total(values) / values.length;
const column = (i: number) => market.returns.map((row) => row[i]);
function covariance(i: number, j: number) {
  const [one, other] = [column(i), column(j)];
  return mean(one.map((value, s) => value * other[s])) - mean(one) * mean(other);
}

test("its scenarios have the table's returns, volatilities and correlations", () => {
  expect(marketSettingsSchema.safeParse(settings).success).toBe(true);
  table.assets.forEach((asset, i) => {
    const compound = Math.expm1(mean(column(i).map(Math.log1p)));
    expect(Math.abs(compound - asset.return)).toBeLessThan(0.002);
    expect(Math.sqrt(covariance(i, i))).toBeCloseTo(asset.volatility, 6);
    table.assets.forEach((other, j) => {
      const correlation = covariance(i, j) / asset.volatility / other.volatility;
      expect(correlation).toBeCloseTo(table.correlations[i][j], 3);
    });
  });
});

test("stocks earn a mean of 7% to 10%, and a bad year is about two volatilities below it", () => {
  assets.forEach(({ assetClass }, i) => {
    if (assetClass !== "stocks") return;
    const sorted = column(i).sort((a, b) => a - b);
    expect(mean(sorted)).toBeGreaterThan(0.07);
    expect(mean(sorted)).toBeLessThan(0.1);
    const bad = mean(sorted) - 1.9 * table.assets[i].volatility;
    expect(mean(sorted.slice(0, 30))).toBeLessThan(bad);
  });
});

test.each([
  [1, 0.95, 0],
  [2, 0.67, 0.23],
  [4, 0.3, 0.6],
  [6, 0.2, 0.74],
  [10, 0.12, 0.71],
])("at an aversion of %d the mix is near %d stocks and %d bonds", (aversion, stocks, bonds) => {
  const weights = sampleMix(market, constraints, aversion, 0.01);
  const held = (key: "assetClass" | "standard", ...values: string[]) =>
    total(weights.filter((_, i) => values.includes(assets[i][key] ?? "")));
  expect(Math.abs(held("assetClass", "stocks") - stocks)).toBeLessThan(0.06);
  expect(Math.abs(held("assetClass", "bonds") - bonds)).toBeLessThan(0.06);
  const american = held("standard", "usLarge", "usSmall") / held("assetClass", "stocks");
  expect(american).toBeGreaterThan(0.52);
  expect(american).toBeLessThan(0.72);
  expect(held("standard", "longTreasuries", "commodities")).toBe(0);
  expect(slivers(weights, 0.01)).toEqual([]);
});
