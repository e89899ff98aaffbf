import { isNumber } from "../files/numbers";
import { filled, isBlank, placeOf, rowsName } from "../files/sheet";
import type { Source } from "../files/source";
import { isDateHeader, isTotalLabel } from "../files/vocabulary";
import { quoted } from "../wording";
import { isDate } from "./dates";
import { hasValues, type Table } from "./tables";

/** A row of values whose date cannot be read is a fault, unless it is a summary or stands apart. */
function checkUndatedRow(source: Source, { sheet, rows, dateColumns }: Table, row: number): void {
  const [column] = dateColumns;
  const cells = sheet.rows[row];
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
    source.warn(`${rowsName(sheet, [row])} has values but no date, and was left out.`);
}

/** Says what becomes of every row that is not the table's. */
export function reportOtherRows(source: Source, table: Table): void {
  const { sheet, headerRows, rows } = table;
  const used = new Set(rows);
  const others: Record<string, number[]> = { above: [], inside: [], below: [] };
  sheet.rows.forEach((cells, row) => {
    if (used.has(row) || isBlank(cells)) return;
    checkUndatedRow(source, table, row);
    if (headerRows.includes(row)) return;
    others[row < rows[0] ? "above" : row < rows[rows.length - 1] ? "inside" : "below"].push(row);
  });
  for (const [where, found] of Object.entries(others)) {
    if (found.length === 0) continue;
    const start = quoted(filled(sheet.rows[found[0]]).join(" "));
    source.drop(rowsName(sheet, found), `${where} the table, starting ${start}`);
  }
}

/** A stray separator, as in an unquoted 1,234.50, moves every later cell into the wrong column. */
export function checkWidths(source: Source, { sheet, headerRows, rows }: Table): void {
  if (sheet.name !== undefined || sheet.origin) return;
  const widths = rows.map((row) => sheet.rows[row].length);
  const named = Math.max(0, ...headerRows.map((row) => sheet.rows[row].length)) || widths[0];
  const long = rows.find((row) => sheet.rows[row].slice(named).some(isNumber));
  if (long !== undefined) {
    throw source.error(
      "this row has more cells than the header. Does a number hold a separator without quotes?",
      placeOf(sheet, long, named),
    );
  }
  const usual = Math.min(
    named,
    widths.reduce((most, width) => Math.max(most, width)),
  );
  const short = rows.filter(
    (row, i) => widths[i] < usual && sheet.rows[row].slice(1).some(isNumber),
  );
  if (short.length > 0) {
    source.warn(
      `fewer cells than the header in ${rowsName(sheet, short)}. They were read from the left: check that none is cut off.`,
    );
  }
}
