import { total } from "@/lib/risk/vector";
import {
  findDecimalMark,
  isMissing,
  isNumber,
  parseNumber,
  type DecimalMark,
} from "./files/numbers";
import { openFile } from "./files/open";
import { filled, isBlank, placeOf, rowsName, type Cell, type Sheet } from "./files/sheet";
import { Source } from "./files/source";
import { isTotalLabel } from "./files/vocabulary";
import { checkLimit } from "./limits";
import { readPositionsHeader, type PositionColumns } from "./positions-header";
import type { InputFile } from "./reading";
import { listed, quoted } from "./wording";

const MOST_LINES = 20_000;

export interface Position {
  symbol: string;
  description: string;
  value: number;
}

export interface Positions {
  positions: Position[];
  notes: string[];
}

/** A row under a header of positions. */
interface Line {
  sheet: Sheet;
  row: number;
  columns: PositionColumns;
}

function cellOf({ sheet, row, columns }: Line, name: keyof PositionColumns): Cell {
  const cell = sheet.rows[row][columns[name] ?? -1] ?? "";
  // NA, ND and NAN are tickers too.
  return isMissing(cell) && !(name === "symbol" && /^[A-Z]+$/.test(String(cell))) ? "" : cell;
}

function findLines(source: Source, sheet: Sheet): Line[] {
  const lines: Line[] = [];
  const skipped = { transactions: [] as number[], other: [] as number[] };
  let columns: ReturnType<typeof readPositionsHeader>;
  sheet.rows.forEach((cells, row) => {
    if (isBlank(cells)) return;
    const hasNumbers = cells.some(isNumber);
    const header = hasNumbers ? undefined : readPositionsHeader(cells);
    // An unknown header after an empty row starts a table of something else.
    const startsOther =
      !hasNumbers && filled(cells).length > 2 && isBlank(sheet.rows[row - 1] ?? []);
    if (header || startsOther) columns = header;
    if (columns === "transactions") skipped.transactions.push(row);
    else if (columns && (hasNumbers || filled(cells).length > 1)) {
      if (!header) lines.push({ sheet, row, columns });
    } else skipped.other.push(row);
  });
  const inSheet = sheet.name === undefined ? "" : ` of sheet ${quoted(sheet.name)}`;
  if (skipped.transactions.length > 0)
    source.drop(rowsName(sheet, skipped.transactions) + inSheet, "transactions, not holdings");
  if (skipped.other.length > 0)
    source.drop(rowsName(sheet, skipped.other) + inSheet, "titles, notes or another table");
  return lines;
}

function decimalMarkOf(source: Source, lines: Line[], isCommaSeparated: boolean): DecimalMark {
  const values = findDecimalMark(lines.map((line) => cellOf(line, "value")));
  const mark =
    values.mark ?? findDecimalMark(lines.flatMap(({ sheet, row }) => sheet.rows[row])).mark;
  if (mark !== undefined || values.unsettled === undefined) return mark ?? "point";
  // Money is written to two decimals or none, so the three digits of 1,234 are thousands.
  const guess = values.unsettled.includes(",") || isCommaSeparated ? "point" : "comma";
  source.warn(`${quoted(values.unsettled)} was read as ${parseNumber(values.unsettled, guess)}.`);
  return guess;
}

const money = (value: number): string =>
  value.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** Of the positions so far: those since the last total, those since an earlier one, or all. */
function isSumOfLast(value: number, positions: Position[]): boolean {
  let sum = 0;
  return positions
    .toReversed()
    .some((position, i) => Math.abs((sum += position.value) - value) <= 0.01 * (i + 1));
}

/** "Total Stock Market" is a fund, unless it has no quantity or happens to be the sum. */
function isTotal(line: Line, value: number, positions: Position[]): boolean {
  const [symbol, description, quantity] = (["symbol", "description", "quantity"] as const).map(
    (name) => String(cellOf(line, name)),
  );
  const saysTotal = (text: string): boolean =>
    /^(sub)?totals?\b|\b(sub)?totals?:?$/i.test(text) || isTotalLabel(text);
  if (symbol !== "" && !saysTotal(symbol)) return false;
  if (isTotalLabel(symbol || description)) return true;
  if (symbol === "" && description === "")
    return (
      line.sheet.rows[line.row].some((cell) => saysTotal(String(cell))) ||
      isSumOfLast(value, positions)
    );
  return (
    saysTotal(symbol || description) &&
    ((line.columns.quantity !== undefined && quantity === "") || isSumOfLast(value, positions))
  );
}

function readLines(source: Source, lines: Line[], mark: DecimalMark): Position[] {
  const positions: Position[] = [];
  const totals: { where: string; value: number; isSum: boolean }[] = [];
  for (const line of lines) {
    const { sheet, row, columns } = line;
    const cell = cellOf(line, "value");
    const value = parseNumber(cell, mark);
    const description = String(cellOf(line, "description"));
    // Stars mark a footnote.
    const symbol = String(cellOf(line, "symbol")).replace(/\*+$/, "") || description;
    const where = rowsName(sheet, [row]);
    if (cell !== "" && Number.isNaN(value)) {
      throw source.error(
        `${quoted(String(cell))} is not an amount.`,
        placeOf(sheet, row, columns.value),
      );
    }
    if (cell === "" || value === 0) {
      source.drop(
        `${where}, ${quoted(symbol || filled(sheet.rows[row]).join(" "))}`,
        cell === "" ? "no value" : "worth nothing",
      );
    } else if (isTotal(line, value, positions)) {
      totals.push({ where, value, isSum: isSumOfLast(value, positions) });
    } else if (symbol === "") {
      throw source.error(
        "this value has neither a symbol nor a description.",
        placeOf(sheet, row, columns.value),
      );
    } else {
      if (value < 0)
        source.warn(
          `${quoted(symbol)} in ${where} is negative: a short position, a loan or a pending trade.`,
        );
      positions.push({ symbol, description: description || symbol, value });
    }
  }
  const sum = total(positions.map(({ value }) => value));
  for (const { where, value, isSum } of totals) {
    source.drop(where, "a total");
    if (isSum || Math.abs(value - sum) <= 0.01 * positions.length) continue;
    source.warn(
      `${where} states a total of ${money(value)}, but the positions add up to ${money(sum)}.`,
    );
  }
  return positions;
}

function mergeRepeats(source: Source, positions: Position[]): Position[] {
  const bySymbol = new Map<string, Position>();
  const repeated = new Set<string>();
  for (const position of positions) {
    const earlier = bySymbol.get(position.symbol);
    if (earlier) repeated.add(position.symbol);
    bySymbol.set(
      position.symbol,
      earlier ? { ...earlier, value: earlier.value + position.value } : position,
    );
  }
  if (repeated.size > 0)
    source.warn(`added up the several rows of ${listed([...repeated].map(quoted))}.`);
  return [...bySymbol.values()];
}

/** The holdings in a broker's positions file, one a symbol, with a note on all that is left out. */
export async function readPositions({ name, bytes }: InputFile): Promise<Positions> {
  const source = new Source(name);
  const { sheets, delimiter } = await openFile(source, bytes);
  checkLimit(name, total(sheets.map(({ rows }) => rows.length)), MOST_LINES, "rows");
  const lines = sheets.flatMap((sheet) => findLines(source, sheet));
  const positions = readLines(source, lines, decimalMarkOf(source, lines, delimiter === "comma"));
  if (positions.length === 0) {
    throw source.error(
      'found no positions. The table needs a "Symbol" or "Description" column, and a "Market value" column.',
    );
  }
  const currencies = new Set(filled(lines.map((line) => cellOf(line, "currency"))));
  if (currencies.size > 1) {
    source.warn(
      `the positions are in ${listed([...currencies])}, and nothing was converted. Check that the values share one currency.`,
    );
  }
  return {
    positions: mergeRepeats(source, positions),
    notes: [...source.warnings, ...source.dropped],
  };
}
