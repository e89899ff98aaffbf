import { signatureOf, type PlacedLayout } from "../files/layouts";
import { isMissing, isNumber } from "../files/numbers";
import { filled, isBlank, placeOf, rowAt, rowsFrom, rowsName } from "../files/sheet";
import type { Cell, Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { fold } from "../files/words";
import { quoted } from "@/lib/market/wording";
import { pickedHeader, readPositionsHeader, type Header } from "./header";
import { CASH_WORD, type Heading } from "./vocabulary";

export interface Row {
  sheet: Sheet;
  row: number;
  cells: Cell[];
}

/** A row under a header of positions. */
export interface Line extends Row {
  header: Header;
}

export function cellOf({ cells, header }: Line, name: Heading): Cell {
  const cell = cells[header.columns[name] ?? -1] ?? "";
  // NA, ND and NAN are tickers too.
  return isMissing(cell) && !(name === "symbol" && /^[A-Z]+$/.test(String(cell))) ? "" : cell;
}

export function labelOf(line: Line): string {
  return String(cellOf(line, "symbol") || cellOf(line, "description") || cellOf(line, "isin"));
}

export function saysCash(line: Line): boolean {
  const names = [cellOf(line, "symbol"), cellOf(line, "description"), line.cells[0] ?? ""];
  return CASH_WORD.test(fold(names.join(" ")));
}

export function dropRows(source: Source, sheet: Sheet, rows: number[], why: string): void {
  const inSheet = sheet.name === undefined ? "" : ` of sheet ${quoted(sheet.name)}`;
  if (rows.length > 0) source.drop(rowsName(sheet, rows) + inSheet, why);
}

/** A stray separator, as in an unquoted 1,234.50, moves every later cell into the wrong column. */
function checkWidth(source: Source, line: Line): void {
  const { sheet, row, cells, header } = line;
  const named = header.cells.findLastIndex((cell) => cell !== "") + 1;
  if (named === 0 || cells.length <= header.cells.length || isBlank(cells.slice(named))) return;
  if (saysCash(line) && cells.filter(isNumber).length === 1) return;
  throw source.error(
    "this row has more cells than the header. Does a name or a number hold a separator without quotes?",
    placeOf(sheet, row, named),
  );
}

/** A sheet's rows of positions, and those that belong to no table that is known. */
export function findLines(
  source: Source,
  sheet: Sheet,
  layout?: PlacedLayout,
): { lines: Line[]; others: Row[] } {
  const picked = layout && pickedHeader(rowAt(layout.sheet, layout.headerRow), layout.columns);
  const signature = layout && signatureOf(rowAt(layout.sheet, layout.headerRow));
  const pickedRow = layout?.sheet === sheet ? layout.headerRow : undefined;
  const headerIn = ({ row, cells }: Row): ReturnType<typeof readPositionsHeader> => {
    if (row === pickedRow || (signature && signatureOf(cells) === signature)) return picked;
    const found = cells.some(isNumber) ? undefined : readPositionsHeader(cells);
    return picked && found !== "transactions" ? undefined : found;
  };
  const lines: Line[] = [];
  const others: Row[] = [];
  const transactions: number[] = [];
  let header: ReturnType<typeof readPositionsHeader> = pickedRow === -1 ? picked : undefined;
  let headerCells: Cell[] = [];
  let isAfterBlank = true;
  for (const row of rowsFrom(sheet, 0)) {
    const cells = rowAt(sheet, row);
    const followsBlank = isAfterBlank;
    isAfterBlank = isBlank(cells);
    if (isAfterBlank) continue;
    const hasNumbers = cells.some(isNumber);
    const found = headerIn({ sheet, row, cells });
    // An unknown header starts a table of something else. It follows an empty row, or repeats a cell.
    const startsOther =
      !hasNumbers &&
      filled(cells).length > 2 &&
      (followsBlank || cells.some((cell, i) => cell !== "" && cell === headerCells[i]));
    if (found || startsOther) [header, headerCells] = [found, cells];
    if (header === "transactions") transactions.push(row);
    else if (!header || (!hasNumbers && filled(cells).length === 1))
      others.push({ sheet, row, cells });
    else if (!found) {
      const line = { sheet, row, cells, header };
      if (hasNumbers && sheet.name === undefined) checkWidth(source, line);
      lines.push(line);
    }
  }
  dropRows(source, sheet, transactions, "transactions, not holdings");
  return { lines, others };
}
