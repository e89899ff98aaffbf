import { parse } from "@/lib/parse";
import { total } from "@/lib/risk/vector";
import { layoutToSave, placeLayout } from "./files/layouts";
import { findDecimalMark, isNumber, parseNumber, type DecimalMark } from "./files/numbers";
import { withFile, type OpenFile } from "./files/open";
import { placeOf, rowsName } from "./files/sheet";
import { Source } from "./files/source";
import { checkLimit, MOST_POSITION_ROWS } from "@/lib/market/limits";
import { fileOverridesSchema, type FileOverrides } from "./overrides";
import { reportValueless, valueLine, type ValuedLine } from "./positions/amounts";
import { costOf, settleCurrencies } from "./positions/currencies";
import { mergeListings, type Listing } from "./positions/identity";
import { cellOf, findLines, labelOf, type Line, type Row } from "./positions/lines";
import { withoutLots } from "./positions/lots";
import { reconcile } from "./positions/reconcile";
import { figuresBeside, findFigures } from "./positions/summary";
import { separateTotals } from "./positions/totals";
import type { InputFile, Position, Positions, SavedLayout } from "./reading";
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

function toListing(source: Source, line: ValuedLine, mark: DecimalMark): Listing {
  const { sheet, row, header, value, currency } = line;
  const text = (name: Parameters<typeof cellOf>[1]): string => String(cellOf(line, name));
  // Stars mark a footnote.
  const symbol = text("symbol").replace(/\*+$/, "") || text("isin") || text("description");
  if (symbol === "") {
    throw source.error(
      "this value has neither a symbol nor a description.",
      placeOf(sheet, row, header.columns.value ?? 0),
    );
  }
  if (value < 0) {
    source.warn(
      `${quoted(symbol)} in ${rowsName(sheet, [row])} is negative: a short position, a loan or a pending trade.`,
    );
  }
  // Under "Type", some brokers give the kind of account.
  const isAccountType =
    /^(cash|margin|short|long)$/i.test(text("securityType")) &&
    /^type$/i.test(String(header.cells[header.columns.securityType ?? -1]));
  return {
    symbol,
    description: text("description") || symbol,
    value,
    costBasis: costOf(line, mark),
    currency: currency?.code,
    securityType: (!isAccountType && text("securityType")) || undefined,
    isin: text("isin") || undefined,
    exchange: text("exchange"),
    unit: currency?.code ?? currency?.mark,
  };
}

function warnOfGuesses(source: Source, held: ValuedLine[]): void {
  const computed = held.filter(({ header }) => header.columns.value === undefined);
  if (computed.length > 0) {
    const unsure = computed.some(
      ({ currency, wasMinor }) => !wasMinor && (currency?.code ?? "GBP") === "GBP",
    )
      ? "bonds, options and prices in pence"
      : "bonds and options";
    source.warn(
      `it states no values, so each is the quantity times the price. Check any ${unsure}.`,
    );
  }
  for (const { cells, columns, isGuess } of new Set(held.map(({ header }) => header))) {
    if (isGuess)
      source.warn(`${quoted(String(cells[columns.value ?? 0]))} was taken for the market value.`);
  }
}

/** "Total value: 5,420" below a table keeps to none of its columns. */
function isSummary(line: Line, mark: DecimalMark): boolean {
  const at = line.cells.findIndex(isNumber);
  const { value, quantity, price, cost } = line.header.columns;
  return (
    line.cells.filter((cell) => cell !== "").length === 2 &&
    line.cells[at - 1] !== "" &&
    at !== value &&
    (labelOf(line).endsWith(":") || ![quantity, price, cost].includes(at)) &&
    figuresBeside(line, mark).length > 0
  );
}

function readOpenFile(source: Source, file: OpenFile, saved: SavedLayout[]): Positions {
  const { sheets, delimiter } = file;
  checkLimit(source.name, total(sheets.map(({ height }) => height)), MOST_POSITION_ROWS, "rows");
  const layout = placeLayout(source, "positions", sheets, saved);
  if (layout && !source.overrides.layout)
    source.note("read with the columns that your firm chose for files like it.");
  const found = sheets.map((sheet) => findLines(source, sheet, layout));
  const lines = found.flatMap((one) => one.lines);
  const mark = decimalMarkOf(source, lines, delimiter === "comma");
  const summaries = new Set(lines.filter((line) => isSummary(line, mark)));
  const others: Row[] = [...found.flatMap((one) => one.others), ...summaries];

  const valued = lines.flatMap((line) =>
    summaries.has(line) ? [] : valueLine(source, line, mark),
  );
  for (const line of valued) if (!line.value) reportValueless(source, line, mark);
  const { held, totals } = separateTotals(
    withoutLots(
      source,
      valued.filter(({ value }) => value),
    ),
  );
  if (held.length === 0) {
    throw source.error(
      'found no positions. The table needs a "Symbol" or "Description" column, and a "Market value" column.',
    );
  }
  warnOfGuesses(source, held);
  const { lines: settled, isMixed } = settleCurrencies(source, held, mark);
  const listings = settled.map((line) => toListing(source, line, mark));
  const figures = findFigures(others, mark);
  const cash = reconcile(source, { held: settled, totals, others, figures, isMixed });
  const positions = mergeListings(source, [...listings, ...cash]);
  return {
    positions,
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
