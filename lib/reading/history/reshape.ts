import { isNumber } from "../files/numbers";
import {
  filled,
  range,
  rowAt,
  rowsFrom,
  selectColumns,
  sheetOf,
  widthOf,
  withHeader,
  type Cell,
  type Sheet,
} from "../files/sheet";
import { fieldOf, isDateHeader, isMonthHeader, isYearHeader } from "../files/vocabulary";
import { MOST_CELLS, MOST_COLUMNS } from "@/lib/market/limits";
import { findDateColumns, SAMPLE_ROWS } from "./date-columns";
import { monthNamed } from "./date-words";
import { findTables, type Table } from "./tables";

/** For a table whose dates run across, with one asset a row. */
export function transpose(sheet: Sheet): Sheet {
  const width = sheet.height <= MOST_COLUMNS ? widthOf(sheet, rowsFrom(sheet, 0)) : 0;
  const height = width * sheet.height <= MOST_CELLS ? width : 0;
  return {
    name: sheet.name,
    countsFrom1904: sheet.countsFrom1904,
    height,
    widthAt: (row) => (row >= 0 && row < height ? sheet.height : 0),
    cell: (row, column) => sheet.cell(column, row),
    formatAt: (row, column) => sheet.formatAt?.(column, row),
    isHidden: sheet.isHidden,
    origin: (row, column) => [column, row],
    isTransposed: true,
  };
}

/** Beside a column of months, a year is often written only where it changes. */
export function fillYears(sheet: Sheet): Sheet {
  const top = rowsFrom(sheet, 0, SAMPLE_ROWS).find(
    (row) => isYearHeader(sheet.cell(row, 0)) && isMonthHeader(sheet.cell(row, 1)),
  );
  if (top === undefined) return sheet;
  let year: Cell = "";
  const years = rowsFrom(sheet, 0).map((row) => {
    const [written, month] = [sheet.cell(row, 0), sheet.cell(row, 1)];
    if (row <= top) return written;
    year = written || year;
    return isNumber(month) || monthNamed(month) ? year : written;
  });
  return {
    ...sheet,
    cell: (row, column) => (column === 0 ? (years[row] ?? "") : sheet.cell(row, column)),
  };
}

/** R and pandas write no header over the rows' labels, which leaves the header a cell short. */
export function alignHeader(table: Table): Table {
  const { sheet, headerRows, rows, dateColumns } = table;
  const [column] = dateColumns;
  const width = widthOf(sheet, headerRows);
  const short = headerRows.filter((row) => sheet.widthAt(row) === width);
  if (short.length !== 1 || rows.some((row) => sheet.widthAt(row) !== width + 1)) return table;
  const header = rowAt(sheet, short[0]);
  // An unquoted 1,234.50 makes an extra cell too, but leaves a whole number before it.
  const fits =
    column === 0
      ? !isDateHeader(header[0]) && rows.some((row) => /\d[.,]\d/.test(String(sheet.cell(row, 1))))
      : isDateHeader(header[column - 1] ?? "");
  return fits ? { ...table, sheet: withHeader(sheet, short[0], ["", ...header]) } : table;
}

/** A fact sheet's grid, with a year a row and a month a column, as one column of months. */
export function unrollCalendar({ sheet, headerRows, rows, dates }: Table): Table | undefined {
  if (!dates.every((date) => /^\d{4}$/.test(String(date)))) return undefined;
  const months = rowAt(sheet, headerRows.at(-1) ?? -1).map(monthNamed);
  if (new Set(months.filter(Boolean)).size < 12) return undefined;
  const unrolled: Cell[][] = [["Date", ""]];
  const origins: [number, number][] = [[headerRows[0], 0]];
  rows.forEach((row, i) =>
    months.forEach((month, column) => {
      if (month === undefined) return;
      unrolled.push([`${dates[i]}-${month}`, sheet.cell(row, column)]);
      origins.push([row, column]);
    }),
  );
  return findTables({
    name: sheet.name,
    ...sheetOf(unrolled),
    formatAt: (row) => sheet.formatAt?.(...origins[row]),
    origin: (row) => origins[row],
    isTransposed: true,
  }).at(0);
}

/** Tables that stand side by side, each with dates of its own, as a terminal exports them. */
export function splitSideBySide(table: Table): Table[] {
  const { sheet, headerRows, rows } = table;
  const top = headerRows[0] ?? rows[0];
  const sample = range(top, Math.min(top + SAMPLE_ROWS, rows[rows.length - 1] + 1));
  const first = rowAt(sheet, rows[0]);
  // Under no header for dates, a second spelling is only a label for the same rows.
  const isSpelt = (column: number): boolean => /\p{L}{3}/u.test(String(first[column]));
  const dated = findDateColumns(sheet, sample)
    .filter(
      ({ column, hasHeader }) =>
        hasHeader ||
        (!isNumber(first[column] ?? 0) && isSpelt(column) === isSpelt(table.dateColumns[0])),
    )
    .map(({ column }) => column);
  // The dates of dividends have numbers beside them too, but start no history.
  const isUnrelated = (column: number): boolean =>
    fieldOf(sheet.cell(headerRows.at(-1) ?? -1, column)) === "unrelated";
  const holdsNumbers = (from: number, to?: number): boolean =>
    sample.some((row) =>
      rowAt(sheet, row)
        .slice(from + 1, to)
        .some((cell, i) => isNumber(cell) && !isUnrelated(from + 1 + i)),
    );
  const starts = dated.filter((column, i) => holdsNumbers(column, dated[i + 1]));
  if (starts.length < 2 || table.dateColumns.length > 1) return [table];
  const width = widthOf(sheet, rowsFrom(sheet, top));
  return starts.flatMap((start, i) => {
    const columns = range(i === 0 ? 0 : start, starts[i + 1] ?? width);
    const part = selectColumns(sheet, columns, top);
    return findTables(part)
      .slice(0, 1)
      .map((found) => {
        const above = filled(columns.map((column) => sheet.cell(found.headerRows[0] - 1, column)));
        return above.length === 1 ? { ...found, title: String(above[0]) } : found;
      });
  });
}
