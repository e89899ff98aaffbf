import { listed } from "@/lib/format/lists";
import { placeOf, range } from "../files/sheet";
import type { Source } from "../files/source";
import {
  canStandForAsset,
  fieldOf,
  isCodeHeader,
  isCurrencyHeader,
  isSymbolHeader,
  rankOf,
} from "../files/vocabulary";
import { fold, isSameName } from "../files/words";
import { checkLimit, MOST_ASSETS } from "@/lib/market/limits";
import { HEADERS } from "../positions/vocabulary";
import { quoted } from "@/lib/market/wording";
import type { Column } from "./columns";
import type { Table } from "./tables";

/** A table whose rows outnumber its dates by this much is long. Fewer repeats are slips. */
const ROWS_A_DATE = 1.3;
const NO_NAME = /^(-*|#?n\/a)$/i;

/** A column's text, dictionary-encoded: record i has the label `labels[codes[i]]`. */
export interface Grouping {
  column: Column;
  labels: string[];
  codes: Int32Array;
}

/** Letter case and the kind of dash or apostrophe do not make another asset. */
const keyOf = (label: string): string =>
  label
    .toLowerCase()
    .replace(/\p{Pd}/gu, "-")
    .replaceAll("’", "'");

/** `fallbacks` name the rows that `column` leaves empty, as an ISIN does where there is no ticker. */
function encode(
  { sheet, rows }: Table,
  column: Column,
  fallbacks: Column[] = [],
  checkSize?: (size: number) => void,
): Grouping {
  const labels = [""];
  const codes = new Int32Array(rows.length);
  const [byText, byKey] = [new Map([["", 0]]), new Map<string, number>()];
  let given = 0;
  rows.forEach((row, record) => {
    let text = String(sheet.cell(row, column.index));
    if (text.length <= 4 && NO_NAME.test(text)) {
      const named = [column, ...fallbacks].map(({ index }) => String(sheet.cell(row, index)));
      text = named.find((one) => !NO_NAME.test(one)) ?? text;
    }
    let code = byText.get(text);
    if (code === undefined) {
      code = byKey.get(keyOf(text)) ?? labels.push(text) - 1;
      byKey.set(keyOf(text), code);
      byText.set(text, code);
      checkSize?.(labels.length - 1);
    }
    codes[record] = code;
    if (code > 0) given++;
  });
  // Merged cells name each asset once, in its first row.
  if (given <= rows.length / 2 && given === labels.length - 1)
    codes.forEach((code, record) => (codes[record] = code || (codes[record - 1] ?? 0)));
  return { column, labels, codes };
}

const sizeOf = ({ labels, codes }: Grouping): number => labels.length - (codes.includes(0) ? 0 : 1);

/** In a long layout, the column that says which asset a row is about. */
export function findSymbols(source: Source, table: Table, columns: Column[]): Grouping | undefined {
  const { rows, distinctDates } = table;
  const isCode = ({ title }: Column): number => Number(isCodeHeader(title));
  const named = columns
    .filter(
      ({ title, holds }) => isSymbolHeader(title) && (holds === "text" || holds === "numbers"),
    )
    .sort((a, b) => isCode(a) - isCode(b));
  const rowsADate = rows.length / distinctDates.length;
  const isLong = rowsADate >= ROWS_A_DATE;
  const texts = (isLong ? columns : named).filter(({ holds }) => holds === "text");
  const passed: Grouping[] = [];
  for (const column of new Set(isLong ? [...named, ...texts] : texts)) {
    const isNamed = named.includes(column);
    // A code may number the rows, but a name or a ticker is an asset's.
    const isFirstChoice = isLong && column === named[0] && !isCode(column);
    const grouping = encode(table, column, isNamed ? named : [], (size) =>
      checkLimit(source.name, isFirstChoice ? size : 0, MOST_ASSETS, "assets"),
    );
    const size = sizeOf(grouping);
    if (!isLong) {
      if (size <= rows.length / 2 && (!isCode(column) || size > 1)) return grouping;
    } else if (size > 1 && size < rows.length && size >= Math.floor(rowsADate)) {
      // An exchange tells one symbol's listings apart, but is no name for them.
      const symbols = passed.find((one) => named.includes(one.column) && !isCode(one.column));
      return isNamed || !isListing(column) ? grouping : (symbols ?? grouping);
    } else if (size < rows.length) passed.push(grouping);
  }
  const several = passed.filter((one) => sizeOf(one) > 1);
  return several.length > 1 ? several[0] : undefined;
}

function isListing({ title }: Column): boolean {
  return (
    HEADERS.exchange.has(fold(title)) ||
    isCurrencyHeader(title) ||
    /exch|class|country/i.test(title)
  );
}

type Group = [name: string, records: number[]];

function groupBy(records: number[], { labels, codes }: Grouping): Group[] {
  const groups = new Map<number, number[]>();
  for (const record of records) {
    const group = groups.get(codes[record]);
    if (group) group.push(record);
    else groups.set(codes[record], [record]);
  }
  return Array.from(groups, ([code, own]) => [labels[code], own]);
}

/** A ticker that passes from one company to another would join their prices. */
function warnOfReuse(
  source: Source,
  { sheet, rows }: Table,
  groups: Group[],
  others: Column[],
): void {
  const changes = groups.flatMap(([name, records]) => {
    const ends = [records[0], records[records.length - 1]].map((record) => rows[record]);
    const change = others
      .map(({ index }) => ends.map((row) => String(sheet.cell(row, index))))
      .find(([first, last]) => first !== "" && last !== "" && !isSameName(first, last));
    return change ? [`${quoted(name)} stands for both ${change.map(quoted).join(" and ")}`] : [];
  });
  if (changes.length > 0)
    source.warn(`${listed(changes)}. Check that each symbol is one asset throughout.`);
}

/** Each asset's records. A second column may split a symbol, by exchange or by open and close. */
export function groupBySymbol(
  source: Source,
  table: Table,
  symbols: Grouping,
  columns: Column[],
): { groups: Group[]; splitBy?: Column } {
  const { sheet, rows, dates } = table;
  const { index, title } = symbols.column;
  const nameless = symbols.codes.indexOf(0);
  if (nameless >= 0)
    throw source.error("this row names no asset.", placeOf(sheet, rows[nameless], index, title));
  checkLimit(source.name, sizeOf(symbols), MOST_ASSETS, "assets");
  const groups = groupBy(range(0, rows.length), symbols);
  const others = columns.filter((one) => one.holds === "text" && one !== symbols.column);
  if (others.length === 0) return { groups };
  const rowsADate = (records: number[]): number =>
    records.length / new Set(records.map((record) => dates[record])).size;
  const repeating = groups.filter(([, records]) => rowsADate(records) > 1);

  for (const column of repeating.length > 0 ? others : []) {
    const grouping = encode(table, column);
    const splits = new Map(
      repeating
        .map((group) => ({ group, parts: groupBy(group[1], grouping) }))
        .filter(
          ({ group, parts }) =>
            parts.length > 1 &&
            parts.every(
              ([, own]) =>
                own.length > 1 && rowsADate(own) < Math.min(ROWS_A_DATE, rowsADate(group[1])),
            ),
        )
        .map(({ group, parts }) => [group, parts]),
    );
    const isUnresolved = (group: Group): boolean =>
      !splits.has(group) && rowsADate(group[1]) >= ROWS_A_DATE;
    if (splits.size === 0 || repeating.some(isUnresolved)) continue;
    const [best, ...rest] = grouping.labels.slice(1).sort((a, b) => rankOf(a) - rankOf(b));
    const areFields = canStandForAsset(fieldOf(best)) && rest.some(fieldOf);
    if (areFields)
      source.drop(`the rows of ${listed(rest.map(quoted))}`, `${quoted(best)} is used`);
    const split = groups.flatMap((group) => {
      const [name] = group;
      const parts = splits.get(group);
      if (!parts) return [group];
      return areFields
        ? parts.filter(([label]) => label === best).map(([, own]): Group => [name, own])
        : parts.map(([label, own]): Group => [`${name} ${label}`, own]);
    });
    return { groups: split, splitBy: column };
  }
  const names = others.filter(
    (one) => isSymbolHeader(one.title) || /^(company|description)$/i.test(one.title),
  );
  warnOfReuse(source, table, groups, names);
  return { groups };
}
