import { listed } from "@/lib/format/lists";
import type { Source } from "../files/source";
import type { Frequency } from "@/lib/market/history";
import type { Choice } from "../overrides";
import { median } from "@/lib/market/statistics";
import { quoted } from "@/lib/market/wording";
import { PERIODS_A_YEAR } from "./frequency";
import type { Series } from "./series";
import { isNoisy, looksLikeFactors, saysPercent, typicalSize } from "./series-statistics";

type Unit = Choice<"unit">;

export const TO_DECIMAL: Record<Unit, (value: number) => number> = {
  decimal: (value) => value,
  // Rounded, so that 2.89 becomes 0.0289 and not 0.028900000000000002.
  percent: (value) => Math.round(value * 1e13) / 1e15,
  factor: (value) => value - 1,
  log: Math.expm1,
};

/** Yearly swings as written. Few assets swing by more than 80% (0.8), or by less than 1.5% (1.5). */
const SURELY_DECIMAL = 0.8;
const SURELY_PERCENT = 1.5;
const MEDIAN_SIZE_TO_DEVIATION = 1.48;

function volatility(series: Series, frequency: Frequency): number {
  return typicalSize(series) * MEDIAN_SIZE_TO_DEVIATION * Math.sqrt(PERIODS_A_YEAR[frequency]);
}

function unitBySize(source: Source, all: Series[], frequency: Frequency): Unit {
  if (all.every(looksLikeFactors)) return "factor";
  const risky = all.filter((series) => series.values.some((value) => value < 0) || isNoisy(series));
  const share = (test: (value: number) => boolean): number =>
    Math.max(...all.map(({ values }) => values.filter(test).length / values.length));
  if (risky.length > 0) {
    const volatilities = risky.map((series) => volatility(series, frequency));
    // The upper of two middle values, so that stocks decide beside bonds.
    const typical = -median(volatilities.map((value) => -value));
    if (typical > SURELY_PERCENT) return "percent";
    if (typical < SURELY_DECIMAL && share((value) => value <= -1) < 0.1) return "decimal";
    if (typical >= SURELY_DECIMAL && share((value) => value <= -1) > 0) return "percent";
  } else {
    const yearly = Math.max(...all.map(typicalSize)) * PERIODS_A_YEAR[frequency];
    if (yearly < 0.2) return "decimal";
    if (yearly > 1) return "percent";
  }
  const example = all[0].values.find((value) => value !== 0) ?? 0;
  throw source.question(
    "unit",
    `The returns could be decimals or percentages. What does ${example} mean?`,
    [
      ["decimal", `${Number((example * 100).toPrecision(10))}%`],
      ["percent", `${example}%`],
    ],
  );
}

function warnOfOddUnits(source: Source, all: Series[], unit: Unit, frequency: Frequency): void {
  const odd = all.filter((series) => {
    const size = volatility(series, frequency);
    if (unit !== "percent") return unit === "decimal" && size > SURELY_PERCENT;
    return (
      size < SURELY_DECIMAL / 2 &&
      series.values.filter((value) => value < 0).length > series.values.length / 5
    );
  });
  if (odd.length === 0) return;
  const names = listed(odd.map(({ name }) => quoted(name)));
  source.warn(
    `${names} swings far too ${unit === "percent" ? "little" : "much"} for ${unit} returns. Check that all columns share one unit.`,
  );
}

function fromBasisPoints(series: Series): Series {
  if (
    series.hasPercentSigns ||
    !series.column.headers.some((header) => /\bbps\b|\(bp\)|basis points/i.test(header))
  )
    return series;
  return { ...series, values: series.values.map((value) => value / 100), hasPercentSigns: true };
}

/** Turns returns as written into simple decimals. A percent sign settles its own column. */
export function toDecimalReturns(
  source: Source,
  written: Series[],
  frequency: Frequency,
): { unit: Unit; series: Series[] } {
  const forced = source.overrides.unit;
  const all = forced ? written : written.map(fromBasisPoints);
  const unsigned = all.filter((series) =>
    forced ? !series.hasPercentSigns : !saysPercent(series),
  );
  let unit = forced ?? (unsigned.length > 0 ? unitBySize(source, unsigned, frequency) : "percent");
  if (!forced && all.some(({ column }) => /\b(log|ln)[ _]?ret/i.test(column.title))) {
    if (unit === "decimal" && all.every(({ column }) => /\b(log|ln)/i.test(column.title)))
      unit = "log";
    else source.warn("a header speaks of log returns, but they were read as simple returns.");
  }
  warnOfOddUnits(source, unsigned, unit, frequency);
  const series = all.map((one) => {
    const values = one.values.map(TO_DECIMAL[unsigned.includes(one) ? unit : "percent"]);
    const bad = values.findIndex((value) => value <= -1 || !Number.isFinite(value));
    if (bad < 0) return { ...one, values };
    const fault = values[bad] > 0 ? "too large to be a return" : "a loss of 100% or more";
    throw source.error(
      `${one.values[bad]}, read as a ${unit} return, is ${fault}.`,
      one.place(bad),
    );
  });
  return { unit, series };
}
