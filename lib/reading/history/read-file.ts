import { isBallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { openDates, openStart } from "../files/excerpts";
import { layoutToSave, placeLayout } from "../files/layouts";
import { withFile, type OpenFile } from "../files/open";
import { AmbiguousFileError, Source } from "../files/source";
import { FREQUENCIES, type Frequency } from "@/lib/market/history";
import type { FileReading, SavedLayout } from "../reading";
import { quoted } from "@/lib/market/wording";
import { checkPrices, warnOfOddities, withoutZeroPrices } from "./checks";
import { chooseTable } from "./choose-table";
import { DATE_ORDER_LABELS, readDays } from "./date-order";
import { settleDecimalMark } from "./decimal-mark";
import { coarsest, frequenciesFor, frequencyOf, usualStep } from "./frequency";
import { settleKind, withoutRates, type Kind } from "./kind";
import { findColumns, findLayout } from "./layout";
import { withoutPadding } from "./padding";
import { isDatedAtStart, toPeriodSeries, type PeriodSeries } from "./periods";
import { applyLayout } from "./picked-layout";
import { readSeries, type Series } from "./series";
import { settleShortFile } from "./short-file";
import type { Table } from "./tables";
import { toDecimalReturns } from "./unit";

type Understood = Omit<FileReading, "file" | "name" | "table" | "tables" | "summary">;

function frequencyIn({ continues }: Source, { days }: Series): Frequency | undefined {
  return days.length === 1 ? continues : frequencyOf(days);
}

function periodSeriesOf(source: Source, series: Series, kind: Kind): PeriodSeries {
  const found = frequencyIn(source, series);
  const wanted = source.overrides.frequency;
  const possible = series.days.length === 1 ? FREQUENCIES : frequenciesFor(series.days);
  const spacing = `${quoted(series.name)} has a value about every ${count(usualStep(series.days), "day")}`;
  if (wanted !== undefined && !possible.includes(wanted))
    throw source.error(`${spacing}, so it is not ${wanted}.`);
  if (found !== undefined) return toPeriodSeries(source, series, kind, found, true);
  if (kind === "returns" || possible.length === 0) {
    throw source.error(`${spacing}, which is not daily, weekly, monthly, quarterly or annual.`);
  }
  if (wanted !== undefined) return toPeriodSeries(source, series, kind, wanted, false);
  throw source.question(
    "frequency",
    `${spacing}. Of which periods should the last price be taken?`,
    possible.map((frequency) => [frequency, frequency]),
  );
}

function withEnoughValues(source: Source, all: Series[]): Series[] {
  if (source.continues && all.some(({ values }) => values.length > 0))
    return all.filter(({ values }) => values.length > 0);
  const enough = all.filter(({ values }) => values.length > 1);
  if (enough.length === 0) throw source.error("a history needs values on at least two dates.");
  const lone = all.filter(({ values }) => values.length === 1).map(({ name }) => quoted(name));
  if (lone.length > 0) source.drop(listed(lone, Infinity), "a single value");
  return enough;
}

function readTable(
  given: Source,
  table: Table,
  { delimiter }: OpenFile,
): Understood & { series: PeriodSeries[] } {
  const columns = findColumns(given, table);
  const { days, dateOrder } = readDays(given, table);
  const layout = findLayout(given, table, columns, days);
  const decimalMark = settleDecimalMark(given, table, layout.assets, delimiter === "comma");
  const written = withEnoughValues(
    given,
    readSeries(given, table, layout, days, decimalMark ?? "point"),
  );
  const source = settleShortFile(given, written);
  const { kind, series: ofKind } = settleKind(source, written);
  const kept = kind === "prices" ? ofKind.map((one) => withoutZeroPrices(source, one)) : ofKind;
  const ownFrequency = coarsest(kept.map((series) => frequencyIn(source, series) ?? "monthly"));
  if (kind === "prices") checkPrices(source, kept);
  const { unit, series: decimal } =
    kind === "returns"
      ? toDecimalReturns(source, kept, ownFrequency)
      : { unit: undefined, series: kept };
  const padded = kind === "returns" ? withoutRates(source, decimal, ownFrequency) : decimal;
  const series = padded.map((one) => withoutPadding(source, one, kind, ownFrequency));
  warnOfOddities(source, series, kind);

  const dated = series.map((one) => periodSeriesOf(source, one, kind));
  const { frequency = coarsest(dated.map((one) => one.frequency)), firstOfMonth } =
    source.overrides;
  return {
    column: layout.column,
    columns: layout.columns,
    decimalMark,
    dateOrder,
    firstOfMonth: firstOfMonth ?? (dated.some(isDatedAtStart) ? "this-period" : undefined),
    frequency,
    kind,
    unit,
    padding: series.some((one, i) => one !== padded[i]) ? "drop" : source.overrides.padding,
    assets: dated.map(({ name }) => name),
    series: dated,
  };
}

function summarise(understood: Understood): string {
  const { frequency, kind, unit, assets, column, dateOrder, decimalMark, firstOfMonth, encoding } =
    understood;
  return [
    `${frequency} ${unit ? `${unit} ` : ""}${kind} of ${count(assets.length, "asset")}`,
    column && `from ${quoted(column)}`,
    dateOrder && `dates ${DATE_ORDER_LABELS[dateOrder]}`,
    firstOfMonth &&
      `the first of a month standing for the period that ${firstOfMonth === "this-period" ? "it opens" : "just ended"}`,
    decimalMark === "comma" && "decimal commas",
    encoding !== "utf-8" && encoding,
  ]
    .filter(Boolean)
    .join(", ");
}

interface ReadFile {
  reading: FileReading;
  series: PeriodSeries[];
}

function readOpenFile(given: Source, file: OpenFile, saved: SavedLayout[]): ReadFile {
  const layout = placeLayout(given, "market", file.sheets, saved);
  const { source, sheets } = layout ? applyLayout(given, layout) : { ...file, source: given };
  const { parts, table, tables, elsewhere } = chooseTable(source, sheets);
  const read = parts.map((part) => {
    try {
      return readTable(source, part, file);
    } catch (error) {
      if (!(error instanceof AmbiguousFileError) || elsewhere.length === 0) throw error;
      const text = `In sheet ${quoted(part.sheet.name ?? "")}: ${error.question.text}`;
      throw new AmbiguousFileError({ ...error.question, text, otherTables: elsewhere });
    }
  });
  const dated = read.flatMap((part) => part.series);
  const { series: firstSeries, ...first } = read[0];
  const understood = {
    ...first,
    encoding: file.encoding,
    delimiter: file.delimiter,
    frequency: coarsest(read.map(({ frequency }) => frequency)),
    assets: dated.map(({ name }) => name),
  };
  const kinds = new Set(read.map((part) => summarise({ ...part, assets: understood.assets })));
  const summary = kinds.size > 1 ? read.map(summarise).join("; and ") : summarise(understood);
  const isRemembered = layout !== undefined && given.overrides.layout === undefined;
  return {
    reading: {
      file: source.index,
      name: source.name,
      table,
      tables,
      ...understood,
      layoutToSave: layoutToSave(given, layout),
      summary: `${source.name}: ${summary}${isRemembered ? ", in the columns that your firm chose for files like it" : ""}.`,
    },
    series: dated,
  };
}

/** Refuses a file over the limits from its excerpts. Any other fault waits for the whole. */
function checkExcerpts({ name, overrides }: Source, bytes: Uint8Array, saved: SavedLayout[]): void {
  const source = new Source(name, overrides);
  try {
    const start = openStart(source, bytes);
    // Of several sheets, the first rows do not say which will be read.
    if (start?.sheets.length !== 1) return;
    readOpenFile(source, start, saved);
    const dates = openDates(source, bytes, start.sheets[0]);
    if (dates) chooseTable(source, dates.sheets);
  } catch (error) {
    if (!isBallastError(error) || error.code === "too_large") throw error;
  }
}

export function readFile(source: Source, bytes: Uint8Array, saved: SavedLayout[]): ReadFile {
  checkExcerpts(source, bytes, saved);
  return withFile(source, bytes, (file) => readOpenFile(source, file, saved));
}
