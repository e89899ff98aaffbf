import { isNumber } from "../files/numbers";
import { widthOf, type Cell, type Sheet } from "../files/sheet";
import { isDateHeader } from "../files/vocabulary";
import { isBareNumber, isDate, parseDate, plainDigits } from "./dates";

/** Enough to get past any titles. */
export const SAMPLE_ROWS = 300;
const SAMPLE_CELLS = 8;
const FIRST_COLUMNS = 20;

export interface DateColumn {
  column: number;
  hasHeader: boolean;
  score: number;
}

function runsOneWay(cells: Cell[]): boolean {
  const days = cells.map((cell) => parseDate(cell, "ymd")?.day ?? NaN);
  const steps = days.slice(1).map((day, i) => day - days[i]);
  const inStep = (sign: number): number => steps.filter((step) => Math.sign(step) === sign).length;
  return Math.max(inStep(1), inStep(-1)) >= 0.9 * steps.length;
}

/** Spares reading all of a wide table: a full column shows what it is in a few of its cells. */
function isPlainlyUndated(sheet: Sheet, rows: number[], column: number): boolean {
  const stride = Math.ceil(rows.length / SAMPLE_CELLS);
  return rows.every((row, i) => {
    if (i % stride !== 0) return true;
    const cell = sheet.cell(row, column);
    return cell !== "" && !isDate(cell);
  });
}

function scoreColumn(sheet: Sheet, rows: number[], column: number): DateColumn | undefined {
  if (column >= FIRST_COLUMNS && isPlainlyUndated(sheet, rows, column)) return undefined;
  const cells = rows.map((row) => sheet.cell(row, column)).filter((cell) => cell !== "");
  const stride = Math.ceil(cells.length / SAMPLE_CELLS);
  if (!cells.some((cell, i) => i % stride === 0 && isDate(cell))) return undefined;
  const dates = cells.filter(isDate);
  const above = cells.slice(0, cells.indexOf(dates[Math.floor(dates.length / 2)]));
  const hasHeader = above.some((cell) => !isBareNumber(cell) && isDateHeader(cell));
  const spelt = dates.filter((cell) => !isNumber(cell));
  // A column of years, or the date of the download on every row, says less than one that moves.
  const weight = dates.length + new Set(dates).size;
  if (spelt.length > dates.length / 2)
    return { column, hasHeader, score: weight * (hasHeader ? 4 : 2) };

  // A price can pass for a year or a serial number, so bare numbers need more to be believed.
  if (dates.length < 0.8 * cells.filter(isNumber).length) return undefined;
  if (hasHeader) return { column, hasHeader, score: weight * 3 };
  const isWhole = dates.every((cell) => /^\d+(\.0+)?$/.test(plainDigits(cell)));
  return isWhole && dates.length > 1 && runsOneWay(dates)
    ? { column, hasHeader, score: weight }
    : undefined;
}

/** The columns that hold dates, from left to right. */
export function findDateColumns(sheet: Sheet, rows: number[]): DateColumn[] {
  return Array.from(
    { length: widthOf(sheet, rows) },
    (_, column) => scoreColumn(sheet, rows, column) ?? [],
  ).flat();
}
