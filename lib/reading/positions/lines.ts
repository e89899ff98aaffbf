import { isMissing } from "../files/numbers";
import { rowsName } from "../files/sheet";
import type { Cell, Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { fold } from "../files/words";
import { quoted } from "@/lib/market/wording";
import { groupBy } from "./groups";
import type { Header } from "./header";
import { CASH_WORD, type Heading } from "./vocabulary";

export interface Row {
  sheet: Sheet;
  row: number;
  cells: Cell[];
  /** From its own cell, or else from the titles above it. */
  account?: string;
  /** From the titles above it, as written. */
  date?: string;
}

/** A row under a header of positions. */
export interface Line extends Row {
  header: Header;
  /** Its table: the same object for all the lines under one header. */
  table: { row: number };
  /** The last line of words above it, such as "Short positions". */
  title?: string;
}

export function cellOf({ cells, header }: Line, name: Heading): Cell {
  const cell = cells[header.columns[name] ?? -1] ?? "";
  // NA, ND and NAN are tickers too.
  return isMissing(cell) && !(name === "symbol" && /^[A-Z]+$/.test(String(cell))) ? "" : cell;
}

export function labelOf(line: Line): string {
  return String(cellOf(line, "symbol") || cellOf(line, "description") || cellOf(line, "isin"));
}

/** What tells a security from others, before its listings are looked into. */
export const keyOf = (line: Line): string => labelOf(line).toUpperCase();

export function tableName({ sheet, table }: Line): string {
  return `${sheet.name === undefined ? "" : `${sheet.name}, `}from row ${table.row + 1}`;
}

export function saysCash(line: Line): boolean {
  const names = [cellOf(line, "symbol"), cellOf(line, "description"), line.cells[0] ?? ""];
  return CASH_WORD.test(fold(names.join(" "))) || cellOf(line, "securityType") === "Forex";
}

function dropRows(source: Source, sheet: Sheet, rows: number[], why: string): void {
  const inSheet = sheet.name === undefined ? "" : ` of sheet ${quoted(sheet.name)}`;
  if (rows.length > 0) source.drop(rowsName(sheet, rows) + inSheet, why);
}

export function dropLines(source: Source, lines: Row[], why: string): void {
  for (const [sheet, own] of groupBy(lines, (line) => line.sheet))
    dropRows(
      source,
      sheet,
      own.map(({ row }) => row).sort((i, j) => i - j),
      why,
    );
}
