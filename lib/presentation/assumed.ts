import { count, month, percent, withDecimalMark } from "@/lib/locale/formats";
import type { CorrelationChange } from "@/lib/market/assumptions/repair";
import { compoundOf, meanOf } from "@/lib/market/assumptions/table";
import type { AssumedMarket } from "@/lib/market/assumptions/assumed-market";
import type { Assumed } from "@/lib/market/assumptions/worksheet";
import type { MarketSettings } from "@/lib/market/settings";

const MOST_CHANGES_NAMED = 5;

export const TAKES_NO_FILES =
  "This market comes from assumptions, so it takes no files. Add the files as a market of their own.";

/** With the sentence that a version keeps about where it comes from. */
export function sourced(market: AssumedMarket): AssumedMarket & { source: string } {
  const { source, asOf } = market.history.assumptions;
  return { ...market, source: `Assumptions of ${month(asOf)}: ${source.replace(/\.$/, "")}.` };
}

/** How the scenarios are made, a sentence each. */
export function describeGenerated({ cash, withinClass }: MarketSettings): string[] {
  return [
    "The scenarios are simulated to have the assumed returns, swings and correlations. They are not years that happened.",
    ...(withinClass
      ? ["Limits within each class keep the money spread among similar investments."]
      : []),
    ...(cash ? [`Cash is assumed to earn ${percent(cash.rate, 2)} a year.`] : []),
  ];
}

export function outdatedWarning(asOf: string): string {
  return `These assumptions date from ${month(asOf)}, over a year ago. Forecasts move with prices and interest rates, so bring them up to date before you advise on them.`;
}

export interface AssumedRow {
  name: string;
  compound: number;
  mean: number;
  volatility: number;
  /** With each of the rows, in their order. */
  correlations: number[];
}

/** The assets in use, under the names that clients see. */
export function assumedRows({ assumptions, settings }: Assumed): AssumedRow[] {
  const places = settings.assets.map(({ column }) =>
    assumptions.assets.findIndex(({ name }) => name === column),
  );
  return places.map((place, i) => {
    const asset = assumptions.assets[place];
    return {
      name: settings.assets[i].name,
      compound: compoundOf(assumptions, asset),
      mean: meanOf(assumptions, asset),
      volatility: asset.volatility,
      correlations: places.map((other) => assumptions.correlations[place][other]),
    };
  });
}

/** The largest changes, a line each, and then how small the rest are. */
export function describeRepair(changes: CorrelationChange[]): string[] {
  const rest = changes.slice(MOST_CHANGES_NAMED);
  return [
    ...changes
      .slice(0, MOST_CHANGES_NAMED)
      .map(({ assets, from, to }) => `${assets.join(" with ")}: from ${from} to ${to}.`),
    ...rest
      .slice(0, 1)
      .map(
        ({ from, to }) =>
          `${count(rest.length, "other correlation")}: by ${Math.abs(to - from).toFixed(3)} or less.`,
      ),
  ];
}

/** ".85" or "−.05", so that a dozen fit across a page. */
export function correlationText(value: number): string {
  return withDecimalMark(
    value
      .toFixed(2)
      .replace(/^(-?)0/, "$1")
      .replace("-", "−"),
  );
}
