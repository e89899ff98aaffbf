import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { parse } from "@/lib/parse";
import { total } from "@/lib/risk/vector";
import { AmbiguousFileError, Source } from "./files/source";
import { checkLimit, checkSize, MOST_ASSETS, MOST_FILES } from "./limits";
import { overridesSchema, type Overrides } from "./overrides";
import { coarsest } from "./reader/frequency";
import { joinTracks } from "./reader/join";
import type { Track } from "./reader/periods";
import { readFile } from "./reader/read-file";
import { describeVariants } from "./reader/variants";
import type { FileReading, InputFile, Preview, Reading } from "./reading";
import { summariseAssets } from "./statistics";
import { quoted } from "./wording";

/** Names tell assets apart from here on, whatever their letter case. */
function withFreeName(source: Source, track: Track, taken: Set<string>): Track {
  let { name } = track;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${track.name} (${copy})`;
  taken.add(name.toLowerCase());
  if (name !== track.name)
    source.warn(`${quoted(track.name)} appears again, and is called ${quoted(name)}.`);
  return { ...track, name };
}

function without(tracks: Track[], exclude: string[]): Track[] {
  const unknown = exclude.find((name) => !tracks.some((track) => track.name === name));
  if (unknown !== undefined) {
    throw new BallastError("invalid_input", `There is no asset ${quoted(unknown)} to leave out.`);
  }
  const kept = tracks.filter(({ name }) => !exclude.includes(name));
  if (kept.length === 0) throw new BallastError("invalid_input", "Keep at least one asset.");
  return kept;
}

/** Joins market files into one history. Throws `ambiguous_file` where `previewHistory` would ask. */
export async function readHistory(files: InputFile[], overrides: Overrides = {}): Promise<Reading> {
  const { files: settled = [], exclude = [] } = parse(overridesSchema, overrides);
  if (files.length === 0) throw new BallastError("invalid_input", "Give at least one file.");
  checkLimit("The upload", files.length, MOST_FILES, "files");
  checkSize(
    files.length === 1 ? files[0].name : "The upload",
    total(files.map(({ bytes }) => bytes.length)),
  );

  const sources = files.map(({ name }, i) => new Source(name, settled[i], i));
  const readings: FileReading[] = [];
  const tracks: Track[] = [];
  const taken = new Set<string>();
  for (const source of sources) {
    const read = await readFile(source, files[source.index].bytes);
    const named = read.tracks.map((track) => withFreeName(source, track, taken));
    readings.push({ ...read.reading, assets: named.map(({ name }) => name) });
    checkLimit("The upload", tracks.push(...named), MOST_ASSETS, "assets");
  }
  const kept = without(tracks, exclude);
  const frequency = coarsest([
    ...kept.map((track) => track.frequency),
    ...sources.flatMap((source) => source.overrides.frequency ?? []),
  ]);
  const { history, range, dropped, warnings } = joinTracks(kept, frequency);
  return {
    history,
    files: readings,
    range,
    assets: summariseAssets(history),
    dropped: [
      ...sources.flatMap((source) => source.dropped),
      ...(exclude.length > 0
        ? [`Left out ${listed(exclude.map(quoted), Infinity)}, as asked.`]
        : []),
      ...dropped,
    ],
    warnings: [
      ...sources.flatMap((source) => source.warnings),
      ...warnings,
      ...describeVariants(history),
    ],
  };
}

/** As `readHistory`, but an ambiguity comes back as a question, in JSON that can cross threads. */
export async function previewHistory(files: InputFile[], overrides?: Overrides): Promise<Preview> {
  try {
    return { reading: await readHistory(files, overrides) };
  } catch (error) {
    if (error instanceof AmbiguousFileError) return { question: error.question };
    throw error;
  }
}
