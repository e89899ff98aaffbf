import { isMissing, isNumber, parseNumber } from "../files/numbers";
import { columnName, rowAt, widthOf, type Cell } from "../files/sheet";
import {
  canStandForAsset,
  fieldOf,
  isCodeHeader,
  isDateHeader,
  isSymbolHeader,
  rankOf,
  type Field,
} from "../files/vocabulary";
import { isCurrency } from "../files/words";
import { quoted } from "@/lib/market/wording";
import { isDate } from "./dates";
import type { Table } from "./tables";

const SAMPLE_SIZE = 200;
/** So many numbers and nothing else settle a column early. */
const ENOUGH_NUMBERS = 20;
const UNIT = /^[[(]?(?:in )?(%|percent|pct|[-\p{Sc}]+|:?-+:?|units?|points|[a-z]{3})[\])]?$/iu;

export interface Column {
  index: number;
  /** One cell for each header row. */
  headers: string[];
  /** The header likeliest to name it, or "". */
  title: string;
  holds: "numbers" | "text" | "counter" | "nothing";
  field?: Field;
  /** The words that gave `field`, such as "Adj Close". */
  fieldName?: string;
  /** What remains of a header such as "SPY.Close". */
  stem?: string;
}

function isUnit(text: string): boolean {
  const unit = UNIT.exec(text)?.[1];
  return unit !== undefined && (!/^(?!pct)[a-z]{3}$/i.test(unit) || isCurrency(unit));
}

function contentOf({ sheet, rows }: Table, index: number): Column["holds"] {
  const cells: Cell[] = [];
  const counts = (from: number): boolean =>
    cells.every((cell, i) => String(cell) === String(from + i));
  for (let i = 0; i < rows.length && cells.length < SAMPLE_SIZE; i++) {
    const cell = sheet.cell(rows[i], index);
    if (isMissing(cell)) continue;
    const isEnough = cells.push(cell) === ENOUGH_NUMBERS && cells.every(isNumber);
    if (isEnough && !counts(0) && !counts(1)) return "numbers";
  }
  if (cells.length === 0) return "nothing";
  if (cells.filter(isNumber).length < cells.length / 2) return "text";
  return cells.length > 2 && (counts(0) || counts(1)) ? "counter" : "numbers";
}

/** Splits "SPY.Adj.Close" or "Close SPY" into a field and the rest, taking the longest field. */
function splitHeader(header: string): Pick<Column, "field" | "fieldName" | "stem"> | undefined {
  const trim = (text: string): string => text.replace(/^[\s._:'(),-]+|[\s._:'(),-]+$/g, "");
  const cuts = [...header.slice(0, 120).matchAll(/[\s._:,-]+/g)].map(({ index }) => index);
  return cuts
    .map((cut) => [trim(header.slice(0, cut)), trim(header.slice(cut))])
    .flatMap(([left, right]) => [
      { stem: left, fieldName: right, field: fieldOf(right) },
      { stem: right, fieldName: left, field: fieldOf(left) },
    ])
    .filter(({ stem, fieldName }) => stem !== "" && rankOf(fieldName) < Number.MAX_SAFE_INTEGER)
    .sort((a, b) => b.fieldName.length - a.fieldName.length)
    .at(0);
}

/** Only where a stem comes with several fields, since "Total Return Bond" is a name. */
function withSplitHeaders(columns: Column[]): Column[] {
  const splits = columns.map(({ field, title }) =>
    field && field !== "unrelated" ? undefined : splitHeader(title),
  );
  const fieldsByStem = new Map<string | undefined, Set<Field | undefined>>();
  for (const split of splits) {
    if (split)
      fieldsByStem.set(split.stem, (fieldsByStem.get(split.stem) ?? new Set()).add(split.field));
  }
  const isSplit = [...fieldsByStem.values()].some(
    (fields) => fields.size > 1 && [...fields].some(canStandForAsset),
  );
  return isSplit ? columns.map((column, i) => ({ ...column, ...splits[i] })) : columns;
}

/** LOW, OPEN, SON and ADJ are tickers too, but one asset's low, open and close stay together. */
function areTickers({ sheet, rows }: Table, columns: Column[]): boolean {
  const known = columns.filter(({ field }) => field);
  const names = new Set(known.map(({ fieldName = "" }) => fieldName));
  if (names.size < known.length || ![...names].every((name) => /^[A-Z]{2,4}$/.test(name)))
    return false;
  if (known.length === 1) return known[0].field === "otherPrice" || names.has("ADJ");
  const prices = known.filter(({ field }) => field === "close" || field === "otherPrice");
  const apart = rows.filter((row) => {
    const values = prices.map(({ index }) => parseNumber(sheet.cell(row, index), "point"));
    return Math.min(...values) > 0 && Math.min(...values) < 0.6 * Math.max(...values);
  });
  return prices.length > 1 && apart.length > rows.length / 2;
}

/** The positions among the header rows, from the likeliest to hold the assets' names. */
export function rankHeaderRows({ sheet, headerRows, dateColumns }: Table): number[] {
  const rank = (row: number): number => {
    const cells = rowAt(sheet, row).map(String);
    const label = cells[dateColumns[0]] ?? "";
    const rest = cells.filter((cell, column) => cell !== "" && !dateColumns.includes(column));
    const isNameless =
      rest.every((cell) => isUnit(cell) || /^[[(].*[\])]$/.test(cell)) ||
      rest.every((cell) => isNumber(cell) && /[.,]/.test(cell));
    if (isNameless && !isDateHeader(label)) return 0;
    // Any other label, such as "Source" or "Release date", says that the row holds something else.
    const holdsDates = rest.length > 0 && rest.every((cell) => !isNumber(cell) && isDate(cell));
    if (isDateHeader(label) && !holdsDates) return 5;
    if (isSymbolHeader(label)) return isCodeHeader(label) ? 3 : 4;
    return label === "" ? 2 : 1;
  };
  const ranks = headerRows.map(rank);
  const isRuledOut = (i: number): boolean => ranks[i] === 0 && ranks.some(Boolean);
  return ranks
    .map((_, i) => i)
    .filter((i) => !isRuledOut(i))
    .sort((i, j) => ranks[j] - ranks[i] || j - i);
}

/** Every column but the dates. */
export function describeColumns(table: Table): Column[] {
  const { sheet, headerRows, rows, dateColumns } = table;
  const width = Math.max(widthOf(sheet, headerRows), widthOf(sheet, rows));
  const ranked = rankHeaderRows(table);
  const columns: Column[] = [];
  for (let index = 0; index < width; index++) {
    if (dateColumns.includes(index)) continue;
    const headers = headerRows.map((row) =>
      String(sheet.cell(row, index)).replace(/[\s\p{Cc}]+/gu, " "),
    );
    const title = ranked.map((i) => headers[i]).find(Boolean) ?? "";
    columns.push({ index, headers, title, holds: contentOf(table, index) });
  }
  // One row names the fields for all columns, so that the ticker LOW in another is no field.
  const known = (i: number): number => columns.filter(({ headers }) => fieldOf(headers[i])).length;
  const fieldRow = ranked.toSorted((i, j) => known(j) - known(i)).at(0);
  const given = (i: number): number => columns.filter(({ headers }) => headers[i]).length;
  const repeats = (i: number): boolean =>
    known(i) > Math.max(1, given(i) / 2) || i === ranked[0] || columns.length === 1;
  if (fieldRow === undefined) return columns;
  const hasFields = repeats(fieldRow);
  const withFields = columns.map((column) => {
    const fieldName = column.headers[fieldRow];
    const field = hasFields ? fieldOf(fieldName) : undefined;
    return field ? { ...column, field, fieldName } : column;
  });
  return withSplitHeaders(areTickers(table, withFields) ? columns : withFields);
}

/** What to call a column in a message, with or without a header. */
export function mentionOf({ sheet }: Table, { index, title }: Column): string {
  if (title !== "") return quoted(title);
  const [row, column] = sheet.origin?.(0, index) ?? [0, index];
  return sheet.isTransposed ? `row ${row + 1}` : columnName(column);
}
