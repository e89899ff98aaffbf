import { isMissing, isNumber } from "../files/numbers";
import { filled, isBlank, type Cell, type Sheet } from "../files/sheet";
import {
  isDateHeader,
  isDayHeader,
  isMonthHeader,
  isQuarterHeader,
  isSymbolHeader,
  isYearHeader,
} from "../files/vocabulary";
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
  /** Several where the year, month and day stand apart. */
  dateColumns: number[];
  hasDateHeader: boolean;
  /** What stands above a table that has others beside it, or the name of one of several sheets. */
  title?: string;
}

type DateTest = (cell: Cell | undefined) => boolean;

/** A long layout repeats each date for every asset. */
function rememberingDateTest(): DateTest {
  const known = new Map<Cell, boolean>();
  return (cell = "") => {
    const answer = known.get(cell) ?? isDate(cell);
    known.set(cell, answer);
    return answer;
  };
}

export function hasValues(row: Cell[], dateColumn: number): boolean {
  return row.some((cell, column) => column !== dateColumn && isNumber(cell));
}

function shapeOf(cell: Cell): string {
  return isBareNumber(cell) ? String(plainDigits(cell).length) : "spelt";
}

/** Statistical offices list the years, then the quarters, then the months, with no break. */
function changesPeriod(rows: Cell[][], row: number, column: number): boolean {
  const formAt = (offset: number): number =>
    [/^\d{4}$/, /^\d{4}\W?Q\d$/].findIndex((form) =>
      form.test(String(rows[row + offset]?.[column])),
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

function headerAbove(rows: Cell[][], first: number, floor: number, dateColumn: number): number[] {
  const header: number[] = [];
  for (let row = first - 1; row >= floor && header.length < MOST_HEADER_ROWS; row--) {
    const cells = rows[row];
    const isTitle =
      filled(cells).length === 1 &&
      cells[dateColumn] !== "" &&
      !isDateHeader(cells[dateColumn] ?? "");
    if (isBlank(cells)) continue;
    if (isTitle && header.length > 0) break;
    // Past an empty row, only a row as wide as the table is still header.
    const isApart = header.length > 0 && row < header[0] - 1;
    if (isApart && filled(cells).length < Math.max(3, filled(rows[first]).length - 1)) break;
    if (!isTitle) header.unshift(row);
  }
  return header;
}

/** The dated rows from `first` on, across empty rows, notes and repeats of the header. */
function rowsFrom(
  rows: Cell[][],
  first: number,
  column: number,
  header: number[],
  dated: DateTest,
): number[] {
  const headers = new Set(header.map((row) => rows[row].join()));
  const isLong = header.some(
    (row) => rows[row].some(isSymbolHeader) && isDateHeader(rows[row][column] ?? ""),
  );
  const seen = new Set<Cell>();
  const found: number[] = [];
  let between: Cell[][] = [];
  for (let row = first; row < rows.length; row++) {
    const date = rows[row][column];
    if (!dated(date)) {
      if (!isBlank(rows[row])) between.push(rows[row]);
      continue;
    }
    if (found.length > 1 && changesPeriod(rows, row, column)) break;
    const last = found.at(-1) ?? row;
    if (row > last + 1) {
      const hasNewHeader = between.some(
        (cells) => isHeaderLike(cells, column) && !headers.has(cells.join()),
      );
      const startsAgain =
        !isLong &&
        seen.has(date) &&
        between.some((cells) => !hasValues(cells, column) && !headers.has(cells.join()));
      if (hasNewHeader || startsAgain || shapeOf(date) !== shapeOf(rows[last][column])) break;
    }
    between = [];
    seen.add(date);
    found.push(row);
  }
  return found;
}

/** Joins columns headed "Year" and "Month" or "Quarter", and perhaps "Day", into one date. */
function joinDateParts(table: Table): Table {
  const [year] = table.dateColumns;
  const { rows } = table.sheet;
  const header = table.headerRows
    .map((row) => rows[row])
    .find((cells) => isYearHeader(cells[year] ?? ""));
  const [month, quarter, day] = [isMonthHeader, isQuarterHeader, isDayHeader].map(
    (test) => header?.findIndex(test) ?? -1,
  );
  if (month < 0 && quarter < 0) return table;
  const dates = table.rows.map((row) => {
    const cells = rows[row];
    if (month < 0) return `${cells[year]} Q${String(cells[quarter]).replace(/^q/i, "")}`;
    const number = isBareNumber(cells[month] ?? "") ? cells[month] : monthNamed(cells[month] ?? "");
    return [cells[year], number ?? cells[month], ...(day < 0 ? [] : [cells[day]])].join("-");
  });
  return {
    ...table,
    dates,
    dateColumns: [year, month, quarter, day].filter((column) => column >= 0),
  };
}

function tableFrom(sheet: Sheet, floor: number, dated: DateTest): Table | undefined {
  const { rows } = sheet;
  const sample = rows.slice(floor, floor + SAMPLE_ROWS);
  const startsAt = (column: number): number =>
    rows.findIndex((row, i) => i >= floor && dated(row[column]) && hasValues(row, column));
  const candidates = findDateColumns(sample);
  const best = candidates
    .toSorted((a, b) => b.score - a.score)
    .slice(0, MOST_TRIED)
    .find(({ column }) => startsAt(column) >= 0);
  if (best === undefined) return undefined;
  // Of "Start date" and "End date", a period goes by the second.
  const isEnd = (cell: Cell = ""): boolean => /\bend/i.test(String(cell)) && isDateHeader(cell);
  const { column, hasHeader } =
    candidates.find(
      (one) => one.score > best.score / 2 && sample.some((row) => isEnd(row[one.column])),
    ) ?? best;

  let first = startsAt(column);
  if (first < 0) return undefined;
  while (first > floor && dated(rows[first - 1][column])) first--;
  const headerRows = headerAbove(rows, first, floor, column);
  const found = rowsFrom(rows, first, column, headerRows, dated);
  const dates = found.map((row) => rows[row][column]);
  return joinDateParts({
    sheet,
    headerRows,
    rows: found,
    dates,
    dateColumns: [column],
    hasDateHeader: hasHeader,
  });
}

/** From the top of the sheet down. */
export function findTables(sheet: Sheet): Table[] {
  const dated = rememberingDateTest();
  const tables: Table[] = [];
  let table = tableFrom(sheet, 0, dated);
  while (table && tables.push(table) < MOST_TABLES) {
    table = tableFrom(sheet, table.rows[table.rows.length - 1] + 1, dated);
  }
  return tables;
}
