import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import type { Day } from "@/lib/market/calendar";
import { isMissing } from "../files/numbers";
import { range } from "../files/sheet";
import type { Source } from "../files/source";
import { canStandForAsset, isCodeHeader, isCurrencyHeader, rankOf } from "../files/vocabulary";
import { fold } from "../files/words";
import { checkLimit, MOST_ASSETS } from "@/lib/market/limits";
import { ALL_COLUMNS } from "../overrides";
import { quoted } from "@/lib/market/wording";
import { findBars, type Bars } from "./bars";
import { describeColumns, mentionOf, type Column } from "./columns";
import { nameAssets } from "./names";
import { findSymbols, groupBySymbol, type Grouping } from "./symbols";
import type { Table } from "./tables";

/** Where one asset's values stand. `records` index the table's rows. */
export interface AssetCells {
  name: string;
  column: Column;
  records: number[];
}

export interface TableLayout {
  assets: AssetCells[];
  /** The header chosen, where the others describe the same assets. */
  column?: string;
  columns: string[];
  /** Where each row states the currency of its values. */
  currencyColumn?: number;
}

const labelOf = ({ fieldName, title, index }: Column): string =>
  fieldName ?? (title || `#${index + 1}`);

/** Whether the columns are fields of the same assets (open, close, volume), or an asset each. */
function holdsFields(numeric: Column[]): boolean {
  const known = numeric.filter(({ field }) => field);
  if (
    known.some(({ field }) => field === "adjusted" || field === "observation") ||
    known.length === numeric.length
  )
    return true;
  const isEnough = known.length >= 2 && known.length >= numeric.length / 5;
  return (
    isEnough &&
    (known.some(({ field }) => canStandForAsset(field)) ||
      known.filter(({ field }) => field === "otherPrice").length > 2)
  );
}

function bestFirst(numeric: Column[]): Column[] {
  return numeric
    .filter(({ field }) => canStandForAsset(field))
    .map((column) => ({ column, rank: rankOf(labelOf(column)) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ column }) => column);
}

function chooseLabel(source: Source, numeric: Column[], labels: string[], bars?: Bars): string {
  const wanted = source.overrides.column;
  if (wanted !== undefined) {
    const label =
      labels.find((one) => one === wanted) ?? labels.find((one) => fold(one) === fold(wanted));
    if (label !== undefined) return label;
    throw new BallastError(
      "invalid_input",
      `${source.name} has no numbers under ${quoted(wanted)}. It has ${listed(labels.map(quoted))}.`,
    );
  }
  const named = bestFirst(numeric).at(0);
  if (bars?.close && !["adjusted", "close", "price"].includes(named?.field ?? "")) {
    const label = labelOf(bars.close);
    source.warn(
      `${quoted(label)} was taken for the closing price, going by the numbers. Any dividends paid out are missing from the returns.`,
    );
    return label;
  }
  if (named) return labelOf(named);
  const unknown = new Set(numeric.filter((column) => !isBeside(column)).map(labelOf));
  if (unknown.size === 1 && numeric.every((column) => !column.field || isBeside(column)))
    return [...unknown][0];
  throw source.question("column", "Which column holds the closing price or the return?", [
    ...labels.map((label): [string, string] => [label, label]),
    [ALL_COLUMNS, "Each column is an asset"],
  ]);
}

/** Where one asset has an adjusted close and another has not, each gives the best that it has. */
function bestOfOtherStems(numeric: Column[], label: string): Column[] {
  const covered = new Set(numeric.filter((one) => labelOf(one) === label).map(({ stem }) => stem));
  return bestFirst(numeric).filter(({ stem }) => stem && !covered.has(stem) && covered.add(stem));
}

/** VOL and PER may be tickers. */
function isBeside({ field, title }: Column): boolean {
  return field === "unrelated" && !/^(?!YEAR|DAY|WEEK|YTD)[A-Z]{2,4}$/.test(title);
}

function reportUnused(source: Source, table: Table, unused: Column[], label?: string): void {
  const reasons = {
    numbers: label === undefined ? "neither prices nor returns" : `${quoted(label)} is used`,
    text: "text, not numbers",
    counter: "row numbers",
    nothing: "no values",
  };
  for (const [holds, reason] of Object.entries(reasons)) {
    const found = unused.filter(
      (column) => column.holds === holds && (holds !== "nothing" || !isMissing(column.title)),
    );
    const names = new Set(
      found.map((column) =>
        column.fieldName && holds === "numbers"
          ? quoted(column.fieldName)
          : mentionOf(table, column),
      ),
    );
    if (names.size > 0) source.drop(listed([...names], Infinity), reason);
  }
}

interface TableColumns {
  all: Column[];
  grouping?: Grouping;
}

/** Needs no dates, so that a long table of too many assets is refused before they are read. */
export function findColumns(source: Source, table: Table): TableColumns {
  const all = describeColumns(table);
  return { all, grouping: findSymbols(source, table, all) };
}

/** Finds each asset in a wide, long or one-asset table. */
export function findLayout(
  source: Source,
  table: Table,
  { all, grouping }: TableColumns,
  days: Day[],
): TableLayout {
  const symbols = grouping?.column;
  // A column of identifiers is no asset, though they may be numbers.
  const numeric = all.filter(
    (column) =>
      column.holds === "numbers" && column !== symbols && !(symbols && isCodeHeader(column.title)),
  );
  if (numeric.length === 0) throw source.error("found no column of numbers beside the dates.");

  const currencies = all.find(({ title, holds }) => holds === "text" && isCurrencyHeader(title));
  const columns = [...new Set(numeric.map(labelOf))];
  const wanted = source.overrides.column;
  const bars = findBars(table, numeric, days);
  const picksOne =
    wanted !== ALL_COLUMNS &&
    (wanted !== undefined ||
      holdsFields(numeric) ||
      bars !== undefined ||
      (symbols !== undefined && numeric.length === 1));
  const isLong =
    symbols !== undefined && (picksOne || table.distinctDates.length < table.rows.length);
  const label =
    picksOne || (isLong && wanted !== ALL_COLUMNS)
      ? chooseLabel(source, numeric, columns, bars)
      : undefined;
  const others =
    label !== undefined && wanted === undefined && !isLong ? bestOfOtherStems(numeric, label) : [];
  const chosen = numeric.filter((column) =>
    label === undefined
      ? wanted === ALL_COLUMNS || !isBeside(column)
      : labelOf(column) === label || others.includes(column),
  );
  if (chosen.length === 0) throw source.error("found no prices or returns beside the dates.");
  const bySymbol = isLong && grouping ? groupBySymbol(source, table, grouping, all) : undefined;
  reportUnused(
    source,
    table,
    all.filter(
      (column) =>
        !(isLong && column === symbols) &&
        column !== currencies &&
        column !== bySymbol?.splitBy &&
        !chosen.includes(column),
    ),
    label,
  );

  if (label === undefined && chosen.length > 1 && table.headerRows.length === 0)
    source.warn(
      "it has no header, and each column was read as an asset. If they describe one asset, choose the column.",
    );

  const fieldOfAsset = (column: Column): Column["field"] => {
    if (label === undefined) return undefined;
    return column.field ?? (column === bars?.close ? "otherPrice" : undefined);
  };
  const used = chosen.map((column) => ({ ...column, field: fieldOfAsset(column) }));
  checkLimit(source.name, used.length, MOST_ASSETS, "assets");
  const everyRecord = isLong ? [] : range(0, table.rows.length);
  const assets = bySymbol
    ? bySymbol.groups.flatMap(([name, records]) =>
        used.map((column) => ({
          name: used.length > 1 ? `${name} ${labelOf(column)}` : name,
          column,
          records,
        })),
      )
    : nameAssets(table, all, chosen, source.name).map((name, i) => ({
        name,
        column: used[i],
        records: everyRecord,
      }));
  checkLimit(source.name, assets.length, MOST_ASSETS, "assets");
  return { assets, column: label, columns, currencyColumn: currencies?.index };
}
