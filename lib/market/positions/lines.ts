import { isMissing, isNumber } from "../files/numbers";
import { filled, isBlank, placeOf, rowsName, type Cell, type Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { quoted } from "../wording";
import { readPositionsHeader, type PositionColumns } from "./header";

/** A row under a header of positions. */
export interface Line {
  sheet: Sheet;
  row: number;
  columns: PositionColumns;
}

export function cellOf({ sheet, row, columns }: Line, name: keyof PositionColumns): Cell {
  const cell = sheet.rows[row][columns[name] ?? -1] ?? "";
  // NA, ND and NAN are tickers too.
  return isMissing(cell) && !(name === "symbol" && /^[A-Z]+$/.test(String(cell))) ? "" : cell;
}

/** One purchase, listed below its position: marked as a lot, or with its date for a symbol. */
function isLot(line: Line): boolean {
  return (
    line.sheet.rows[line.row].includes("Lot") ||
    /^\d+[-/.]\d+[-/.]\d+$/.test(String(cellOf(line, "symbol")))
  );
}

/** A stray separator, as in an unquoted 1,234.50, moves every later cell into the wrong column. */
function checkWidth(source: Source, sheet: Sheet, row: number, header: Cell[]): void {
  const cells = sheet.rows[row];
  const named = header.findLastIndex((cell) => cell !== "") + 1;
  if (cells.length <= header.length || isBlank(cells.slice(named))) return;
  throw source.error(
    "this row has more cells than the header. Does a name or a number hold a separator without quotes?",
    placeOf(sheet, row, named),
  );
}

export function findLines(source: Source, sheet: Sheet): Line[] {
  const lines: Line[] = [];
  const skipped = { transactions: [] as number[], other: [] as number[] };
  let headerCells: Cell[] = [];
  let columns: ReturnType<typeof readPositionsHeader>;
  sheet.rows.forEach((cells, row) => {
    if (isBlank(cells)) return;
    const hasNumbers = cells.some(isNumber);
    const header = hasNumbers ? undefined : readPositionsHeader(cells);
    // An unknown header starts a table of something else. It follows an empty row, or repeats a cell.
    const startsOther =
      !hasNumbers &&
      filled(cells).length > 2 &&
      (isBlank(sheet.rows[row - 1] ?? []) ||
        cells.some((cell, i) => cell !== "" && cell === headerCells[i]));
    if (header || startsOther) [columns, headerCells] = [header, cells];
    if (columns === "transactions") skipped.transactions.push(row);
    else if (columns && (hasNumbers || filled(cells).length > 1)) {
      if (header) return;
      if (hasNumbers && sheet.name === undefined) checkWidth(source, sheet, row, headerCells);
      lines.push({ sheet, row, columns });
    } else skipped.other.push(row);
  });
  const inSheet = sheet.name === undefined ? "" : ` of sheet ${quoted(sheet.name)}`;
  if (skipped.transactions.length > 0)
    source.drop(rowsName(sheet, skipped.transactions) + inSheet, "transactions, not holdings");
  if (skipped.other.length > 0)
    source.drop(rowsName(sheet, skipped.other) + inSheet, "titles, notes or another table");
  const holdings = lines.filter((line) => !isLot(line));
  if (holdings.length === 0 || holdings.length === lines.length) return lines;
  const lots = lines.filter(isLot).map(({ row }) => row);
  source.drop(rowsName(sheet, lots) + inSheet, "lots, which their positions already count");
  return holdings;
}
