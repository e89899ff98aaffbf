import { isNumber } from "../files/numbers";
import { widthOf, type Cell, type Sheet } from "../files/sheet";
import { MOST_CELLS, MOST_COLUMNS } from "../limits";
import { findDateColumns, SAMPLE_ROWS } from "./date-columns";
import { monthNamed } from "./dates";
import { findTables, type Table } from "./tables";

/** For a table whose dates run across, with one asset a row. */
export function transpose({ name, rows }: Sheet): Sheet {
  const width = widthOf(rows);
  const length = width * rows.length <= MOST_CELLS && rows.length <= MOST_COLUMNS ? width : 0;
  return {
    name,
    rows: Array.from({ length }, (_, column) => rows.map((row) => row[column] ?? "")),
    origin: (row, column) => [column, row],
    isTurned: true,
  };
}

/** A fact sheet's grid, with a year a row and a month a column, as one column of months. */
export function unrollCalendar({ sheet, headerRows, rows, dates }: Table): Table | undefined {
  if (!dates.every((date) => /^\d{4}$/.test(String(date)))) return undefined;
  const months = (sheet.rows[headerRows.at(-1) ?? -1] ?? []).map(monthNamed);
  if (new Set(months.filter(Boolean)).size < 12) return undefined;
  const unrolled: Cell[][] = [["Date", ""]];
  const origins: [number, number][] = [[headerRows[0], 0]];
  rows.forEach((row, i) =>
    months.forEach((month, column) => {
      if (month === undefined) return;
      unrolled.push([`${dates[i]}-${month}`, sheet.rows[row][column] ?? ""]);
      origins.push([row, column]);
    }),
  );
  return findTables({
    name: sheet.name,
    rows: unrolled,
    origin: (row) => origins[row],
    isTurned: true,
  }).at(0);
}

/** Tables that stand side by side, each with dates of its own, as a terminal exports them. */
export function splitSideBySide(table: Table): Table[] {
  const { sheet, headerRows, rows } = table;
  const top = headerRows[0] ?? rows[0];
  const sample = sheet.rows.slice(top, Math.min(top + SAMPLE_ROWS, rows[rows.length - 1] + 1));
  const first = sheet.rows[rows[0]];
  const dated = findDateColumns(sample)
    .filter(({ column, hasHeader }) => hasHeader || !isNumber(first[column] ?? 0))
    .map(({ column }) => column);
  const holdsNumbers = (from: number, to?: number): boolean =>
    sample.some((row) => row.slice(from + 1, to).some(isNumber));
  const starts = dated.filter((column, i) => holdsNumbers(column, dated[i + 1]));
  if (starts.length < 2 || table.dateColumns.length > 1) return [table];
  return starts.flatMap((start, i) => {
    const from = i === 0 ? 0 : start;
    const part: Sheet = {
      ...sheet,
      rows: sheet.rows.map((row, index) => (index < top ? [] : row.slice(from, starts[i + 1]))),
      origin: (row, column) => sheet.origin?.(row, column + from) ?? [row, column + from],
    };
    return findTables(part).slice(0, 1);
  });
}
