import { listed } from "@/lib/format/lists";
import type { AmbiguousFileError, Source } from "../files/source";
import { fieldOf } from "../files/vocabulary";
import { fold } from "../files/words";
import type { Frequency } from "@/lib/market/history";
import { median, variance } from "@/lib/market/statistics";
import { quoted } from "@/lib/market/wording";
import { PERIODS_A_YEAR } from "./frequency";
import type { Series } from "./series";
import {
  changes,
  isNoisy,
  largest,
  looksLikeFactors,
  looksLikeReturns,
  saysPercent,
  typicalSize,
} from "./series-statistics";
import { TO_DECIMAL } from "./unit";

export type Kind = "prices" | "returns";

const YIELD_WORDS =
  /(?<!high |hi )\byields?\b|\b(interest|rates?|ytm|zins\w*|umlaufrendite|taux|tasa|tasso|rentownosc|libor|euribor|sofr|fedfunds|dgs\d+\w*|gs\d+|dtb\d|tb\dms|tnx|irx|fvx|tyx)\b|^\d+ (mo|yr)$/;
const NOT_YIELD_WORDS = /\b(exchange|fx|floating|fund|etf)\b/;
/** Few yields in percent have been higher, and few prices stay lower for long. */
const HIGHEST_YIELD = 25;
/** A year's return that nothing earns steadily. */
const HIGHEST_STEADY_RETURN = 0.3;
const CUMULATIVE_WORDS =
  /\b(cumul\w*|cum ?ret\w*|kumul\w*|acumul\w*|since (inception|start|launch))\b/;

function looksLikeYields(series: Series, fileName: string): boolean {
  if (series.values.some((value) => Math.abs(value) > HIGHEST_YIELD) && !series.hasPercentSigns)
    return false;
  const names = [series.name, ...series.column.headers, fileName].map(fold);
  const isNamed = names.some((name) => YIELD_WORDS.test(name) && !NOT_YIELD_WORDS.test(name));
  return (
    isNamed ||
    saysPercent(series) ||
    series.values.filter((value) => value <= 0).length > Math.max(2, series.values.length / 50)
  );
}

function ask(source: Source, doubt: string): AmbiguousFileError {
  return source.question("kind", `${doubt} What does the file hold?`, [
    ["prices", "Prices or index levels"],
    ["returns", "The return of each period"],
    ["cumulative", "The return since the start"],
    ["yields", "Yields or interest rates"],
    ["exchange-rates", "Exchange rates, to convert other files"],
  ]);
}

function leaveOut(source: Source, all: Series[], odd: Series[], why: string): Series[] {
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
    if (all.every((series) => isNoisy(series) && typicalSize(series) < 50)) {
      throw ask(source, `${name} moves like returns, but is never negative.`);
    }
    const low = all.filter((series) => !yields.includes(series) && largest(series) < HIGHEST_YIELD);
    if (low.filter((series) => typicalSize(series) < 10).length === all.length - yields.length)
      throw ask(
        source,
        `${quoted(low[0].name)} is low enough to be yields or the returns on cash, and no header says that it is prices.`,
      );
    if (low.length > 0)
      source.warn(
        `the values of ${listed(low.map((series) => quoted(series.name)))} were read as prices, but are low enough to be yields.`,
      );
  }
  return leaveOut(source, all, yields, "yields or rates, not prices");
}

/** A yearly rate or a running total passes for a return, but is too steady for its size. */
export function withoutRates(source: Source, decimal: Series[], frequency: Frequency): Series[] {
  if (source.overrides.kind) return decimal;
  const rates = decimal.filter(
    (series) =>
      series.values.length >= 6 &&
      typicalSize(series) * PERIODS_A_YEAR[frequency] > HIGHEST_STEADY_RETURN &&
      median(changes(series).map(Math.abs)) < 0.2 * typicalSize(series) &&
      variance(changes(series)) <= variance(series.values),
  );
  if (rates.length === decimal.length)
    throw ask(source, `${quoted(rates[0].name)} is too steady to be each period's return.`);
  return leaveOut(source, decimal, rates, "yearly rates or running totals, not returns");
}

function fromCumulative(source: Source, series: Series): Series {
  const unit = saysPercent(series) ? "percent" : source.overrides.unit;
  if (unit === undefined) {
    const last = series.values[series.values.length - 1];
    throw source.question("unit", `What does ${last} mean, as a return since the start?`, [
      ["decimal", `${Number((last * 100).toPrecision(10))}%`],
      ["percent", `${last}%`],
      ["factor", `1 grew to ${last}`],
    ]);
  }
  return { ...series, values: series.values.map((value) => 1 + TO_DECIMAL[unit](value)) };
}

/** Whether the file holds prices or returns, and the series that do. */
export function settleKind(source: Source, all: Series[]): { kind: Kind; series: Series[] } {
  const { kind, unit } = source.overrides;
  if (kind === "yields") {
    throw source.error(
      "yields do not say what an investor earned, since bond prices fall as yields rise. Upload a bond fund's prices or a total return index, or enter a short rate as the cash rate.",
    );
  }
  if (kind === "exchange-rates") return { kind: "prices", series: all };
  if (kind === "cumulative")
    return { kind: "prices", series: all.map((series) => fromCumulative(source, series)) };
  if (kind ?? unit) return { kind: kind ?? "returns", series: all };
  const isCumulative = ({ column }: Series): boolean => CUMULATIVE_WORDS.test(fold(column.title));
  if (all.every((series) => isCumulative(series) && (saysPercent(series) || series.values[0] < 50)))
    throw ask(source, `${quoted(all[0].name)} is headed as a running total.`);

  const { field } = all[0].column;
  const isHeadedPrice =
    field === "adjusted" || field === "close" || field === "price" || field === "otherPrice";
  const isHeadedReturn = field === "return" || field === "totalReturn" || field === "change";
  const isLevel = (series: Series): boolean =>
    !looksLikeReturns(series) && !isNoisy(series) && typicalSize(series) > 20;
  const returns = all.filter(looksLikeReturns);
  if (isHeadedPrice || (returns.length === 0 && (!isHeadedReturn || all.every(isLevel)))) {
    return {
      kind: "prices",
      series: checkLevels(source, all, isHeadedPrice || field === "totalReturn"),
    };
  }
  // Beside returns, a small and steady series is the return on cash. A large one is a level.
  const largestReturn = returns.reduce((most, series) => Math.max(most, typicalSize(series)), 0);
  const isSigned = returns.every(({ hasPercentSigns }) => hasPercentSigns);
  const levels = all.filter(
    (series) =>
      returns.length > 0 &&
      !returns.includes(series) &&
      !isNoisy(series) &&
      typicalSize(series) >
        (isSigned && !series.hasPercentSigns ? 0.25 : Math.max(0.25, 5 * largestReturn)),
  );
  // "Return" beside "Oak", or "1M" and "1Y" beside "NAV", only describe the price.
  const describesPrices =
    levels.length > 0 &&
    (returns.every(({ name }) => fieldOf(name)) ||
      levels.every(({ name }) => fieldOf(name) === "close"));
  if (describesPrices || levels.length > all.length / 2) {
    return {
      kind: "prices",
      series: checkLevels(
        source,
        leaveOut(source, all, returns, "returns among prices"),
        describesPrices && levels.every(({ name }) => fieldOf(name)),
      ),
    };
  }
  return { kind: "returns", series: leaveOut(source, all, levels, "levels among returns") };
}
