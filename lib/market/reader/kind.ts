import { total } from "@/lib/risk/vector";
import type { Source } from "../files/source";
import { fold } from "../files/words";
import { median, variance } from "../statistics";
import { listed, quoted } from "../wording";
import type { Series } from "./series";

export type Kind = "prices" | "returns";

const YIELD_WORDS =
  /(?<!high |hi )\byields?\b|\b(interest|rates?|ytm|zins\w*|umlaufrendite|taux|tasa|tasso|rentownosc|libor|euribor|sofr|fedfunds|dgs\d+\w*|gs\d+|dtb\d|tb\dms|tnx|irx|fvx|tyx)\b|^\d+ (mo|yr)$/;
const NOT_YIELD_WORDS = /\b(exchange|fx|floating|fund|etf)\b/;
/** Few yields in percent have been higher, and few prices stay lower for long. */
const HIGHEST_YIELD = 25;

export function typicalSize({ values }: Series): number {
  const sizes = values.map(Math.abs);
  return median(sizes) || total(sizes) / sizes.length;
}

function largest({ values }: Series): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

function changes({ values }: Series): number[] {
  return values.slice(1).map((value, i) => value - values[i]);
}

/** A return differs from the last by about its own size. A price or a yield stays near the last. */
export function isJumpy(series: Series): boolean {
  return median(changes(series).map(Math.abs)) > 0.4 * typicalSize(series);
}

function looksLikeReturns(series: Series): boolean {
  const negatives = series.values.filter((value) => value < 0).length;
  const signChanges = series.values.filter((value, i) => value * series.values[i - 1] < 0).length;
  if (negatives > 1 && signChanges > series.values.length / 4) return true;
  return isJumpy(series) && (negatives > 0 || series.hasPercentSigns || largest(series) < 1);
}

/** 1.02, 0.99, 1.01: around 1, with no memory of the value before. */
export function looksLikeFactors(series: Series): boolean {
  const { values } = series;
  return (
    values.length >= 8 &&
    values.every((value) => value > 0) &&
    Math.abs(median(values) - 1) < 0.2 &&
    variance(changes(series)) > variance(values)
  );
}

export function saysPercent({ hasPercentSigns, column }: Series): boolean {
  return (
    hasPercentSigns ||
    column.headers.some((header) => /(?<![\d\s])\s*%|^%|\b(percent|pct|prozent)\b/i.test(header))
  );
}

function looksLikeYields(series: Series, fileName: string): boolean {
  if (largest(series) > HIGHEST_YIELD && !series.hasPercentSigns) return false;
  const names = [series.name, ...series.column.headers, fileName].map(fold);
  const isNamed = names.some((name) => YIELD_WORDS.test(name) && !NOT_YIELD_WORDS.test(name));
  return (
    isNamed ||
    saysPercent(series) ||
    series.values.filter((value) => value <= 0).length > Math.max(2, series.values.length / 50)
  );
}

function ask(source: Source, doubt: string): Error {
  return source.question("kind", `${doubt} What does the file hold?`, [
    ["prices", "Prices or index levels"],
    ["returns", "The return of each period"],
    ["yields", "Yields or interest rates"],
  ]);
}

function without(source: Source, all: Series[], odd: Series[], why: string): Series[] {
  if (odd.length === 0) return all;
  const names = listed(odd.map(({ name }) => quoted(name)));
  source.drop(names, why);
  source.warn(
    `left out ${names}, as the values are ${why}. To keep them, say what the file holds.`,
  );
  return all.filter((series) => !odd.includes(series));
}

function checkLevels(source: Source, all: Series[], isHeadedPrice: boolean): Series[] {
  const yields = all.filter((series) =>
    looksLikeYields(series, all.length === 1 ? source.name.replace(/^.*[/\\]/, "") : ""),
  );
  const name = quoted(all[0].name);
  if (yields.length === all.length)
    throw ask(source, `${name} looks like yields or rates, not prices.`);
  if (!isHeadedPrice) {
    if (all.every(looksLikeFactors))
      throw ask(source, `${name} stays near 1, like returns written as 1.05 for 5%.`);
    if (all.every((series) => isJumpy(series) && typicalSize(series) < 50)) {
      throw ask(source, `${name} moves like returns, but is never negative.`);
    }
    const low = all.filter((series) => largest(series) < HIGHEST_YIELD && typicalSize(series) < 10);
    if (low.length === all.length)
      throw ask(
        source,
        `${name} is low enough to be yields or the returns on cash, and no header says that it is prices.`,
      );
  }
  return without(source, all, yields, "yields or rates, not prices");
}

/** Whether the file holds prices or returns, and the series that do. */
export function settleKind(source: Source, all: Series[]): { kind: Kind; series: Series[] } {
  const { kind, unit } = source.overrides;
  if (kind === "yields") {
    throw source.error(
      "yields do not say what an investor earned, since bond prices fall as yields rise. Upload a bond fund's prices or a total return index, or enter a short rate as the cash rate.",
    );
  }
  if (kind ?? unit) return { kind: kind ?? "returns", series: all };

  const { field } = all[0].column;
  const isHeadedPrice =
    field === "adjusted" || field === "close" || field === "price" || field === "otherPrice";
  const isHeadedReturn = field === "return" || field === "totalReturn" || field === "change";
  const isLevel = (series: Series): boolean =>
    !looksLikeReturns(series) && !isJumpy(series) && typicalSize(series) > 20;
  const returns = all.filter(looksLikeReturns);
  if (isHeadedPrice || (returns.length === 0 && (!isHeadedReturn || all.every(isLevel)))) {
    return {
      kind: "prices",
      series: checkLevels(source, all, isHeadedPrice || field === "totalReturn"),
    };
  }
  // Beside returns, a small and steady series is the return on cash. A large one is a level.
  const largestReturn = returns.reduce((most, series) => Math.max(most, typicalSize(series)), 0);
  const levels = all.filter(
    (series) =>
      returns.length > 0 &&
      !returns.includes(series) &&
      !isJumpy(series) &&
      typicalSize(series) > Math.max(1, 5 * largestReturn),
  );
  if (levels.length > all.length / 2) {
    return {
      kind: "prices",
      series: checkLevels(source, without(source, all, returns, "returns among prices"), false),
    };
  }
  return { kind: "returns", series: without(source, all, levels, "levels among returns") };
}
