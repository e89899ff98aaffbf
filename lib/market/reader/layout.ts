import { BallastError } from "@/lib/errors";
import { isMissing, parseNumber } from "../files/numbers";
import { placeOf } from "../files/sheet";
import type { Source } from "../files/source";
import { canStandForAsset, FIELDS, isSymbolHeader } from "../files/vocabulary";
import { fold } from "../files/words";
import { checkLimit, MOST_ASSETS } from "../limits";
import { ALL_COLUMNS } from "../overrides";
import { listed, quoted } from "../wording";
import { describeColumn, describeColumns, type Column } from "./columns";
import { nameAssets } from "./names";
import type { Table } from "./tables";

/** Where one asset's values stand. `records` index the table's rows. */
export interface Slot {
  name: string;
  column: Column;
  records: number[];
}

export interface Layout {
  slots: Slot[];
  /** The header chosen, where the others describe the same assets. */
  column?: string;
  columns: string[];
}

const labelOf = ({ fieldName, title, index }: Column): string =>
  fieldName ?? (title || `#${index + 1}`);

/** In a long layout, the column that says which asset a row is about. */
function findSymbols({ sheet, rows, dates }: Table, columns: Column[]): Column | undefined {
  const named = columns.filter(
    ({ title, holds }) => isSymbolHeader(title) && holds !== "nothing" && holds !== "counter",
  );
  const distinctDates = new Set(dates).size;
  const distinct = ({ index }: Column): number =>
    new Set(rows.map((row) => sheet.rows[row][index])).size;
  const repeats = distinctDates <= rows.length / 1.3;
  if (!repeats)
    return named.find((column) => column.holds === "text" && distinct(column) <= rows.length / 2);
  const fewest = rows.length / distinctDates;
  return [...named, ...columns.filter(({ holds }) => holds === "text")].find((column) => {
    const count = distinct(column);
    return count > 1 && count >= Math.floor(fewest) && count < rows.length;
  });
}

/** In any language, a high and a low enclose the open and the close, and often touch them. */
function looksLikeBars({ sheet, rows }: Table, numeric: Column[]): boolean {
  if (numeric.length < 4 || numeric.length > 8 || rows.length < 5) return false;
  return (["point", "comma"] as const).some((mark) =>
    numeric.slice(3).some((_, start) => {
      const bars = rows
        .slice(0, 100)
        .map((row) =>
          numeric
            .slice(start, start + 4)
            .map(({ index }) => parseNumber(sheet.rows[row][index] ?? "", mark)),
        );
      const always = (pick: typeof Math.max): number =>
        [0, 1, 2, 3].findIndex((i) => bars.every((bar) => bar[i] === pick(...bar)));
      const [high, low] = [always(Math.max), always(Math.min)];
      const [one, other] = [0, 1, 2, 3].filter((i) => i !== high && i !== low);
      const crossings = bars
        .slice(1)
        .filter((bar, i) => bar[one] > bar[other] !== bars[i][one] > bars[i][other]).length;
      return (
        high >= 0 &&
        low >= 0 &&
        high !== low &&
        crossings > bars.length / 4 &&
        bars.every((bar) => bar[low] > 0.6 * bar[high])
      );
    }),
  );
}

/** Whether the columns are fields of the same assets (open, close, volume), or an asset each. */
function holdsFields(numeric: Column[]): boolean {
  const known = numeric.filter(({ field }) => field);
  if (known.some(({ field }) => field === "adjusted") || known.length === numeric.length)
    return true;
  const isEnough = known.length >= 2 && known.length >= numeric.length / 5;
  return (
    isEnough &&
    (known.some(({ field }) => canStandForAsset(field)) ||
      known.filter(({ field }) => field === "otherPrice").length > 2)
  );
}

function chooseLabel(source: Source, numeric: Column[], labels: string[]): string {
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
  const best = FIELDS.filter(canStandForAsset)
    .map((field) => numeric.find((column) => column.field === field))
    .find(Boolean);
  if (best) return labelOf(best);
  if (labels.length === 1 && !numeric[0].field) return labels[0];
  throw source.question(
    "column",
    "Which column holds the closing price or the return?",
    labels.map((label) => [label, label]),
  );
}

function groupBySymbol(
  source: Source,
  { sheet, rows }: Table,
  symbols: Column,
  column: Column,
): Slot[] {
  const slots = new Map<string, Slot>();
  rows.forEach((row, record) => {
    const name = String(sheet.rows[row][symbols.index] ?? "");
    if (name === "")
      throw source.error(
        "this row names no asset.",
        placeOf(sheet, row, symbols.index, symbols.title),
      );
    const slot = slots.get(name) ?? { name, column, records: [] };
    slot.records.push(record);
    slots.set(name, slot);
  });
  return [...slots.values()];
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
          : describeColumn(table, column),
      ),
    );
    if (names.size > 0) source.drop(listed([...names], Infinity), reason);
  }
}

/** Finds each asset in a wide, long or one-asset table. */
export function findLayout(source: Source, table: Table): Layout {
  const all = describeColumns(table);
  const symbols = findSymbols(table, all);
  const numeric = all.filter((column) => column.holds === "numbers" && column !== symbols);
  if (numeric.length === 0) throw source.error("found no column of numbers beside the dates.");

  const columns = [...new Set(numeric.map(labelOf))];
  const picksOne =
    source.overrides.column !== ALL_COLUMNS &&
    (source.overrides.column !== undefined ||
      holdsFields(numeric) ||
      looksLikeBars(table, numeric) ||
      (symbols !== undefined && numeric.length === 1));
  const isLong =
    symbols !== undefined && (picksOne || new Set(table.dates).size < table.rows.length);
  const label = picksOne || isLong ? chooseLabel(source, numeric, columns) : undefined;
  const chosen = numeric.filter((column) =>
    label === undefined
      ? !/^(volume|year|month|day|quarter)$/.test(fold(column.title))
      : labelOf(column) === label,
  );
  reportUnused(
    source,
    table,
    all.filter((column) => !(isLong && column === symbols) && !chosen.includes(column)),
    label,
  );

  const records = table.rows.map((_, record) => record);
  const slots = isLong
    ? groupBySymbol(source, table, symbols, chosen[0])
    : nameAssets(table, all, chosen, source.name).map((name, i) => ({
        name,
        column: label === undefined ? { ...chosen[i], field: undefined } : chosen[i],
        records,
      }));
  checkLimit(source.name, slots.length, MOST_ASSETS, "assets");
  return { slots, column: label, columns };
}
