import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { parseArgs } from "node:util";
import { BallastError, isBallastError } from "@/lib/errors";
import { USUAL_HORIZON } from "@/lib/inputs/fields";
import { checkSize } from "@/lib/market/limits";
import {
  COLUMN_ROLES,
  fileOverridesSchema,
  type FileKind,
  type FileOverrides,
} from "@/lib/reading/overrides";
import { AmbiguousFileError } from "@/lib/reading/files/source";
import { previewHistory } from "@/lib/reading/read-history";
import { readPositions } from "@/lib/reading/read-positions";
import type { FileQuestion, InputFile, Reading } from "@/lib/reading/reading";
import { sampleFile } from "@/lib/reading/sample-file";
import { buildScenarios } from "@/lib/market/scenarios";
import { defaultSettings } from "@/lib/market/settings";
import { parse } from "@/lib/parse";
import { cannotRead } from "./failure";
import { marketJson, marketText, positionsJson, positionsText, sampleText } from "./inspect-report";

const HELP = `Say what Ballast understands of market files, or of a broker's positions file
(CSV, TSV or .xlsx; - reads standard input).

Usage: ballast inspect FILE… [--json] [FLAGS]
       ballast inspect --positions FILE [--json] [FLAGS]

  --json                   Print {assets, dates, returns, frequency, notes, …}
  --positions              Read holdings. With --json, print {holdings, accounts, notes, …}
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
  --table NAME             Another table or sheet, as the report names it
  --padding keep           Keep the flat start or end of a series, which is left out as padding

Of a positions file:

  --account NUMBER         Read one of several accounts, or * for their sum
  --table NAME             Read one of several tables, or * for their sum
  --repeats ROWS           Of a security's rows that may not be lots: add, first, last or latest

For a file that is not understood, give its layout:

  --columns ROLE,…         What each column holds, from the left. Leave one empty to skip it.
                           Markets: ${COLUMN_ROLES.market.join(", ")}
                           Positions: ${COLUMN_ROLES.positions.join(", ")}
  --header-row NUMBER      1 by default, or 0 if there is no header
  --sheet NAME             The first by default`;

const SWITCHES = ["--json", "--positions"];
const SETTINGS = [
  ...fileOverridesSchema.keyof().exclude(["layout"]).options,
  "columns",
  "headerRow",
  "sheet",
];

interface Request {
  paths: string[];
  flags: Record<string, string[] | undefined>;
  kind: FileKind;
  isJson: boolean;
}

function flagOf(setting: string): string {
  return setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function readFlags(args: string[]): Pick<Request, "paths" | "flags"> {
  const names = ["exclude", ...SETTINGS.map(flagOf)];
  const options = Object.fromEntries(
    names.map((name) => [name, { type: "string", multiple: true } as const]),
  );
  try {
    const { positionals, values } = parseArgs({
      args: args.filter((arg) => !SWITCHES.includes(arg)),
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
  const { columns, headerRow, sheet, ...rest }: Partial<Record<string, string>> =
    Object.fromEntries(entries);
  if (columns === undefined) {
    if ((headerRow ?? sheet) === undefined) return parse(fileOverridesSchema, rest);
    throw new BallastError("invalid_input", "--header-row and --sheet go with --columns.");
  }
  const roles = columns.split(",").map((role) => role.trim() || "skip");
  const layout = { sheet, headerRow: Number(headerRow ?? 1), columns: roles };
  return parse(fileOverridesSchema, { ...rest, layout });
}

async function load(path: string): Promise<InputFile> {
  const receivedOn = new Date().toISOString().slice(0, 10);
  if (path === "-")
    return { name: "Standard input", bytes: await buffer(process.stdin), receivedOn };
  try {
    checkSize(basename(path), (await stat(path)).size);
    return { name: basename(path), bytes: await readFile(path), receivedOn };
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
  { file, name, setting, text, choices, otherTables = [] }: FileQuestion,
  paths: string[],
): BallastError {
  const offers = [
    ...choices.map((choice) => ({ ...choice, flagName: flagOf(setting) })),
    ...otherTables.map((value) => ({ value, label: value, flagName: "table" })),
  ];
  const answers = offers.map(({ value, label, flagName }) => {
    const argument = paths.length > 1 ? `${scopeOf(paths[file], paths)}=${value}` : value;
    // After a space, an argument that starts with a dash would be taken for another flag.
    const joint = argument.startsWith("-") ? "=" : " ";
    const flag = `--${flagName}${joint}${/^[\w./=-]+$/.test(argument) ? argument : JSON.stringify(argument)}`;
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

async function describe(
  files: InputFile[],
  overrides: FileOverrides[],
  request: Request,
): Promise<string> {
  const { paths, flags, kind, isJson } = request;
  if (kind === "positions") {
    if (files.length !== 1) throw new BallastError("invalid_input", "Give one positions file.");
    const read = await readPositions({ ...files[0], overrides: overrides[0] }).catch((error) => {
      throw error instanceof AmbiguousFileError ? asError(error.question, paths) : error;
    });
    return isJson ? positionsJson(read) : positionsText(read, overrides[0].account !== undefined);
  }
  const preview = await previewHistory(files, { files: overrides, exclude: flags.exclude });
  if ("question" in preview) throw asError(preview.question, paths);
  const reading = withScenarioWarnings(preview.reading);
  return isJson ? marketJson(reading) : marketText(reading);
}

/** The first rows of the file that an error names, if it holds a table at all. */
function firstRows(
  message: string,
  files: InputFile[],
  overrides: FileOverrides[],
  kind: FileKind,
): string {
  const at = files.findIndex(({ name }) => message.startsWith(`${name}: found no`));
  if (at < 0) return "";
  return sampleText(sampleFile({ ...files[at], overrides: overrides[at], kind }));
}

/** Returns the exit status. */
export async function inspect(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  const isJson = args.includes("--json");
  const kind = args.includes("--positions") ? "positions" : "market";
  let files: InputFile[] = [];
  let overrides: FileOverrides[] = [];
  try {
    const { paths, flags } = readFlags(args);
    files = await Promise.all(paths.map(load));
    overrides = paths.map((path) => overridesFor(path, paths, flags));
    console.log(await describe(files, overrides, { paths, flags, kind, isJson }));
    return 0;
  } catch (error) {
    if (!isBallastError(error)) throw error;
    if (isJson)
      console.log(JSON.stringify({ error: { code: error.code, message: error.message } }));
    else console.error(error.message + firstRows(error.message, files, overrides, kind));
    return 1;
  }
}
