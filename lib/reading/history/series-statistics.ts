import { total } from "@/lib/risk/vector";
import { median, variance } from "@/lib/market/statistics";
import type { Series } from "./series";

/** Each test is put to a series several times, and each takes a pass or two over its values. */
function memoised<Result>(compute: (values: number[]) => Result): (series: Series) => Result {
  const known = new WeakMap<number[], Result>();
  return ({ values }) => {
    const result = known.get(values) ?? compute(withoutEndZeros(values));
    known.set(values, result);
    return result;
  };
}

/** Zeros that pad a young fund's returns would hide what kind of numbers the others are. */
function withoutEndZeros(values: number[]): number[] {
  const [first, last] = [values.findIndex(Boolean), values.findLastIndex(Boolean)];
  const isPadded = values.length - (last + 1 - first) > 2 && last - first > 2;
  return isPadded ? values.slice(first, last + 1) : values;
}

/** The median of `size(i)` for each i below `length`. */
export function medianOf(length: number, size: (i: number) => number): number {
  const sizes = new Float64Array(length);
  for (let i = 0; i < length; i++) sizes[i] = size(i);
  return median(sizes);
}

export const typicalSize = memoised(
  (values) =>
    medianOf(values.length, (i) => Math.abs(values[i])) ||
    total(values.map(Math.abs)) / values.length,
);

const typicalChange = memoised((values) =>
  medianOf(values.length - 1, (i) => Math.abs(values[i + 1] - values[i])),
);

const signs = memoised((values) => {
  let [negatives, signChanges] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < 0) negatives++;
    if (i > 0 && values[i] * values[i - 1] < 0) signChanges++;
  }
  return { negatives, changesOften: signChanges > values.length / 4 };
});

export function largest({ values }: Series): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

export function changes({ values }: Series): number[] {
  return values.slice(1).map((value, i) => value - values[i]);
}

/** A return differs from the last by about its own size. A price or a yield stays near the last. */
export function isNoisy(series: Series): boolean {
  return typicalChange(series) > 0.4 * typicalSize(series);
}

export function looksLikeReturns(series: Series): boolean {
  const { negatives, changesOften } = signs(series);
  if (negatives > 1 && changesOften) return true;
  return isNoisy(series) && (negatives > 0 || series.hasPercentSigns || largest(series) < 1);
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
