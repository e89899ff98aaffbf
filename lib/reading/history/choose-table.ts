import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { everyRow, filled, isBlankRow, rowAt, type Cell, type Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { canStandForAsset, fieldOf } from "../files/vocabulary";
import { checkLimit, MOST_PERIODS } from "@/lib/market/limits";
import { quoted } from "@/lib/market/wording";
import { isListOfHoldings } from "./holdings";
import { alignHeader, fillYears, splitSideBySide, transpose, unrollCalendar } from "./reshape";
import { checkWidths, reportOtherRows } from "./stray-rows";
import { findTables, type Table } from "./tables";

const FEWEST_ROWS = 3;
const EVERY_SHEET = "Every sheet, as an asset each";

function labelOf({ sheet, headerRows, rows }: Table): string {
  const from = `from ${sheet.isTransposed ? "column" : "row"} ${(headerRows[0] ?? rows[0]) + 1}`;
  return sheet.name === undefined ? from : `${sheet.name}, ${from}`;
}

/** The first real table of a sheet; of several sheets, the one with the most dates. */
function likeliest(tables: Table[]): Table {
  const real = tables.filter(({ rows }) => rows.length >= FEWEST_ROWS);
  const firsts = (real.length > 0 ? real : tables).filter(
    (table, i, all) => all[i - 1]?.sheet !== table.sheet,
  );
  const weight = ({ distinctDates, hasDateHeader }: Table): number =>
    distinctDates.length * (hasDateHeader ? 4 : 1);
  return firsts.reduce((best, table) => (weight(table) > weight(best) ? table : best));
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

/** What to read, and the others on offer. */
export function chooseTable(
  source: Source,
  sheets: Sheet[],
): { parts: Table[]; table: string; tables: string[] } {
  const found = findAllTables(source, sheets);
  checkIsHistory(source, sheets, found);
  const best = likeliest(found);
  const alike = sheetsAlike(best, found);
  const offers = new Map(found.map((one) => [labelOf(one), [one]]));
  if (alike.length > 0) offers.set(EVERY_SHEET, alike);
  const tables = [...offers.keys()];
  const wanted = source.overrides.table;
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
      source.drop(`sheet ${quoted(name)}`, "another table is read");
  }
  if (wanted === undefined && found.length > chosen.length) {
    source.warn(
      `it has ${found.length} tables, and read only ${listed(chosen.map(labelOf).map(quoted))}.`,
    );
  }
  return { parts: chosen.flatMap((one) => prepareParts(source, one)), table, tables };
}
