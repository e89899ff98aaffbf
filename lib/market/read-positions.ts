import { listed } from "@/lib/format/lists";
import { total } from "@/lib/risk/vector";
import { currencyIn, findDecimalMark, parseNumber, type DecimalMark } from "./files/numbers";
import { openFile } from "./files/open";
import { filled, placeOf, rowsName, type Cell } from "./files/sheet";
import { Source } from "./files/source";
import { checkLimit } from "./limits";
import { cellOf, findLines, type Line } from "./positions/lines";
import {
  findUnnamedTotals,
  isSum,
  isSumOfLast,
  isTotal,
  type ValuedLine,
} from "./positions/totals";
import type { InputFile } from "./reading";
import { quoted } from "./wording";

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

function valueColumns({ columns }: Line): (keyof Line["columns"])[] {
  return columns.value === undefined ? ["quantity", "price"] : ["value"];
}

function decimalMarkOf(source: Source, lines: Line[], isCommaSeparated: boolean): DecimalMark {
  const values = findDecimalMark(
    lines.flatMap((line) => valueColumns(line).map((name) => cellOf(line, name))),
  );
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

function namesOf(line: Line): Omit<Position, "value"> {
  const description = String(cellOf(line, "description"));
  // Stars mark a footnote.
  const symbol = String(cellOf(line, "symbol")).replace(/\*+$/, "") || description;
  return { symbol, description: description || symbol };
}

function currencyOf(line: Line): Cell {
  const marks = valueColumns(line).map((name) => currencyIn(cellOf(line, name)));
  return marks.find(Boolean) ?? cellOf(line, "currency");
}

function valueLines(source: Source, lines: Line[], mark: DecimalMark): ValuedLine[] {
  return lines.flatMap((line) => {
    const { sheet, row } = line;
    const factors = valueColumns(line).map((name) => {
      const cell = cellOf(line, name);
      const factor = parseNumber(cell, mark);
      if (cell === "" || !Number.isNaN(factor)) return factor;
      throw source.error(
        `${quoted(String(cell))} is not an amount.`,
        placeOf(sheet, row, line.columns[name] ?? 0),
      );
    });
    const value = factors.reduce((product, factor) => Math.round(product * factor * 100) / 100);
    if (value) return [{ ...line, value }];
    source.drop(
      `${rowsName(sheet, [row])}, ${quoted(namesOf(line).symbol || filled(sheet.rows[row]).join(" "))}`,
      value === 0 ? "worth nothing" : "no value",
    );
    return [];
  });
}

function withoutTotals(source: Source, lines: ValuedLine[]): ValuedLine[] {
  const unnamed = findUnnamedTotals(lines);
  const kept: ValuedLine[] = [];
  const unexplained: ValuedLine[] = [];
  for (const line of lines) {
    if (!unnamed.has(line) && !isTotal(line, kept)) {
      kept.push(line);
      continue;
    }
    source.drop(rowsName(line.sheet, [line.row]), "a total");
    if (!unnamed.has(line) && !isSumOfLast(line.value, kept)) unexplained.push(line);
  }
  const sum = total(kept.map(({ value }) => value));
  for (const { sheet, row, value } of unexplained) {
    if (isSum(value, kept)) continue;
    source.warn(
      `${rowsName(sheet, [row])} states a total of ${money(value)}, but the positions add up to ${money(sum)}.`,
    );
  }
  return kept;
}

function toPosition(source: Source, line: ValuedLine): Position {
  const { sheet, row, columns, value } = line;
  const names = namesOf(line);
  if (names.symbol === "") {
    throw source.error(
      "this value has neither a symbol nor a description.",
      placeOf(sheet, row, columns.value ?? 0),
    );
  }
  if (value < 0) {
    source.warn(
      `${quoted(names.symbol)} in ${rowsName(sheet, [row])} is negative: a short position, a loan or a pending trade.`,
    );
  }
  return { ...names, value };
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
  const valued = valueLines(source, lines, decimalMarkOf(source, lines, delimiter === "comma"));
  const held = withoutTotals(source, valued);
  const positions = held.map((line) => toPosition(source, line));
  if (positions.length === 0) {
    throw source.error(
      'found no positions. The table needs a "Symbol" or "Description" column, and a "Market value" column.',
    );
  }
  if (lines.some(({ columns }) => columns.value === undefined)) {
    source.warn(
      "it states no values, so each is the quantity times the price. Check any bonds, options and prices in pence.",
    );
  }
  const currencies = new Set(filled(held.map(currencyOf)));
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
