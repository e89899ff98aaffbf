import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { openFile, type OpenFile } from "../files/open";
import type { Source } from "../files/source";
import { checkLimit, MOST_PERIODS } from "../limits";
import type { FileReading } from "../reading";
import { quoted } from "../wording";
import { checkPrices, warnOfOddities } from "./checks";
import { chooseTable } from "./choose-table";
import { DATE_ORDER_LABELS, readDays } from "./date-order";
import { coarsest, frequenciesFor, frequencyOf, usualStep } from "./frequency";
import { settleKind, withoutRates, type Kind } from "./kind";
import { findLayout } from "./layout";
import { isDatedAtStart, toTrack, type Track } from "./periods";
import { readSeries, settleDecimalMark, type Series } from "./series";
import type { Table } from "./tables";
import { toDecimalReturns } from "./unit";

type Understood = Omit<FileReading, "file" | "name" | "table" | "tables" | "summary">;

function trackOf(source: Source, series: Series, kind: Kind): Track {
  const found = frequencyOf(series.days);
  const wanted = source.overrides.frequency;
  const possible = frequenciesFor(series.days);
  const spacing = `${quoted(series.name)} has a value about every ${count(usualStep(series.days), "day")}`;
  if (wanted !== undefined && !possible.includes(wanted))
    throw source.error(`${spacing}, so it is not ${wanted}.`);
  if (found !== undefined) return toTrack(source, series, kind, found, true);
  if (kind === "returns" || possible.length === 0) {
    throw source.error(`${spacing}, which is not daily, weekly, monthly, quarterly or annual.`);
  }
  if (wanted !== undefined) return toTrack(source, series, kind, wanted, false);
  throw source.question(
    "frequency",
    `${spacing}. Of which periods should the last price be taken?`,
    possible.map((frequency) => [frequency, frequency]),
  );
}

function withEnoughValues(source: Source, all: Series[]): Series[] {
  const enough = all.filter(({ values }) => values.length > 1);
  if (enough.length === 0) throw source.error("a history needs values on at least two dates.");
  const lone = all.filter(({ values }) => values.length === 1).map(({ name }) => quoted(name));
  if (lone.length > 0) source.drop(listed(lone, Infinity), "a single value");
  return enough;
}

function readTable(
  source: Source,
  table: Table,
  { delimiter }: OpenFile,
): Understood & { tracks: Track[] } {
  checkLimit(source.name, new Set(table.dates).size, MOST_PERIODS, "periods");
  const { days, dateOrder } = readDays(source, table);
  const { slots, column, columns } = findLayout(source, table, days);
  const decimalMark = settleDecimalMark(source, table, slots, delimiter === "comma");
  const written = withEnoughValues(
    source,
    readSeries(source, table, slots, days, decimalMark ?? "point"),
  );
  const { kind, series: kept } = settleKind(source, written);
  const ownFrequency = coarsest(kept.map((series) => frequencyOf(series.days) ?? "monthly"));
  if (kind === "prices") checkPrices(source, kept);
  const { unit, series: decimal } =
    kind === "returns"
      ? toDecimalReturns(source, kept, ownFrequency)
      : { unit: undefined, series: kept };
  const series = kind === "returns" ? withoutRates(source, decimal, ownFrequency) : decimal;
  warnOfOddities(source, series, kind, ownFrequency);

  const tracks = series.map((one) => trackOf(source, one, kind));
  const { frequency = coarsest(tracks.map((track) => track.frequency)), firstOfMonth } =
    source.overrides;
  return {
    column,
    columns,
    decimalMark,
    dateOrder,
    firstOfMonth: firstOfMonth ?? (tracks.some(isDatedAtStart) ? "this-period" : undefined),
    frequency,
    kind,
    unit,
    assets: tracks.map(({ name }) => name),
    tracks,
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

export async function readFile(
  source: Source,
  bytes: Uint8Array,
): Promise<{ reading: FileReading; tracks: Track[] }> {
  const file = await openFile(source, bytes);
  const { parts, table, tables } = chooseTable(source, file.sheets);
  const read = parts.map((part) => readTable(source, part, file));
  const tracks = read.flatMap((part) => part.tracks);
  const { tracks: firstTracks, ...first } = read[0];
  const understood = {
    ...first,
    encoding: file.encoding,
    delimiter: file.delimiter,
    frequency: coarsest(read.map(({ frequency }) => frequency)),
    assets: tracks.map(({ name }) => name),
  };
  const kinds = new Set(read.map((part) => summarise({ ...part, assets: understood.assets })));
  const summary = kinds.size > 1 ? read.map(summarise).join("; and ") : summarise(understood);
  return {
    reading: {
      file: source.index,
      name: source.name,
      table,
      tables,
      ...understood,
      summary: `${source.name}: ${summary}.`,
    },
    tracks,
  };
}
