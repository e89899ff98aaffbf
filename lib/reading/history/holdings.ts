import { isNumber } from "../files/numbers";
import { isBlank, rowAt, rowsFrom, type Cell, type Sheet } from "../files/sheet";
import { MOST_POSITION_ROWS } from "@/lib/market/limits";
import { readPositionsHeader, type PositionColumns } from "../positions/header";
import { SAMPLE_ROWS } from "./date-columns";
import type { Table } from "./tables";

/**
 * "Date, Symbol, Value" heads a long history as well as a list of holdings, but a history names
 * each asset again on every date.
 */
function hasNameARow({ symbol = -1, description = -1 }: PositionColumns, rows: Cell[][]): boolean {
  const names = new Set(rows.map((cells) => cells[symbol] || cells[description] || ""));
  return [...names].filter((name) => name !== "" && !isNumber(name)).length > rows.length / 2;
}

function hasHoldings(sheet: Sheet): boolean {
  const top = rowsFrom(sheet, 0, SAMPLE_ROWS)
    .map((row) => rowAt(sheet, row))
    .filter((cells) => !isBlank(cells));
  const headers = top.map((cells) =>
    cells.some(isNumber) ? undefined : readPositionsHeader(cells),
  );
  return headers.some((header, row) => {
    if (header === undefined || header === "transactions") return false;
    const next = headers.findIndex((other, i) => i > row && other !== undefined);
    const below = top.slice(row + 1, next < 0 ? undefined : next);
    return hasNameARow(
      header.columns,
      below.filter((cells) => cells.some(isNumber)),
    );
  });
}

/** A broker's file has dates too: of the statement, of each purchase, and of transactions. */
function mayBeHistory({ sheet, headerRows, rows, distinctDates }: Table): boolean {
  if (distinctDates.length === 1) return false;
  const header = readPositionsHeader(rowAt(sheet, headerRows.at(-1) ?? -1));
  if (header === "transactions") return !hasHoldings(sheet);
  return (
    header?.columns.quantity === undefined ||
    rows.length > MOST_POSITION_ROWS ||
    !hasNameARow(
      header.columns,
      rows.map((row) => rowAt(sheet, row)),
    )
  );
}

/** Whether a broker's positions file was given for a market. `tables` are its dated tables. */
export function isListOfHoldings(sheets: Sheet[], tables: Table[]): boolean {
  return !tables.some(mayBeHistory) && sheets.some(hasHoldings);
}
