import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { parseArgs } from "node:util";
import { BallastError, isBallastError } from "@/lib/errors";
import { count, percent } from "@/lib/format/numbers";
import { USUAL_HORIZON } from "@/lib/inputs/fields";
import { checkSize } from "@/lib/market/limits";
import { fileOverridesSchema, type FileOverrides, type Setting } from "@/lib/market/overrides";
import { previewHistory } from "@/lib/market/read-history";
import type { FileQuestion, InputFile, Reading } from "@/lib/market/reading";
import { buildScenarios } from "@/lib/market/scenarios";
import { defaultSettings } from "@/lib/market/settings";
import { parse } from "@/lib/parse";
import { cannotRead } from "./failure";

const HELP = `Say what Ballast understands of market files (CSV, TSV or .xlsx; - reads standard input).

Usage: ballast inspect FILE… [--json] [FLAGS]

  --json                   Print {assets, dates, returns, frequency, notes, …}
  --exclude ASSET          Leave an asset out (repeat for more)

These settle a guess, for every file, or for one as in --kind gold.csv=prices:

  --kind KIND              prices, returns or cumulative (returns since the start)
  --unit UNIT              How a 5% return is written: decimal, percent, factor (1.05) or log
  --column HEADER          The column to take values from, or * for one asset a column
  --frequency FREQUENCY    daily, weekly, monthly, quarterly or annual
  --date-order ORDER       dmy, mdy or ymd
  --first-of-month PERIOD  Whether 1 March stands for this-period or the previous-period
  --decimal-mark MARK      point or comma
  --delimiter NAME         comma, semicolon, tab, pipe or space
  --encoding NAME          Such as windows-1250
  --table NAME             Another table or sheet, as the report names it`;

const SETTINGS = fileOverridesSchema.keyof().options;

function flagOf(setting: Setting): string {
  return setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function readFlags(args: string[]): {
  paths: string[];
  flags: Record<string, string[] | undefined>;
} {
  const names = ["exclude", ...SETTINGS.map(flagOf)];
  const options = Object.fromEntries(
    names.map((name) => [name, { type: "string", multiple: true } as const]),
  );
  try {
    const { positionals, values } = parseArgs({
      args: args.filter((arg) => arg !== "--json"),
      allowPositionals: true,
      options,
    });
    return { paths: positionals, flags: values };
  } catch (error) {
    throw new BallastError(
      "invalid_input",
      `${(error as Error).message.split(". ")[0]}. See ballast inspect --help.`,
    );
  }
}

/** A value for this file by name beats a value for all. */
function overridesFor(
  path: string,
  paths: string[],
  flags: Record<string, string[] | undefined>,
): FileOverrides {
  const valueFor = (file: string, given: string): string[] =>
    [file, basename(file)]
      .filter((name) => given.startsWith(`${name}=`))
      .map((name) => given.slice(name.length + 1));
  const entries = SETTINGS.flatMap((setting) => {
    const given = flags[flagOf(setting)] ?? [];
    const general = given.filter((value) =>
      paths.every((file) => valueFor(file, value).length === 0),
    );
    const value = [...general, ...given.flatMap((one) => valueFor(path, one))].at(-1);
    return value === undefined ? [] : [[setting, value]];
  });
  return parse(fileOverridesSchema, Object.fromEntries(entries));
}

async function load(path: string): Promise<InputFile> {
  if (path === "-") return { name: "Standard input", bytes: await buffer(process.stdin) };
  try {
    checkSize(basename(path), (await stat(path)).size);
    return { name: basename(path), bytes: await readFile(path) };
  } catch (error) {
    throw isBallastError(error) ? error : cannotRead(path, error);
  }
}

/** The shortest name by which a flag reaches this file and no other. */
function scopeOf(path: string, paths: string[]): string {
  const isShared = paths.some((other) => other !== path && basename(other) === basename(path));
  return isShared ? path : basename(path);
}

function asError(
  { file, name, setting, text, choices }: FileQuestion,
  paths: string[],
): BallastError {
  const answers = choices.map(({ value, label }) => {
    const argument = paths.length > 1 ? `${scopeOf(paths[file], paths)}=${value}` : value;
    // After a space, an argument that starts with a dash would be taken for another flag.
    const joint = argument.startsWith("-") ? "=" : " ";
    const flag = `--${flagOf(setting)}${joint}${/^[\w./=-]+$/.test(argument) ? argument : JSON.stringify(argument)}`;
    return label === value ? flag : `${flag} (${label})`;
  });
  return new BallastError("ambiguous_file", `${name}: ${text} Add ${answers.join(" or ")}.`);
}

/** A file can read well and still make a poor market, or none. */
function withScenarioWarnings(reading: Reading): Reading {
  const { history, warnings } = reading;
  try {
    const scenarios = buildScenarios(history, defaultSettings(history), USUAL_HORIZON);
    return { ...reading, warnings: [...warnings, ...scenarios.warnings] };
  } catch (error) {
    if (!isBallastError(error)) throw error;
    return { ...reading, warnings: [...warnings, error.message] };
  }
}

function rangeSentence({ history, range }: Reading): string {
  return `${count(history.dates.length, `${history.frequency} return`)} of ${count(history.assets.length, "asset")}, from ${range.from} to ${range.to}.`;
}

function toJson(reading: Reading): string {
  const { history, files, range, assets, dropped, warnings } = reading;
  const notes = [...files.map(({ summary }) => summary), ...dropped, ...warnings];
  return JSON.stringify({ ...history, notes, files, range, statistics: assets, dropped, warnings });
}

function toText(reading: Reading): string {
  const { files, assets, dropped, warnings } = reading;
  const width = Math.max("Asset".length, ...assets.map(({ name }) => name.length));
  const line = (name: string, yearly: string, swing: string): string =>
    `  ${name.padEnd(width)}  ${yearly.padStart(13)}  ${swing.padStart(12)}`;
  const section = (title: string, items: string[]): string[] =>
    items.length === 0 ? [] : ["", title, ...items.map((item) => `  - ${item}`)];
  const tables = files
    .filter((file) => file.tables.length > 1)
    .map((file) => `${file.name}: ${file.tables.map((table) => `"${table}"`).join(", ")}`);
  return [
    rangeSentence(reading),
    "",
    line("Asset", "Yearly return", "Yearly swing"),
    ...assets.map(({ name, yearlyReturn, yearlySwing }) =>
      line(name, percent(yearlyReturn), percent(yearlySwing)),
    ),
    ...section(
      "Understood",
      files.map(({ summary }) => summary),
    ),
    ...section("Tables", tables),
    ...section("Left out", dropped),
    ...section("Warnings", warnings),
  ].join("\n");
}

/** Returns the exit status. */
export async function inspect(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  const isJson = args.includes("--json");
  try {
    const { paths, flags } = readFlags(args);
    const preview = await previewHistory(await Promise.all(paths.map(load)), {
      files: paths.map((path) => overridesFor(path, paths, flags)),
      exclude: flags.exclude,
    });
    if ("question" in preview) throw asError(preview.question, paths);
    const reading = withScenarioWarnings(preview.reading);
    console.log(isJson ? toJson(reading) : toText(reading));
    return 0;
  } catch (error) {
    if (!isBallastError(error)) throw error;
    if (isJson)
      console.log(JSON.stringify({ error: { code: error.code, message: error.message } }));
    else console.error(error.message);
    return 1;
  }
}
