import { z } from "zod";
import { monthsBetween } from "@/lib/market/calendar";
import { isNarrow } from "@/lib/market/classes";
import { worstStretches, type Scenarios } from "@/lib/market/scenarios";
import type { AssetClass } from "@/lib/market/settings";
import { total } from "@/lib/risk/vector";
import type { Holding } from "../holdings";
import { classTold, isSteady } from "./identify";
import { amplified, average, deviation, logGrowth, withOwnRisk } from "./own-risk";
import { blendOf, partsOf, partsSchema } from "./parts";

/** The yearly volatility that one company has beyond its market's. docs/holdings.md has the evidence. */
export const COMPANY_RISK = 0.3;
/** A stand-in for stocks swings at least this much a year, even where the market has only bonds. */
const STOCK_MARKET_RISK = 0.15;
/** Beside an asset that hardly moves, a ratio of volatilities means nothing. */
const MOST_AMPLIFIED = 3;

export type Horizoned = Scenarios & { horizonMonths: number };

/** How one holding is modelled. */
export const exposureSchema = z.object({
  symbol: z.string(),
  amount: z.number(),
  asset: z.string().describe("The market's asset that it moves with, or the largest of `parts`."),
  parts: partsSchema.optional().describe("Where it counts as several assets."),
  isStandIn: z.boolean().describe("Ballast chose that asset, since the holding is not mapped."),
  isCompany: z.boolean(),
  ownRisk: z.number().describe("Its yearly volatility beyond the asset's."),
  /** Seeds its own risk. */
  draw: z.int(),
  /** In dated history its own path is unknown, so it makes the asset's moves this many times over. */
  amplitude: z.number(),
});
export type Exposure = z.output<typeof exposureSchema>;

export const columnOf = (rows: number[][], asset: number): number[] =>
  rows.map((row) => row[asset]);

function volatilities({ market, horizonMonths }: Horizoned): number[] {
  return market.assets.map(
    (_, i) => deviation(columnOf(market.returns, i).map(logGrowth)) * Math.sqrt(12 / horizonMonths),
  );
}

/** The most volatile asset of the class that the name tells, or else of stocks, or else of all. */
function standInFor(holding: Holding, { assets }: Horizoned, swings: number[]): number {
  const riskiest = assets.map((_, i) => i).sort((a, b) => swings[b] - swings[a]);
  const safest = riskiest[riskiest.length - 1];
  // A debt must not pass for a hedge.
  if (holding.value < 0) return safest;
  const told = holding.kind === "fund" ? classTold(holding) : undefined;
  const inClass = (wanted?: AssetClass): number[] =>
    riskiest.filter((i) => assets[i].assetClass === wanted);
  if (told === "cash") return inClass("cash").at(-1) ?? safest;
  // A company's own risk is added, so it goes with the first broad market, usually the home one.
  const broad = inClass("stocks")
    .filter((i) => !isNarrow(assets[i].name))
    .sort((a, b) => a - b);
  return [
    ...inClass(told),
    ...(holding.kind === "company" ? broad : []),
    ...inClass("stocks"),
    ...riskiest,
  ][0];
}

function exposureOf(
  holding: Holding,
  set: Horizoned,
  swings: number[],
): Omit<Exposure, "draw" | "amplitude"> {
  const { symbol, value, kind, parts } = holding;
  const isStandIn = parts.length === 0;
  const i = isStandIn
    ? standInFor(holding, set, swings)
    : set.market.assets.indexOf(parts[0].asset);
  const { name: asset, assetClass } = set.assets[i];
  const isDebt = isStandIn && value < 0;
  const isCompany = kind === "company" && !isDebt;
  const isRisky = !isDebt && (isCompany || !isSteady(classTold(holding)));
  const lacking =
    isStandIn && isRisky && assetClass !== classTold(holding) && assetClass !== "stocks";
  const shortfall = lacking ? Math.max(0, STOCK_MARKET_RISK ** 2 - swings[i] ** 2) : 0;
  const ownRisk = Math.sqrt(shortfall + (isCompany ? COMPANY_RISK ** 2 : 0));
  return {
    symbol,
    amount: value,
    asset,
    ...(parts.length > 1 && { parts }),
    isStandIn,
    isCompany,
    ownRisk,
  };
}

/** Every holding, largest first, with none left out. */
export function exposuresOf(holdings: Holding[], set: Horizoned): Exposure[] {
  const swings = volatilities(set);
  const all = holdings
    .toSorted((a, b) => b.value - a.value || (a.symbol < b.symbol ? -1 : 1))
    .map((holding) => exposureOf(holding, set, swings));
  // Companies' own risks partly cancel, so one amplitude serves them all: many small ones get near 1.
  const risky = all.filter(({ ownRisk }) => ownRisk > 0);
  const own = Math.hypot(...risky.map(({ amount, ownRisk }) => amount * ownRisk));
  const shared = total(
    risky.map(({ amount, asset }) => Math.abs(amount) * swings[set.market.assets.indexOf(asset)]),
  );
  const amplitude = own > 0 ? Math.min(MOST_AMPLIFIED, Math.hypot(shared, own) / shared) : 1;
  return all.map((each, draw) => ({ ...each, draw, amplitude: each.ownRisk > 0 ? amplitude : 1 }));
}

/** A holding's return in each scenario, and in each of the market's worst stretches. */
export interface Returns {
  returns: number[];
  stretches: number[];
}

export function scenarioReturns(exposures: Exposure[], set: Horizoned): Returns[] {
  const stretches = worstStretches(set);
  const worst = stretches.map(({ returns }) => returns);
  // A table's crises have lengths of their own.
  const horizons = stretches.map(({ from, to }) =>
    set.generated ? (monthsBetween(from, to) + 1) / set.horizonMonths : 1,
  );
  const { assets, returns } = set.market;
  return exposures.map((exposure) => {
    const { ownRisk, draw, amplitude } = exposure;
    const column = blendOf(returns, assets, partsOf(exposure));
    const usual = average(column.map(logGrowth));
    return {
      returns: withOwnRisk(column, ownRisk * Math.sqrt(set.horizonMonths / 12), draw),
      stretches: blendOf(worst, assets, partsOf(exposure)).map((each, k) =>
        amplified(each, usual * horizons[k], amplitude),
      ),
    };
  });
}

/** The return of all the holdings together, from each one's. Even with debts, at most all is lost. */
export function together(exposures: Exposure[], columns: number[][]): number[] {
  const whole = total(exposures.map(({ amount }) => amount));
  return columns[0].map((_, row) =>
    Math.max(-1, total(exposures.map(({ amount }, k) => amount * columns[k][row])) / whole),
  );
}
