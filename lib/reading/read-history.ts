import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { parse } from "@/lib/parse";
import { total } from "@/lib/risk/vector";
import { AmbiguousFileError, Source } from "./files/source";
import { toDay } from "@/lib/market/calendar";
import type { Frequency } from "@/lib/market/history";
import { checkLimit, checkSize, MOST_ASSETS, MOST_FILES } from "@/lib/market/limits";
import { overridesSchema, type Overrides } from "./overrides";
import { describeCurrencies } from "./history/currencies";
import { coarsest } from "./history/frequency";
import { joinSeries } from "./history/join";
import type { PeriodSeries } from "./history/periods";
import { readFile } from "./history/read-file";
import { describeVariants } from "./history/variants";
import type { FileReading, InputFile, Preview, Reading, SavedLayout } from "./reading";
import { summariseAssets } from "@/lib/market/statistics";
import { quoted } from "@/lib/market/wording";

/** Names tell assets apart from here on, whatever their letter case. */
function withFreeName(source: Source, series: PeriodSeries, taken: Set<string>): PeriodSeries {
  let { name } = series;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${series.name} (${copy})`;
  taken.add(name.toLowerCase());
  if (name !== series.name)
    source.warn(`${quoted(series.name)} appears again, and is called ${quoted(name)}.`);
  return { ...series, name };
}

function without(all: PeriodSeries[], exclude: string[]): PeriodSeries[] {
  const unknown = exclude.find((name) => !all.some((series) => series.name === name));
  if (unknown !== undefined) {
    throw new BallastError("invalid_input", `There is no asset ${quoted(unknown)} to leave out.`);
  }
  const kept = all.filter(({ name }) => !exclude.includes(name));
  if (kept.length === 0) throw new BallastError("invalid_input", "Keep at least one asset.");
  return kept;
}

/** An upload's series, each over its own dates. */
export interface Unjoined extends Omit<Reading, "history" | "range" | "assets"> {
  /** Every asset, and those that were not excluded. */
  all: PeriodSeries[];
  kept: PeriodSeries[];
  rates: PeriodSeries[];
  /** At which `kept` can be joined. */
  frequency: Frequency;
}

/** `continues` is the frequency of a history that the files add to. */
export function readFiles(
  files: InputFile[],
  overrides: Overrides = {},
  saved: SavedLayout[] = [],
  continues?: Frequency,
): Unjoined {
  const { files: settled = [], exclude = [] } = parse(overridesSchema, overrides);
  if (files.length === 0) throw new BallastError("invalid_input", "Give at least one file.");
  checkLimit("The upload", files.length, MOST_FILES, "files");
  checkSize(
    files.length === 1 ? files[0].name : "The upload",
    total(files.map(({ bytes }) => bytes.length)),
  );

  const sources = files.map(
    ({ name, receivedOn }, i) =>
      new Source(name, settled[i], i, continues, receivedOn ? toDay(receivedOn) : undefined),
  );
  const readings: FileReading[] = [];
  const all: PeriodSeries[] = [];
  const rates: PeriodSeries[] = [];
  const taken = new Set<string>();
  const holdsRates = ({ overrides: { kind } }: Source): boolean => kind === "exchange-rates";
  if (sources.every(holdsRates)) {
    throw new BallastError(
      "invalid_input",
      "These are only exchange rates. Add the assets' files.",
    );
  }
  for (const source of sources) {
    const read = readFile(source, files[source.index].bytes, saved);
    const named = read.series.map((series) => withFreeName(source, series, taken));
    if (holdsRates(source)) {
      const summary = read.reading.summary.replace(/prices of [\d,]+ assets?/, "exchange rates");
      readings.push({ ...read.reading, summary, assets: [] });
      checkLimit("The upload", rates.push(...named), MOST_ASSETS, "exchange rates");
      continue;
    }
    readings.push({ ...read.reading, assets: named.map(({ name }) => name) });
    checkLimit("The upload", all.push(...named), MOST_ASSETS, "assets");
  }
  const kept = without(all, exclude);
  const frequency = coarsest([
    ...kept.map((series) => series.frequency),
    ...sources.flatMap((source) => (holdsRates(source) ? [] : (source.overrides.frequency ?? []))),
  ]);
  return {
    all,
    kept,
    rates,
    frequency,
    files: readings,
    currencies: Object.fromEntries(
      kept.flatMap(({ name, currency }) => (currency?.code ? [[name, currency.code]] : [])),
    ),
    dropped: [
      ...sources.flatMap((source) => source.dropped),
      ...(exclude.length > 0
        ? [`Left out ${listed(exclude.map(quoted), Infinity)}, as asked.`]
        : []),
    ],
    warnings: sources.flatMap((source) => source.warnings),
  };
}

/** Joins market files into one history. Throws `ambiguous_file` where `previewHistory` would ask. */
export async function readHistory(
  files: InputFile[],
  overrides: Overrides = {},
  savedLayouts: SavedLayout[] = [],
): Promise<Reading> {
  const read = readFiles(files, overrides, savedLayouts);
  if (read.rates.length > 0)
    read.warnings.push(
      "The exchange rates were read, but only a market's upload converts with them.",
    );
  return joinFiles(read);
}

export function joinFiles({ all, kept, rates, frequency, ...read }: Unjoined): Reading {
  const { history, range, dropped, warnings } = joinSeries(kept, frequency);
  return {
    ...read,
    history,
    range,
    assets: summariseAssets(history),
    dropped: [...read.dropped, ...dropped],
    warnings: [
      ...describeCurrencies(kept),
      ...read.warnings,
      ...warnings,
      ...describeVariants(history),
    ],
  };
}

/** As `readHistory`, but an ambiguity comes back as a question, in JSON that can cross threads. */
export async function previewHistory(
  files: InputFile[],
  overrides?: Overrides,
  savedLayouts?: SavedLayout[],
): Promise<Preview> {
  try {
    return { reading: await readHistory(files, overrides, savedLayouts) };
  } catch (error) {
    if (error instanceof AmbiguousFileError) return { question: error.question };
    throw error;
  }
}
