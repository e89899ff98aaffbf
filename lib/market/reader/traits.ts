import { total } from "@/lib/risk/vector";
import { median, variance } from "../statistics";
import type { Series } from "./series";

export function typicalSize({ values }: Series): number {
  const sizes = values.map(Math.abs);
  return median(sizes) || total(sizes) / sizes.length;
}

export function largest({ values }: Series): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

export function changes({ values }: Series): number[] {
  return values.slice(1).map((value, i) => value - values[i]);
}

/** A return differs from the last by about its own size. A price or a yield stays near the last. */
export function isJumpy(series: Series): boolean {
  return median(changes(series).map(Math.abs)) > 0.4 * typicalSize(series);
}

export function looksLikeReturns(series: Series): boolean {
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
