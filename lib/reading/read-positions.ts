import { parse } from "@/lib/parse";
import { total } from "@/lib/risk/vector";
import { layoutToSave, placeLayout, type PlacedLayout } from "./files/layouts";
import { findDecimalMark, isNumber, parseNumber, type DecimalMark } from "./files/numbers";
import { withFile, type OpenFile } from "./files/open";
import type { Sheet } from "./files/sheet";
import { AmbiguousFileError, Source } from "./files/source";
import { checkLimit, MOST_POSITION_ROWS } from "@/lib/market/limits";
import { fileOverridesSchema, type FileOverrides } from "./overrides";
import { askForAccount, chooseAccount, splitAccounts } from "./positions/accounts";
import { reportValueless, valueLine, type ValuedLine } from "./positions/amounts";
import { settleCurrencies } from "./positions/currencies";
import { findLines } from "./positions/find-lines";
import { groupListings, mergeListings } from "./positions/identity";
import { cellOf, labelOf, tableName, type Line, type Row } from "./positions/lines";
import { identify, toListing, warnOfGuesses } from "./positions/listings";
import { withoutLots } from "./positions/lots";
import { reconcile } from "./positions/reconcile";
import { chooseTable, withoutRepeatedTables } from "./positions/repeated-tables";
import { settleRepeats } from "./positions/repeats";
import { latestSnapshot } from "./positions/snapshots";
import { figuresBeside, findFigures, kindOfLabel } from "./positions/summary";
import { separateTotals } from "./positions/totals";
import type { FileQuestion, InputFile, Position, Positions, SavedLayout } from "./reading";
import { quoted } from "@/lib/market/wording";

export type { Position, Positions };

export interface PositionsFile extends InputFile {
  overrides?: FileOverrides;
  savedLayouts?: SavedLayout[];
}

function decimalMarkOf(source: Source, lines: Line[], isCommaSeparated: boolean): DecimalMark {
  if (source.overrides.decimalMark) return source.overrides.decimalMark;
  const values = findDecimalMark(
    lines.flatMap((line) =>
      line.header.columns.value === undefined
        ? [cellOf(line, "quantity"), cellOf(line, "price")]
        : [cellOf(line, "value")],
    ),
  );
  const mark = values.mark ?? findDecimalMark(lines.flatMap(({ cells }) => cells)).mark;
  if (mark !== undefined || values.unsettled === undefined) return mark ?? "point";
  // Money is written to two decimals or none, so the three digits of 1,234 are thousands.
  const guess = values.unsettled.includes(",") || isCommaSeparated ? "point" : "comma";
  source.warn(`${quoted(values.unsettled)} was read as ${parseNumber(values.unsettled, guess)}.`);
  return guess;
}

/** "Total value: 5,420" below a table keeps to none of its columns. */
function isSummary(line: Line, mark: DecimalMark): boolean {
  const at = line.cells.findIndex(isNumber);
  const { value, quantity, price, cost } = line.header.columns;
  return (
    line.cells.filter((cell) => cell !== "").length === 2 &&
    line.cells[at - 1] !== "" &&
    at !== value &&
    (labelOf(line).endsWith(":") ||
      ["loan", "margin"].includes(kindOfLabel(labelOf(line)) ?? "") ||
      ![quantity, price, cost].includes(at)) &&
    figuresBeside(line, mark).length > 0
  );
}

/** A hidden sheet is read only when it is asked for. */
function sheetsToRead(source: Source, sheets: Sheet[], layout?: PlacedLayout): Sheet[] {
  const { table } = source.overrides;
  return sheets.filter((sheet) => {
    const { name = "", isHidden } = sheet;
    if (!isHidden || sheet === layout?.sheet || table?.startsWith(`${name}, from row`)) return true;
    source.drop(`sheet ${quoted(name)}`, "hidden");
    return false;
  });
}

function nothingFound(source: Source, sheets: Sheet[], hasTransactions: boolean): Error {
  if (hasTransactions) {
    return source.error(
      "this lists transactions, not holdings. Download the account's positions instead.",
    );
  }
  const hidden = sheets
    .filter(({ isHidden }) => isHidden)
    .flatMap((sheet) => findLines(source, sheet).lines.slice(0, 1).map(tableName));
  if (hidden.length > 0 && source.overrides.table === undefined) {
    const choices = hidden.map((name): [string, string] => [name, name]);
    return source.question(
      "table",
      "Only hidden sheets hold positions. Which is to be read?",
      choices,
    );
  }
  return source.error(
    'found no positions. The table needs a "Symbol" or "Description" column, and a "Market value" column.',
  );
}

/** The securities' rows, less those that the user has said are repeats. */
function withoutRepeats(source: Source, held: ValuedLine[]): ValuedLine[] {
  const listings = held.map((line) => ({ ...identify(source, line), line }));
  const securities = groupListings(source, listings).flat();
  const gone = settleRepeats(
    source,
    securities.map((rows) => rows.map(({ line }) => line)),
    held,
  );
  return held.filter((line) => !gone.has(line));
}

function readOpenFile(source: Source, file: OpenFile, saved: SavedLayout[]): Positions {
  const layout = placeLayout(source, "positions", file.sheets, saved);
  const sheets = sheetsToRead(source, file.sheets, layout);
  checkLimit(source.name, total(sheets.map(({ height }) => height)), MOST_POSITION_ROWS, "rows");
  if (layout && !source.overrides.layout)
    source.note("read with the columns that your firm chose for files like it.");
  const found = sheets.map((sheet) => findLines(source, sheet, layout));
  const lines = found.flatMap((one) => one.lines);
  const mark = decimalMarkOf(source, lines, file.delimiter === "comma");
  const summaries = new Set(lines.filter((line) => isSummary(line, mark)));

  const valued = lines.flatMap((line) =>
    summaries.has(line) ? [] : valueLine(source, line, mark),
  );
  for (const line of valued) if (!line.value) reportValueless(source, line, mark);
  const worthy = valued.filter(({ value }) => value);
  const { lines: latest, isOlder, ...dated } = latestSnapshot(source, chooseTable(source, worthy));
  const counted = withoutRepeatedTables(source, withoutLots(source, latest));
  const { held: rows, totals } = separateTotals(counted);
  const held = withoutRepeats(source, rows);
  if (held.length === 0)
    throw nothingFound(
      source,
      file.sheets,
      found.some((one) => one.hasTransactions),
    );
  warnOfGuesses(source, held);
  const { lines: settled, isMixed } = settleCurrencies(source, held, mark);

  // The summary of a sheet whose tables were all left out would count its cash a second time.
  const unread = new Set(worthy.map(({ sheet }) => sheet));
  for (const { sheet } of held) unread.delete(sheet);
  const others: Row[] = [...found.flatMap((one) => one.others), ...summaries];
  const figures = findFigures(
    others.filter((row) => !unread.has(row.sheet) && !isOlder(row)),
    mark,
  );
  const listings = [
    ...settled.map((line) => toListing(source, line, mark)),
    ...reconcile(source, { held: settled, totals, others, figures, isMixed }),
  ];
  const accounts = splitAccounts(source, listings);
  const positions = mergeListings(source, chooseAccount(source, listings, accounts));
  return {
    positions,
    accounts,
    account: accounts ? undefined : listings.find(({ account }) => account)?.account,
    ...dated,
    notes: [...source.warnings, ...source.notes, ...source.dropped],
    warnings: source.warnings,
    layoutToSave: layoutToSave(source, layout),
  };
}

/** The holdings in a broker's positions file, one a security, with a note on all that is left out. */
export async function readPositions(file: PositionsFile): Promise<Positions> {
  const source = new Source(file.name, parse(fileOverridesSchema, file.overrides ?? {}));
  return withFile(source, file.bytes, (open) =>
    readOpenFile(source, open, file.savedLayouts ?? []),
  );
}

export type PositionsPreview = { read: Positions } | { question: FileQuestion };

/** For one account's holdings: several accounts are asked about, as is any other doubt. */
export async function previewPositions(file: PositionsFile): Promise<PositionsPreview> {
  try {
    const read = await readPositions(file);
    if (!read.accounts || file.overrides?.account) return { read };
    return { question: askForAccount(file.name, read.accounts) };
  } catch (error) {
    if (error instanceof AmbiguousFileError) return { question: error.question };
    throw error;
  }
}
