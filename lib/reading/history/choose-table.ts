import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { everyRow, filled, isBlankRow, rowAt, type Cell, type Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { canStandForAsset, fieldOf } from "../files/vocabulary";
import { fold } from "../files/words";
import { checkLimit, MOST_PERIODS } from "@/lib/market/limits";
import { quoted } from "@/lib/market/wording";
import { isListOfHoldings } from "./holdings";
import { alignHeader, fillYears, splitSideBySide, transpose, unrollCalendar } from "./reshape";
import { checkWidths, reportOtherRows } from "./stray-rows";
import { findTables, type Table } from "./tables";

const FEWEST_ROWS = 3;
const FEWEST_MAIN_ROWS = 10;
const EVERY_SHEET = "Every sheet, as an asset each";

function labelOf({ sheet, headerRows, rows }: Table): string {
  const from = `from ${sheet.isTransposed ? "column" : "row"} ${(headerRows[0] ?? rows[0]) + 1}`;
  return sheet.name === undefined ? from : `${sheet.name}, ${from}`;
}

const SIDE_WORD =
  /\b(rates?|yields?|inflation|cpi|dividends?|distributions?|splits?|fx|flows?|weights?|volumes?|notes?|zinsen|taux)\b/;

/** Whether its sheet's name, or every header of its figures, says that it holds no asset's history. */
function isSideTable({ sheet, headerRows, dateColumns }: Table): boolean {
  const isSide = (cell: Cell): boolean =>
    SIDE_WORD.test(fold(cell)) && !/return|price|nav\b/i.test(String(cell));
  const headers = filled(
    rowAt(sheet, headerRows.at(-1) ?? -1).filter((_, column) => !dateColumns.includes(column)),
  );
  if (headers.map(fieldOf).some((field) => field === "adjusted" || field === "close")) return false;
  return isSide(sheet.name ?? "") || (headers.length > 0 && headers.every(isSide));
}

/** The first real table of a sheet; of several sheets, the main one with the most dates. */
function likeliest(tables: Table[]): Table {
  const real = tables.filter(({ rows }) => rows.length >= FEWEST_ROWS);
  const firsts = (real.length > 0 ? real : tables).filter(
    (table, i, all) => all[i - 1]?.sheet !== table.sheet,
  );
  const weight = ({ distinctDates, hasDateHeader }: Table): number =>
    distinctDates.length * (hasDateHeader ? 4 : 1);
  const main = firsts.filter(
    (table) => table.rows.length >= FEWEST_MAIN_ROWS && !isSideTable(table),
  );
  return (main.length > 0 ? main : firsts).reduce((best, table) =>
    weight(table) > weight(best) ? table : best,
  );
}

/**
 * Sheets with one header, such as "Date, Close", hold an asset each. Those of other years or
 * another frequency share too few dates to be taken for that.
 */
function sheetsAlike(chosen: Table, tables: Table[]): Table[] {
  const headerOf = ({ sheet, headerRows }: Table): Cell[] =>
    filled(rowAt(sheet, headerRows.at(-1) ?? -1));
  const header = headerOf(chosen);
  if (tables.length < 2 || !header.map(fieldOf).some(canStandForAsset)) return [];
  const dates = new Set(chosen.distinctDates);
  const alike = tables.filter(
    (table, i) =>
      table.sheet !== tables[i - 1]?.sheet &&
      headerOf(table).join() === header.join() &&
      table.dates.filter((date) => dates.has(date)).length > dates.size / 4,
  );
  return alike.length > 1 ? alike.map((table) => ({ ...table, title: table.sheet.name })) : [];
}

/** A table as it is to be read: in several parts where tables stand side by side. */
function prepareParts(source: Source, table: Table): Table[] {
  checkLimit(source.name, table.distinctDates.length, MOST_PERIODS, "periods");
  const aligned = alignHeader(table);
  if (aligned !== table)
    source.warn("the header is one cell short, so its names were matched from the right.");
  const parts = splitSideBySide(aligned);
  for (const part of parts) {
    reportOtherRows(source, part);
    checkWidths(source, part);
  }
  const calendar = unrollCalendar(table);
  if (calendar)
    source.drop("any columns beside the twelve months", "the table is a calendar of one asset");
  return calendar ? [calendar] : parts;
}

function findAllTables({ continues }: Source, sheets: Sheet[]): Table[] {
  const asWritten = sheets.map(fillYears).flatMap(findTables);
  if (asWritten.some(({ rows }) => rows.length > 1)) return asWritten;
  const transposed = sheets.map(transpose).flatMap(findTables);
  if (continues && asWritten.length === 0) return transposed;
  return [...transposed.filter(({ rows }) => rows.length > 1), ...asWritten];
}

function checkIsHistory(source: Source, sheets: Sheet[], found: Table[]): void {
  if (isListOfHoldings(sheets, found)) {
    throw source.error(
      "this looks like a list of holdings. A market needs a history of prices or returns by date.",
    );
  }
  if (found.length > 0) return;
  throw source.error(
    "found no dates with numbers beside them. A market needs a column of dates, and a column of prices or returns.",
  );
}

/** What to read, and the others on offer. `elsewhere` has the first of each other sheet. */
export function chooseTable(
  source: Source,
  sheets: Sheet[],
): { parts: Table[]; table: string; tables: string[]; elsewhere: string[] } {
  // Apart, so that a hidden sheet has no say in how the others are read.
  const found = [false, true].flatMap((hidden) =>
    findAllTables(
      source,
      sheets.filter(({ isHidden = false }) => isHidden === hidden),
    ),
  );
  checkIsHistory(source, sheets, found);
  const visible = found.filter(({ sheet }) => !sheet.isHidden);
  const wanted = source.overrides.table;
  if (visible.length === 0 && wanted === undefined) {
    const choices = found.map(labelOf).map((label): [string, string] => [label, label]);
    throw source.question(
      "table",
      "Only hidden sheets hold a history. Which is to be read?",
      choices,
    );
  }
  const best = likeliest(visible.length > 0 ? visible : found);
  const alike = sheetsAlike(best, visible);
  const offers = new Map(found.map((one) => [labelOf(one), [one]]));
  if (alike.length > 0) offers.set(EVERY_SHEET, alike);
  const tables = [...offers.keys()];
  const table = wanted ?? (alike.length > 0 ? EVERY_SHEET : labelOf(best));
  const chosen = offers.get(table);
  if (chosen === undefined) {
    throw new BallastError(
      "invalid_input",
      `${source.name} has no such table. It has ${listed(tables.map(quoted))}.`,
    );
  }
  for (const other of sheets) {
    const { name } = other;
    if (name === undefined || everyRow(other, (row) => isBlankRow(other, row))) continue;
    if (chosen.every(({ sheet }) => sheet.name !== name))
      source.drop(`sheet ${quoted(name)}`, other.isHidden ? "hidden" : "another table is read");
  }
  if (wanted === undefined && visible.length > chosen.length) {
    source.warn(
      `it has ${visible.length} tables, and read only ${listed(chosen.map(labelOf).map(quoted))}.`,
    );
  }
  const elsewhere = visible
    .filter(
      ({ sheet }, i) =>
        sheet !== visible[i - 1]?.sheet && chosen.every((one) => one.sheet !== sheet),
    )
    .map(labelOf);
  return { parts: chosen.flatMap((one) => prepareParts(source, one)), table, tables, elsewhere };
}
