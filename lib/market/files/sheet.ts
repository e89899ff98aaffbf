import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { quoted } from "../wording";

/** Trimmed text, or a number that a workbook stored as one. */
export type Cell = string | number;

export interface Sheet {
  /** Of a workbook's sheet. */
  name?: string;
  /** Empty rows are kept, so that row numbers match a spreadsheet's. */
  rows: Cell[][];
  /** Where a cell stood in the file, if the sheet has been rearranged. */
  origin?: (row: number, column: number) => [row: number, column: number];
  /** Whether its rows are not the file's rows. */
  isTurned?: boolean;
}

export function isBlank(row: readonly Cell[]): boolean {
  return row.every((cell) => cell === "");
}

export function filled(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => cell !== "");
}

export function widthOf(rows: readonly Cell[][]): number {
  return rows.reduce((widest, row) => Math.max(widest, row.length), 0);
}

function columnLetters(column: number): string {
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
  if (sheet.isTurned)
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
