import { isNumber } from "../files/numbers";
import { filled, widthOf, type Cell, type Sheet } from "../files/sheet";
import { fieldOf, isDateHeader, isMonthHeader, isYearHeader } from "../files/vocabulary";
import { MOST_CELLS, MOST_COLUMNS } from "../limits";
import { findDateColumns, SAMPLE_ROWS } from "./date-columns";
import { monthNamed } from "./date-words";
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

/** Beside a column of months, a year is often written only where it changes. */
export function fillYears(sheet: Sheet): Sheet {
  const top = sheet.rows
    .slice(0, SAMPLE_ROWS)
    .findIndex((row) => isYearHeader(row[0] ?? "") && isMonthHeader(row[1] ?? ""));
  if (top < 0) return sheet;
  let year: Cell = "";
  const rows = sheet.rows.map((row, i) => {
    if (i <= top) return row;
    year = row[0] || year;
    return row[0] === "" && (isNumber(row[1] ?? "") || monthNamed(row[1] ?? ""))
      ? row.with(0, year)
      : row;
  });
  return { ...sheet, rows };
}

/** R and pandas write no header over the rows' labels, which leaves the header a cell short. */
export function alignHeader(table: Table): Table {
  const { sheet, headerRows, rows, dateColumns } = table;
  const [column] = dateColumns;
  const width = widthOf(headerRows.map((row) => sheet.rows[row]));
  const short = headerRows.filter((row) => sheet.rows[row].length === width);
  if (short.length !== 1 || rows.some((row) => sheet.rows[row].length !== width + 1)) return table;
  const header = sheet.rows[short[0]];
  // An unquoted 1,234.50 makes an extra cell too, but leaves a whole number before it.
  const fits =
    column === 0
      ? !isDateHeader(header[0]) && rows.some((row) => /\d[.,]\d/.test(String(sheet.rows[row][1])))
      : isDateHeader(header[column - 1] ?? "");
  return fits
    ? { ...table, sheet: { ...sheet, rows: sheet.rows.with(short[0], ["", ...header]) } }
    : table;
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
  // Under no header for dates, a second spelling is only a label for the same rows.
  const isSpelt = (column: number): boolean => /\p{L}{3}/u.test(String(first[column]));
  const dated = findDateColumns(sample)
    .filter(
      ({ column, hasHeader }) =>
        hasHeader ||
        (!isNumber(first[column] ?? 0) && isSpelt(column) === isSpelt(table.dateColumns[0])),
    )
    .map(({ column }) => column);
  // The dates of dividends have numbers beside them too, but start no history.
  const isUnrelated = (column: number): boolean =>
    fieldOf(sheet.rows[headerRows.at(-1) ?? -1]?.[column] ?? "") === "unrelated";
  const holdsNumbers = (from: number, to?: number): boolean =>
    sample.some((row) =>
      row.slice(from + 1, to).some((cell, i) => isNumber(cell) && !isUnrelated(from + 1 + i)),
    );
  const starts = dated.filter((column, i) => holdsNumbers(column, dated[i + 1]));
  if (starts.length < 2 || table.dateColumns.length > 1) return [table];
  return starts.flatMap((start, i) => {
    const from = i === 0 ? 0 : start;
    const part: Sheet = {
      ...sheet,
      rows: sheet.rows.map((row, index) => (index < top ? [] : row.slice(from, starts[i + 1]))),
      origin: (row, column) => sheet.origin?.(row, column + from) ?? [row, column + from],
    };
    return findTables(part)
      .slice(0, 1)
      .map((found) => {
        const above = filled(sheet.rows[found.headerRows[0] - 1]?.slice(from, starts[i + 1]) ?? []);
        return above.length === 1 ? { ...found, title: String(above[0]) } : found;
      });
  });
}
