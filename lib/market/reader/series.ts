import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { toIso, type Day } from "../calendar";
import {
  currencyIn,
  decimalMarkChoices,
  findDecimalMark,
  hasPercentSign,
  isMissing,
  parseNumber,
  type DecimalMark,
} from "../files/numbers";
import { placeOf, rowsName, type Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { checkLimit, MOST_PERIODS } from "../limits";
import { quoted } from "../wording";
import type { Column } from "./columns";
import type { Slot } from "./layout";
import type { Table } from "./tables";

/** Academic libraries write these where they have no value. */
const MISSING_CODES = new Set([-99.99, -999, -999.99, -9999]);
/** Yahoo's pages list these between the prices. */
const EVENT = /\b(dividend|splits?|capital gains?)$/i;

/** One asset's numbers as written, oldest first. */
export interface Series {
  name: string;
  column: Column;
  days: Day[];
  values: number[];
  /** The dates that the file lists without a value. */
  blanks: Day[];
  hasPercentSigns: boolean;
  place: (position: number) => string;
}

function* cellsOf({ sheet, rows }: Table, columns: number[]): Generator<Cell> {
  for (const row of rows) for (const column of columns) yield sheet.rows[row][column] ?? "";
}

export function settleDecimalMark(
  source: Source,
  table: Table,
  slots: Slot[],
  isCommaSeparated: boolean,
): DecimalMark | undefined {
  if (source.overrides.decimalMark) return source.overrides.decimalMark;
  const columns = [...new Set(slots.map(({ column }) => column.index))];
  const { mark, unsettled } = findDecimalMark(cellsOf(table, columns));
  if (mark !== undefined || unsettled === undefined) return mark;
  // Where every number looks like 1.234, either reading gives the same returns from prices, and
  // only one is a possible return. It matters when 998 stands beside 1.002.
  const asDecimal = unsettled.includes(",") ? "comma" : "point";
  const mayBeThousands = columns.some((column) => {
    const sizes = [...cellsOf(table, [column])].map((cell) => parseNumber(cell, asDecimal));
    return (
      sizes.some((size) => size >= 100 && Number.isInteger(size)) && sizes.some((size) => size < 10)
    );
  });
  if (!mayBeThousands) return asDecimal;
  if (isCommaSeparated && asDecimal === "comma") return "point";
  throw source.question(
    "decimalMark",
    `What does ${quoted(unsettled)} mean?`,
    decimalMarkChoices(unsettled),
  );
}

function readSlot(
  source: Source,
  table: Table,
  slot: Slot,
  days: Day[],
  mark: DecimalMark,
): Series & { blankRows: number[] } {
  const { name, column, records } = slot;
  const at = (row: number): string => placeOf(table.sheet, row, column.index, column.title);
  const series = { name, column, days: [] as Day[], values: [] as number[], blanks: [] as Day[] };
  const [rows, blankRows]: number[][] = [[], []];
  let [signed, unsigned] = [-1, -1];
  const currencies = new Set<string | undefined>();
  for (const record of records) {
    const [row, day] = [table.rows[record], days[record]];
    const cell = table.sheet.rows[row][column.index] ?? "";
    const value = parseNumber(cell, mark);
    if (Number.isNaN(value) && !isMissing(cell) && !EVENT.test(String(cell))) {
      throw source.error(`${quoted(String(cell))} is not a number.`, at(row));
    }
    if (Number.isNaN(value) || MISSING_CODES.has(value)) {
      series.blanks.push(day);
      blankRows.push(row);
    } else if (day !== series.days.at(-1)) {
      series.days.push(day);
      series.values.push(value);
      rows.push(row);
      const isDressed = typeof cell === "string" && /[^\d.,-]/.test(cell);
      if (isDressed) currencies.add(currencyIn(cell));
      if (isDressed && hasPercentSign(cell)) signed = row;
      else if (value !== 0) unsigned = row;
    } else if (value !== series.values.at(-1)) {
      throw source.error(
        `${toIso(day)} appears twice, with ${value} here and ${series.values.at(-1)} in ${rowsName(table.sheet, rows.slice(-1))}.`,
        at(row),
      );
    }
  }
  const signs = [...currencies].filter((sign) => sign !== undefined);
  if (signs.length > 1)
    source.warn(`${quoted(name)} is written in ${listed(signs)}, and nothing was converted.`);
  if (signed >= 0 && unsigned >= 0) {
    throw source.error(
      `this number has no percent sign, but the one in ${rowsName(table.sheet, [signed])} has.`,
      at(unsigned),
    );
  }
  return {
    ...series,
    blankRows,
    hasPercentSigns: signed >= 0,
    place: (position) => at(rows[position]),
  };
}

export function readSeries(
  source: Source,
  table: Table,
  slots: Slot[],
  days: Day[],
  mark: DecimalMark,
): Series[] {
  const repeats: number[] = [];
  // The slots of a wide table share one list of records.
  for (const records of new Set(slots.map((slot) => slot.records))) {
    records.sort((i, j) => days[i] - days[j]);
    const before = repeats.length;
    records.forEach(
      (record, i) => days[record] === days[records[i - 1]] && repeats.push(table.rows[record]),
    );
    checkLimit(source.name, records.length - (repeats.length - before), MOST_PERIODS, "periods");
  }
  const all = slots.map((slot) => readSlot(source, table, slot, days, mark));
  const ascending = (rows: Iterable<number>): number[] => [...rows].sort((i, j) => i - j);
  if (repeats.length > 0)
    source.drop(rowsName(table.sheet, ascending(repeats)), "a date repeated, with no other value");

  const empty = all.filter(({ values }) => values.length === 0).map(({ name }) => quoted(name));
  if (empty.length > 0) source.drop(listed(empty, Infinity), "every value is missing");
  const kept = all.filter(({ values }) => values.length > 0);
  // An asset that starts late or ends early is reported with the shared range instead.
  const holes = kept.map(({ blanks, blankRows, days: own }) =>
    blankRows.filter(
      (_, i) => kept.length === 1 || (blanks[i] > own[0] && blanks[i] < own[own.length - 1]),
    ),
  );
  const rows = ascending(new Set(holes.flat()));
  if (rows.length > 0) {
    const names = kept.filter((_, i) => holes[i].length > 0).map(({ name }) => quoted(name));
    source.drop(
      rowsName(table.sheet, rows),
      `${count(rows.length, "row")} with a missing value for ${listed(names)}`,
    );
  }
  return kept;
}
