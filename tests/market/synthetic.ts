import { FIRST_EXPECTED_RETURNS, plainSettings } from "@/lib/market/settings";
import { seededRandom } from "@/scripts/support/random";

/**
 * Invented monthly returns. Each asset is `[mean, beta, own swing]`, a year: bills' rate, its mean
 * over that, its share of one common factor that swings by 15%, and noise of its own.
 */
export function invent(assets, years = 24, seed = 7) {
  const random = seededRandom(seed);
  const months = [...Array(12 * years).keys()];
  return {
    assets: Object.keys(assets),
    frequency: "monthly",
    dates: months.map((k) => new Date(Date.UTC(2000, k + 1, 0)).toISOString().slice(0, 10)),
    returns: months.map((k) => {
      const [bills, factor] = [0.02 + 0.018 * Math.sin(k / 30), 0.15 * random.normal()];
      return Object.values(assets).map(
        ([mean, beta, own]) =>
          (bills + mean) / 12 + (beta * factor + own * random.normal()) / Math.sqrt(12),
      );
    }),
  };
}

/** Gold and property were lucky, and broad stocks were not. */
export const FUNDS = {
  "US stocks": [0.02, 1, 0.03],
  "US small": [0.07, 1.2, 0.07],
  "Developed ex-US": [0.01, 1, 0.07],
  Emerging: [0.06, 1.2, 0.12],
  REITs: [0.13, 0.8, 0.13],
  Bonds: [0.02, 0.03, 0.04],
  "Short Treasuries": [0.01, 0, 0.02],
  "T-bills": [0, 0, 0],
  Gold: [0.16, 0.05, 0.15],
};

export const only = (...names) => Object.fromEntries(names.map((name) => [name, FUNDS[name]]));
export const unnamed = (assets) =>
  Object.fromEntries(Object.values(assets).map((each, i) => [`X${i}`, each]));

/** The settings that 0.2.0 gave a new market. */
export function firstDefaults(history) {
  const plain = plainSettings(history);
  const has = (wanted) => plain.assets.some(({ assetClass }) => assetClass === wanted);
  return {
    ...plain,
    assets: plain.assets.map((asset) =>
      /small|emerging/i.test(asset.name) ? { ...asset, weightInClass: 0.25 } : asset,
    ),
    classBounds: Object.entries({ property: 0.15, commodities: 0.1 })
      .filter(([assetClass]) => has(assetClass))
      .map(([assetClass, max]) => ({ assetClass, min: 0, max })),
    expectedReturns: structuredClone(FIRST_EXPECTED_RETURNS),
    withinClass: { min: 0.75, max: 1.5 },
  };
}
