import { isNumber } from "../files/numbers";
import { filled, isBlankRow, placeOf, rowAt, rowsName, someCell, widthOf } from "../files/sheet";
import type { Source } from "../files/source";
import { isDateHeader, isTotalLabel } from "../files/vocabulary";
import { quoted } from "@/lib/market/wording";
import { isDate } from "./dates";
import { hasValues, type Table } from "./tables";

/** Names the whole run of such rows, which goes on from `from` by `step`. */
function warnOfUndatedRows(source: Source, table: Table, from: number, step: number): void {
  const { sheet, dateColumns } = table;
  const [column] = dateColumns;
  const run = [from];
  for (let row = from + step; hasValues(rowAt(sheet, row), column); row += step) {
    if (isDate(sheet.cell(row, column))) break;
    run.push(row);
  }
  const place = rowsName(sheet, step > 0 ? run : run.reverse());
  const fault =
    run.length > 1 ? "have values but no dates, and were" : "has values but no date, and was";
  source.warn(`${place} ${fault} left out.`);
}

/** A row of values whose date cannot be read is a fault, unless it is a summary or stands apart. */
function checkUndatedRow(source: Source, table: Table, row: number): void {
  const { sheet, rows, dateColumns } = table;
  const [column] = dateColumns;
  const cells = rowAt(sheet, row);
  const date = String(cells[column] ?? "");
  if (!hasValues(cells, column) || cells.some(isTotalLabel) || isDateHeader(date)) return;
  const [first, last] = [rows[0], rows[rows.length - 1]];
  // The next table may follow at once.
  if (row > last && isDate(date)) return;
  const isInside = row > first && row < last;
  const isBeside = row === first - 1 || row === last + 1;
  if (isInside || (isBeside && /^\d+[-/. ]\S+[-/. ]\d|^\d{4}-?\d\d/.test(date))) {
    const fault =
      date === "" ? "this row has values but no date." : `${quoted(date)} is not a date.`;
    throw source.error(fault, placeOf(sheet, row, column));
  }
  // Whole numbers above the table may be tickers, as in Tokyo.
  if (isBeside && (row > last || cells.some((cell) => isNumber(cell) && /[.,]/.test(String(cell)))))
    warnOfUndatedRows(source, table, row, row > last ? 1 : -1);
}

/** Says what becomes of every row that is not the table's. */
export function reportOtherRows(source: Source, table: Table): void {
  const { sheet, headerRows, rows } = table;
  const others: Record<string, number[]> = { above: [], inside: [], below: [] };
  for (let row = 0, next = 0; row < sheet.height; row++) {
    if (row === rows[next]) next++;
    else if (!isBlankRow(sheet, row)) {
      checkUndatedRow(source, table, row);
      if (headerRows.includes(row)) continue;
      others[next === 0 ? "above" : next < rows.length ? "inside" : "below"].push(row);
    }
  }
  for (const [where, found] of Object.entries(others)) {
    if (found.length === 0) continue;
    const start = quoted(filled(rowAt(sheet, found[0])).join(" "));
    source.drop(rowsName(sheet, found), `${where} the table, starting ${start}`);
  }
}

/** A stray separator, as in an unquoted 1,234.50, moves every later cell into the wrong column. */
export function checkWidths(source: Source, { sheet, headerRows, rows }: Table): void {
  if (sheet.name !== undefined || sheet.origin) return;
  const hasNumberFrom = (row: number, from: number): boolean =>
    someCell(sheet, row, (cell, column) => column >= from && isNumber(cell));
  const named = widthOf(sheet, headerRows) || sheet.widthAt(rows[0]);
  const long = rows.find((row) => sheet.widthAt(row) > named && hasNumberFrom(row, named));
  if (long !== undefined) {
    throw source.error(
      "this row has more cells than the header. Does a number hold a separator without quotes?",
      placeOf(sheet, long, named),
    );
  }
  const usual = Math.min(named, widthOf(sheet, rows));
  const short = rows.filter((row) => sheet.widthAt(row) < usual && hasNumberFrom(row, 1));
  if (short.length > 0) {
    source.warn(
      `fewer cells than the header in ${rowsName(sheet, short)}. They were read from the left: check that none is cut off.`,
    );
  }
}
