import { BallastError } from "@/lib/errors";
import { isNumber } from "../files/numbers";
import { filled, isBlank, placeOf, rowsName, type Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { isDateHeader, isTotalLabel } from "../files/vocabulary";
import { listed, quoted } from "../wording";
import { isDate } from "./dates";
import { alignHeader, fillYears, splitSideBySide, transpose, unrollCalendar } from "./reshape";
import { findTables, hasValues, type Table } from "./tables";

const FEWEST_ROWS = 3;

function labelOf({ sheet, headerRows, rows }: Table): string {
  const from = `from ${sheet.isTurned ? "column" : "row"} ${(headerRows[0] ?? rows[0]) + 1}`;
  return sheet.name === undefined ? from : `${sheet.name}, ${from}`;
}

/** The first real table of a sheet; of several sheets, the one with the most dates. */
function likeliest(tables: Table[]): Table {
  const real = tables.filter(({ rows }) => rows.length >= FEWEST_ROWS);
  const firsts = (real.length > 0 ? real : tables).filter(
    (table, i, all) => all[i - 1]?.sheet !== table.sheet,
  );
  const weight = ({ dates, hasDateHeader }: Table): number =>
    new Set(dates).size * (hasDateHeader ? 4 : 1);
  return firsts.reduce((best, table) => (weight(table) > weight(best) ? table : best));
}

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
function reportOtherRows(source: Source, table: Table): void {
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
function checkWidths(source: Source, { sheet, headerRows, rows }: Table): void {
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

/** The table to read, in several parts where tables stand side by side, and the others on offer. */
export function chooseTable(
  source: Source,
  sheets: Sheet[],
): { parts: Table[]; table: string; tables: string[] } {
  const upright = sheets.map(fillYears).flatMap(findTables);
  const found = upright.some(({ rows }) => rows.length > 1)
    ? upright
    : [
        ...sheets
          .map(transpose)
          .flatMap(findTables)
          .filter(({ rows }) => rows.length > 1),
        ...upright,
      ];
  if (found.length === 0) {
    throw source.error(
      "found no dates with numbers beside them. A market needs a column of dates, and a column of prices or returns.",
    );
  }
  const tables = found.map(labelOf);
  const wanted = source.overrides.table;
  const chosen = wanted === undefined ? likeliest(found) : found[tables.indexOf(wanted)];
  if (chosen === undefined) {
    throw new BallastError(
      "invalid_input",
      `${source.name} has no such table. It has ${listed(tables.map(quoted))}.`,
    );
  }
  const table = labelOf(chosen);
  for (const { name, rows } of sheets) {
    if (name !== undefined && name !== chosen.sheet.name && !rows.every(isBlank))
      source.drop(`sheet ${quoted(name)}`, "one table is read");
  }
  if (wanted === undefined && tables.length > 1) {
    source.warn(`it has ${tables.length} tables, and only the one ${quoted(table)} was read.`);
  }
  const aligned = alignHeader(chosen);
  if (aligned !== chosen)
    source.warn("the header is one cell short, so its names were matched from the right.");
  const parts = splitSideBySide(aligned);
  for (const part of parts) {
    reportOtherRows(source, part);
    checkWidths(source, part);
  }
  const calendar = unrollCalendar(chosen);
  if (calendar)
    source.drop("any columns beside the twelve months", "the table is a calendar of one asset");
  return { parts: calendar ? [calendar] : parts, table, tables };
}
