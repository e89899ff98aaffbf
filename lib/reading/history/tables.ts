import { isMissing, isNumber } from "../files/numbers";
import {
  filled,
  isBlank,
  isBlankRow,
  rowAt,
  rowsFrom,
  type Cell,
  type Sheet,
} from "../files/sheet";
import {
  isDateHeader,
  isDayHeader,
  isMonthHeader,
  isQuarterHeader,
  isSymbolHeader,
  isYearHeader,
} from "../files/vocabulary";
import { MOST_PERIODS } from "@/lib/market/limits";
import { findDateColumns, SAMPLE_ROWS } from "./date-columns";
import { monthNamed } from "./date-words";
import { isBareNumber, isDate, plainDigits } from "./dates";

const MOST_TABLES = 20;
const MOST_TRIED = 3;
const MOST_HEADER_ROWS = 12;

/** A run of dated rows. All rows are indices into the sheet. */
export interface Table {
  sheet: Sheet;
  headerRows: number[];
  rows: number[];
  /** One for each of `rows`. */
  dates: Cell[];
  /** In the order of the file. A table ends at the first date over the limit on periods. */
  distinctDates: Cell[];
  /** Several where the year, month and day stand apart. */
  dateColumns: number[];
  hasDateHeader: boolean;
  /** What stands above a table that has others beside it, or the name of one of several sheets. */
  title?: string;
}

export function hasValues(row: Cell[], dateColumn: number): boolean {
  return row.some((cell, column) => column !== dateColumn && isNumber(cell));
}

function shapeOf(cell: Cell): string {
  return isBareNumber(cell) ? String(plainDigits(cell).length) : "spelt";
}

/** Statistical offices list the years, then the quarters, then the months, with no break. */
function changesPeriod(sheet: Sheet, row: number, column: number): boolean {
  const formAt = (offset: number): number =>
    [/^\d{4}$/, /^\d{4}\W?Q\d$/].findIndex((form) =>
      form.test(String(sheet.cell(row + offset, column))),
    );
  const before = formAt(-1);
  return (
    before >= 0 &&
    before !== formAt(0) &&
    before === formAt(-2) &&
    before !== formAt(1) &&
    before !== formAt(2)
  );
}

function isHeaderLike(row: Cell[], dateColumn: number): boolean {
  const words = filled(row).filter((cell) => !isMissing(cell));
  return words.length > 1 && (!hasValues(row, dateColumn) || isDateHeader(row[dateColumn] ?? ""));
}

function headerAbove(sheet: Sheet, first: number, floor: number, dateColumn: number): number[] {
  const header: number[] = [];
  for (let row = first - 1; row >= floor && header.length < MOST_HEADER_ROWS; row--) {
    const cells = rowAt(sheet, row);
    const isTitle =
      filled(cells).length === 1 &&
      cells[dateColumn] !== "" &&
      !isDateHeader(cells[dateColumn] ?? "");
    if (isBlank(cells)) continue;
    if (isTitle && header.length > 0) break;
    // Past an empty row, only a row as wide as the table is still header.
    const isApart = header.length > 0 && row < header[0] - 1;
    if (isApart && filled(cells).length < Math.max(3, filled(rowAt(sheet, first)).length - 1))
      break;
    if (!isTitle) header.unshift(row);
  }
  return header;
}

/** The dated rows from `first` on, across empty rows, notes and repeats of the header. */
function datedRows(
  sheet: Sheet,
  first: number,
  column: number,
  header: number[],
): Pick<Table, "rows" | "dates" | "distinctDates"> {
  const headers = new Set(header.map((row) => rowAt(sheet, row).join()));
  const isLong = header.some(
    (row) => rowAt(sheet, row).some(isSymbolHeader) && isDateHeader(sheet.cell(row, column)),
  );
  // A long layout repeats each date for every asset, so each is tested and stored once.
  const seen = new Map<Cell, Cell>();
  const rows = new Array<number>(sheet.height - first);
  const dates = new Array<Cell>(sheet.height - first);
  let size = 0;
  let previous: Cell | undefined;
  let between: Cell[][] = [];
  for (let row = first; row < sheet.height && seen.size <= MOST_PERIODS; row++) {
    const date = sheet.cell(row, column);
    const known = date === previous ? previous : seen.get(date);
    if (known === undefined && !isDate(date)) {
      if (!isBlankRow(sheet, row)) between.push(rowAt(sheet, row));
      continue;
    }
    // Neither a year nor a quarter takes more than seven characters.
    if (size > 1 && String(previous).length < 8 && changesPeriod(sheet, row, column)) break;
    if (previous !== undefined && row > rows[size - 1] + 1) {
      const hasNewHeader = between.some(
        (cells) => isHeaderLike(cells, column) && !headers.has(cells.join()),
      );
      const startsAgain =
        !isLong &&
        known !== undefined &&
        between.some((cells) => !hasValues(cells, column) && !headers.has(cells.join()));
      if (hasNewHeader || startsAgain || shapeOf(date) !== shapeOf(previous)) break;
      between = [];
    }
    if (known === undefined) seen.set(date, date);
    rows[size] = row;
    dates[size++] = previous = known ?? date;
  }
  rows.length = dates.length = size;
  return { rows, dates, distinctDates: [...seen.keys()] };
}

/** Joins columns headed "Year" and "Month" or "Quarter", and perhaps "Day", into one date. */
function joinDateParts(table: Table): Table {
  const [year] = table.dateColumns;
  const { sheet } = table;
  const header = table.headerRows
    .map((row) => rowAt(sheet, row))
    .find((cells) => isYearHeader(cells[year] ?? ""));
  const [month, quarter, day] = [isMonthHeader, isQuarterHeader, isDayHeader].map(
    (test) => header?.findIndex(test) ?? -1,
  );
  if (month < 0 && quarter < 0) return table;
  const dates = table.rows.map((row) => {
    const cells = rowAt(sheet, row);
    if (month < 0) return `${cells[year]} Q${String(cells[quarter]).replace(/^q/i, "")}`;
    const number = isBareNumber(cells[month] ?? "") ? cells[month] : monthNamed(cells[month] ?? "");
    return [cells[year], number ?? cells[month], ...(day < 0 ? [] : [cells[day]])].join("-");
  });
  return {
    ...table,
    dates,
    distinctDates: [...new Set(dates)],
    dateColumns: [year, month, quarter, day].filter((column) => column >= 0),
  };
}

function tableFrom(sheet: Sheet, floor: number): Table | undefined {
  const sample = rowsFrom(sheet, floor, SAMPLE_ROWS);
  const startsAt = (column: number): number => {
    for (let row = floor; row < sheet.height; row++) {
      const cells = sheet.cell(row, column) === "" ? [] : rowAt(sheet, row);
      if (hasValues(cells, column) && isDate(cells[column])) return row;
    }
    return -1;
  };
  const candidates = findDateColumns(sheet, sample);
  const best = candidates
    .toSorted((a, b) => b.score - a.score)
    .slice(0, MOST_TRIED)
    .find(({ column }) => startsAt(column) >= 0);
  if (best === undefined) return undefined;
  // Of "Start date" and "End date", a period goes by the second.
  const isEnd = (cell: Cell): boolean => /\bend/i.test(String(cell)) && isDateHeader(cell);
  const { column, hasHeader } =
    candidates.find(
      (one) =>
        one.score > best.score / 2 && sample.some((row) => isEnd(sheet.cell(row, one.column))),
    ) ?? best;

  let first = startsAt(column);
  if (first < 0) return undefined;
  while (first > floor && isDate(sheet.cell(first - 1, column))) first--;
  const headerRows = headerAbove(sheet, first, floor, column);
  return joinDateParts({
    sheet,
    headerRows,
    ...datedRows(sheet, first, column, headerRows),
    dateColumns: [column],
    hasDateHeader: hasHeader,
  });
}

/** From the top of the sheet down. */
export function findTables(sheet: Sheet): Table[] {
  const tables: Table[] = [];
  let table = tableFrom(sheet, 0);
  while (table && tables.push(table) < MOST_TABLES && table.distinctDates.length <= MOST_PERIODS) {
    table = tableFrom(sheet, table.rows[table.rows.length - 1] + 1);
  }
  return tables;
}
