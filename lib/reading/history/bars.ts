import { total } from "@/lib/risk/vector";
import type { Day } from "@/lib/market/calendar";
import { findDecimalMark, parseNumber } from "../files/numbers";
import type { Column } from "./columns";
import type { Table } from "./tables";

const SAMPLE_BARS = 100;
const FEWEST_ROWS = 5;
const FEWEST_ROWS_TO_TELL_CLOSE = 20;
const MOST_FIELDS = 12;

/** Columns of opens, highs, lows and closes. `close` is absent where it could be the open. */
export interface Bars {
  close?: Column;
}

/** A high and a low enclose the other two, which keep changing places. */
function openAndClose(bars: number[][]): number[] | undefined {
  const always = (pick: typeof Math.max): number =>
    [0, 1, 2, 3].findIndex((i) => bars.every((bar) => bar[i] === pick(...bar)));
  const [high, low] = [always(Math.max), always(Math.min)];
  if (high < 0 || low < 0 || high === low) return undefined;
  const [one, other] = [0, 1, 2, 3].filter((i) => i !== high && i !== low);
  const crossings = bars
    .slice(1)
    .filter((bar, i) => bar[one] > bar[other] !== bars[i][one] > bars[i][other]).length;
  const isTight = bars.filter((bar) => bar[low] > 0.6 * bar[high]).length > 0.9 * bars.length;
  return crossings > bars.length / 4 && isTight ? [one, other] : undefined;
}

/** Knows bars by their numbers, whatever the headers' language, and with no header at all. */
export function findBars({ sheet, rows }: Table, numeric: Column[], days: Day[]): Bars | undefined {
  if (numeric.length < 4 || numeric.length > MOST_FIELDS) return undefined;
  const cells = rows
    .slice(0, SAMPLE_BARS)
    .map((_, record) => record)
    .sort((i, j) => days[i] - days[j])
    .map((record) => numeric.map(({ index }) => sheet.cell(rows[record], index)));
  const { mark = "point" } = findDecimalMark(cells.flat());
  for (let start = 0; start + 4 <= numeric.length; start++) {
    const bars = cells
      .map((row) => row.slice(start, start + 4).map((cell) => parseNumber(cell, mark)))
      .filter((bar) => bar.every(Number.isFinite));
    const pair = bars.length < FEWEST_ROWS ? undefined : openAndClose(bars);
    if (pair === undefined) continue;
    // A period opens near the close before it, but does not close near the open before it.
    const openingGap = (close: number, open: number): number =>
      total(bars.slice(1).map((bar, i) => Math.abs(bar[open] - bars[i][close])));
    const close = pair.find(
      (one, i) => openingGap(one, pair[1 - i]) < 0.6 * openingGap(pair[1 - i], one),
    );
    const isSure = close !== undefined && bars.length >= FEWEST_ROWS_TO_TELL_CLOSE;
    return isSure ? { close: numeric[start + close] } : {};
  }
  return undefined;
}
