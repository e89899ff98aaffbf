import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { quoted } from "@/lib/market/wording";
import type { NumberFormat } from "./number-formats";

/** Trimmed text, or a number that a workbook stored as one. */
export type Cell = string | number;

/** Cells are made on demand, since a large file's would take ten times the memory of its text. */
export interface Sheet {
  /** Of a workbook's sheet. */
  name?: string;
  /** Empty rows count, so that row numbers match a spreadsheet's. */
  height: number;
  widthAt: (row: number) => number;
  /** Empty outside the sheet. */
  cell: (row: number, column: number) => Cell;
  /** A fast path for cells of digits and a decimal mark alone. NaN says to parse the cell. */
  plainNumber?: (row: number, column: number, mark: "point" | "comma") => number;
  /** How a workbook shows the cell's number. */
  formatAt?: (row: number, column: number) => NumberFormat | undefined;
  isHidden?: boolean;
  hiddenRows?: () => number[];
  /** Whether its serial numbers count days from 1904, as old Mac workbooks do. */
  countsFrom1904?: boolean;
  /** Where a cell stood in the file, if the sheet has been rearranged. */
  origin?: (row: number, column: number) => [row: number, column: number];
  /** Whether its rows are not the file's rows. */
  isTransposed?: boolean;
}

export function sheetOf(rows: Cell[][]): Sheet {
  return {
    height: rows.length,
    widthAt: (row) => rows[row]?.length ?? 0,
    cell: (row, column) => rows[row]?.[column] ?? "",
  };
}

export function rowAt(sheet: Sheet, row: number): Cell[] {
  const cells: Cell[] = [];
  for (let column = 0, width = sheet.widthAt(row); column < width; column++)
    cells.push(sheet.cell(row, column));
  return cells;
}

/** The indices from `from` up to `to`. */
export function range(from: number, to: number): number[] {
  const indices = new Array<number>(Math.max(0, to - from));
  for (let i = 0; i < indices.length; i++) indices[i] = from + i;
  return indices;
}

/** The indices of the first `most` rows from `from` on. */
export function rowsFrom(sheet: Sheet, from: number, most = Infinity): number[] {
  return range(from, Math.min(sheet.height, from + most));
}

export function everyRow(sheet: Sheet, test: (row: number) => boolean): boolean {
  for (let row = 0; row < sheet.height; row++) if (!test(row)) return false;
  return true;
}

export function someCell(
  sheet: Sheet,
  row: number,
  test: (cell: Cell, column: number) => boolean,
): boolean {
  for (let column = 0, width = sheet.widthAt(row); column < width; column++)
    if (test(sheet.cell(row, column), column)) return true;
  return false;
}

export function isBlankRow(sheet: Sheet, row: number): boolean {
  return !someCell(sheet, row, (cell) => cell !== "");
}

/** Some of a sheet's columns, without the rows above `top`. Rows keep their numbers. */
export function selectColumns(sheet: Sheet, columns: number[], top: number): Sheet {
  const { cell, plainNumber, formatAt, origin } = sheet;
  return {
    ...sheet,
    widthAt: (row) => (row < top ? 0 : columns.length),
    cell: (row, column) => (row < top ? "" : cell(row, columns[column] ?? -1)),
    plainNumber: plainNumber && ((row, column, mark) => plainNumber(row, columns[column], mark)),
    formatAt: formatAt && ((row, column) => formatAt(row, columns[column])),
    origin: (row, column) => origin?.(row, columns[column]) ?? [row, columns[column]],
  };
}

/** With other cells in one row of headers. */
export function withHeader(sheet: Sheet, at: number, header: Cell[]): Sheet {
  return {
    ...sheet,
    widthAt: (row) => (row === at ? header.length : sheet.widthAt(row)),
    cell: (row, column) => (row === at ? (header[column] ?? "") : sheet.cell(row, column)),
  };
}

export function isBlank(row: readonly Cell[]): boolean {
  return row.every((cell) => cell === "");
}

export function filled(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => cell !== "");
}

export function widthOf(sheet: Sheet, rows: readonly number[]): number {
  return rows.reduce((widest, row) => Math.max(widest, sheet.widthAt(row)), 0);
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function columnName(column: number): string {
  return `column ${columnLetters(column)}`;
}

/** "row 7, column C ("Close")", as a spreadsheet would number it. */
export function placeOf(sheet: Sheet, row: number, column: number, header = ""): string {
  const [fileRow, fileColumn] = sheet.origin?.(row, column) ?? [row, column];
  const inSheet = sheet.name === undefined ? "" : `sheet ${quoted(sheet.name)}, `;
  return `${inSheet}row ${fileRow + 1}, ${columnName(fileColumn)}${header && ` (${quoted(header)})`}`;
}

/** "rows 2–5 and 9", from ascending indices. */
export function rowsName(sheet: Sheet, rows: readonly number[]): string {
  if (sheet.isTransposed)
    return `the ${count(rows.length, "period")} from ${placeOf(sheet, rows[0], 0)}`;
  const runs: [first: number, last: number][] = [];
  for (const row of rows.map((index) => index + 1)) {
    const run = runs.at(-1);
    if (run && run[1] === row - 1) run[1] = row;
    else runs.push([row, row]);
  }
  const names = runs.map(([first, last]) => (first === last ? first : `${first}–${last}`));
  return `${rows.length === 1 ? "row" : "rows"} ${listed(names)}`;
}
