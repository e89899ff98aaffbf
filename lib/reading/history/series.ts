import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { toIso, type Day } from "@/lib/market/calendar";
import type { Currency } from "../files/currencies";
import { hasPercentSign, isMissing, parseNumber, type DecimalMark } from "../files/numbers";
import { placeOf, rowsName, type Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { quoted } from "@/lib/market/wording";
import type { Column } from "./columns";
import type { AssetCells, TableLayout } from "./layout";
import { statedCurrencies, withCurrency } from "./currencies";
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
  currency?: Currency;
  place: (position: number) => string;
}

/** The days and rows of a list of records, by date. The assets of a wide table share one. */
interface Records {
  days: Day[];
  rows: number[];
}

/**
 * A workbook stores 1.2% as 0.012. Where every value shows a percent sign, this puts them as shown.
 * Otherwise it changes nothing, and returns the last row that shows none.
 */
function showPercentages(
  sheet: Sheet,
  column: number,
  rows: number[],
  values: number[],
): number | undefined {
  const scales = new Array<number>(rows.length);
  for (let i = rows.length - 1; i >= 0; i--) {
    const cell = sheet.cell(rows[i], column);
    const scale =
      typeof cell === "number" ? sheet.formatAt?.(rows[i], column)?.percentScale : undefined;
    if (scale === undefined && values[i] !== 0 && !hasPercentSign(cell)) return rows[i];
    scales[i] = scale ?? 1;
  }
  scales.forEach((scale, i) => (values[i] *= scale));
  return undefined;
}

function readAssetCells(
  source: Source,
  { sheet }: Table,
  { name, column }: AssetCells,
  records: Records,
  mark: DecimalMark,
): { series: Series; rows: number[]; blankRows: number[]; hasUnits: boolean } {
  const at = (row: number): string => placeOf(sheet, row, column.index, column.title);
  const values = new Array<number>(records.rows.length);
  const [blanks, blankRows]: number[][] = [[], []];
  const skipped = new Set<number>();
  let [size, last, signed] = [0, -1, -1];
  let [unsigned, hasUnits] = [false, false];
  for (let i = 0; i < records.rows.length; i++) {
    const row = records.rows[i];
    const day = records.days[i];
    let value = sheet.plainNumber?.(row, column.index, mark) ?? NaN;
    let isPercent = false;
    if (Number.isNaN(value)) {
      const cell = sheet.cell(row, column.index);
      value = parseNumber(cell, mark);
      if (Number.isNaN(value) && !isMissing(cell) && !EVENT.test(String(cell)))
        throw source.error(`${quoted(String(cell))} is not a number.`, at(row));
      isPercent = hasPercentSign(cell);
      hasUnits ||= typeof cell === "string" && !Number.isNaN(value) && /[^\d.,% -]/.test(cell);
    }
    if (Number.isNaN(value) || (value < 0 && MISSING_CODES.has(value))) {
      blanks.push(day);
      blankRows.push(row);
    } else if (last < 0 || day !== records.days[last]) {
      values[size++] = value;
      last = i;
      if (isPercent) signed = row;
      else if (value !== 0) unsigned = true;
      continue;
    } else if (value !== values[size - 1]) {
      throw source.error(
        `${toIso(day)} appears twice, with ${value} here and ${values[size - 1]} in ${rowsName(sheet, [records.rows[last]])}.`,
        at(row),
      );
    }
    skipped.add(i);
  }
  values.length = size;
  const [days, rows] = [records.days, records.rows].map((all) =>
    skipped.size === 0 ? all : all.filter((_, i) => !skipped.has(i)),
  );
  const bare = unsigned ? showPercentages(sheet, column.index, rows, values) : undefined;
  if (signed >= 0 && bare !== undefined) {
    throw source.error(
      `this number has no percent sign, but the one in ${rowsName(sheet, [signed])} has.`,
      at(bare),
    );
  }
  const hasPercentSigns = signed >= 0 || (unsigned && bare === undefined);
  const place = (position: number): string => at(rows[position]);
  const series = { name, column, days, values, blanks, hasPercentSigns, place };
  return { series, rows, blankRows, hasUnits };
}

/** The values at these positions alone. */
export function selectValues(series: Series, positions: number[]): Series {
  return {
    ...series,
    days: positions.map((i) => series.days[i]),
    values: positions.map((i) => series.values[i]),
    place: (position) => series.place(positions[position]),
  };
}

export function readSeries(
  source: Source,
  table: Table,
  { assets, currencyColumn }: TableLayout,
  days: Day[],
  mark: DecimalMark,
): Series[] {
  const repeats: number[] = [];
  const byDate = new Map<number[], Records>();
  const inOrder = (records: number[]): Records => {
    records.sort((i, j) => days[i] - days[j]);
    const own = { days: records.map((i) => days[i]), rows: records.map((i) => table.rows[i]) };
    own.days.forEach((day, i) => i > 0 && day === own.days[i - 1] && repeats.push(own.rows[i]));
    byDate.set(records, own);
    return own;
  };
  const stated = statedCurrencies(table);
  const all = assets.map((asset) => {
    const records = byDate.get(asset.records) ?? inOrder(asset.records);
    const { series, blankRows, ...cells } = readAssetCells(source, table, asset, records, mark);
    const context = { ...cells, sheet: table.sheet, currencyColumn, stated: stated(series) };
    return { ...withCurrency(source, series, context), blankRows };
  });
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
