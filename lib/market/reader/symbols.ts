import { listed } from "@/lib/format/lists";
import { placeOf } from "../files/sheet";
import type { Source } from "../files/source";
import {
  canStandForAsset,
  fieldOf,
  isCodeHeader,
  isSymbolHeader,
  rankOf,
} from "../files/vocabulary";
import { checkLimit, MOST_ASSETS } from "../limits";
import { quoted } from "../wording";
import type { Column } from "./columns";
import type { Table } from "./tables";

/** A table whose rows outnumber its dates by this much is long. Fewer repeats are slips. */
const ROWS_A_DATE = 1.3;

/** Merged cells name each asset once, in its first row. */
function symbolsIn({ sheet, rows }: Table, { index }: Column): string[] {
  const names = rows.map((row) => String(sheet.rows[row][index] ?? ""));
  const given = names.filter(Boolean);
  if (given.length > names.length / 2 || new Set(given).size < given.length) return names;
  names.forEach((name, i) => (names[i] = name || (names[i - 1] ?? "")));
  return names;
}

/** In a long layout, the column that says which asset a row is about. */
export function findSymbols(table: Table, columns: Column[]): Column | undefined {
  const { rows, dates } = table;
  const isCode = ({ title }: Column): number => Number(isCodeHeader(title));
  const named = columns
    .filter(
      ({ title, holds }) => isSymbolHeader(title) && (holds === "text" || holds === "numbers"),
    )
    .sort((a, b) => isCode(a) - isCode(b));
  const distinct = (column: Column): number => new Set(symbolsIn(table, column)).size;
  const rowsADate = rows.length / new Set(dates).size;
  if (rowsADate < ROWS_A_DATE) {
    return named.find(
      (column) =>
        column.holds === "text" &&
        distinct(column) <= rows.length / 2 &&
        (!isCode(column) || distinct(column) > 1),
    );
  }
  const counted = [...new Set([...named, ...columns.filter(({ holds }) => holds === "text")])]
    .map((column) => ({ column, count: distinct(column) }))
    .filter(({ count }) => count > 1 && count < rows.length);
  const enough = counted.find(({ count }) => count >= Math.floor(rowsADate));
  return (enough ?? (counted.length > 1 ? counted[0] : undefined))?.column;
}

function groupBy(records: number[], names: string[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const record of records) {
    const group = groups.get(names[record]);
    if (group) group.push(record);
    else groups.set(names[record], [record]);
  }
  return groups;
}

/** Each asset's records. A second column may split a symbol, by currency or by open and close. */
export function groupBySymbol(
  source: Source,
  table: Table,
  symbols: Column,
  columns: Column[],
): [name: string, records: number[]][] {
  const { sheet, rows, dates } = table;
  const names = symbolsIn(table, symbols);
  if (names.includes("")) {
    const place = placeOf(sheet, rows[names.indexOf("")], symbols.index, symbols.title);
    throw source.error("this row names no asset.", place);
  }
  const groups = [...groupBy([...rows.keys()], names)];
  checkLimit(source.name, groups.length, MOST_ASSETS, "assets");
  const repeats = (records: number[]): boolean =>
    records.length >= ROWS_A_DATE * new Set(records.map((record) => dates[record])).size;
  if (!groups.every(([, records]) => repeats(records))) return groups;

  for (const column of columns.filter((one) => one.holds === "text" && one !== symbols)) {
    const labels = symbolsIn(table, column);
    const parts = groups.flatMap(([name, records]) =>
      [...groupBy(records, labels)].map(([label, own]) => ({ name, label, records: own })),
    );
    if (parts.some(({ records }) => records.length < 2 || repeats(records))) continue;
    const [best, ...others] = [...new Set(labels)].sort((a, b) => rankOf(a) - rankOf(b));
    if (!canStandForAsset(fieldOf(best)) || !others.some(fieldOf))
      return parts.map(({ name, label, records }) => [`${name} ${label}`, records]);
    source.drop(`the rows of ${listed(others.map(quoted))}`, `${quoted(best)} is used`);
    return parts.filter(({ label }) => label === best).map(({ name, records }) => [name, records]);
  }
  return groups;
}
