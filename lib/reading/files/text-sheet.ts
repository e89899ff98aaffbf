import { checkLimit, MOST_CELLS, MOST_COLUMNS, MOST_ROWS } from "@/lib/market/limits";
import { parsePlainNumber } from "./plain-number";
import type { Sheet } from "./sheet";
import type { Source } from "./source";
import { tidy } from "./words";

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const APOSTROPHE = 39;
const TILDE = 126;

/** Compressed sparse rows: row r has the cells from `rowStarts[r]`, each at its `cellStarts`. */
interface TextIndex {
  height: number;
  rowStarts: Uint32Array;
  cellStarts: Uint32Array;
}

/** Of the quotation that opens at `from`, in which a doubled mark stands for one. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

function opensCell(text: string, start: number, at: number): boolean {
  if (at > start && text[at - 1] === "=") at--;
  while (at > start && text.charCodeAt(at - 1) === SPACE) at--;
  return at === start;
}

function buildIndex(source: Source, text: string, separator: number): TextIndex {
  const { length } = text;
  // Pages that are never written take no memory, so the upper bounds cost nothing.
  const cellStarts = new Uint32Array(Math.min(length, MOST_CELLS) + 2);
  const rowStarts = new Uint32Array(Math.min(length, MOST_ROWS) + 2);
  let height = 0;
  let cells = 0;
  for (let at = 0; at <= length; at++) {
    const code = at < length ? text.charCodeAt(at) : LINE_FEED;
    if (code === separator) {
      cellStarts[++cells] = at + 1;
    } else if (code > QUOTE) {
      continue;
    } else if (code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) {
      cellStarts[++cells] = at + 1;
      checkLimit(source.name, cells - rowStarts[height], MOST_COLUMNS, "columns");
      checkLimit(source.name, ++height, MOST_ROWS, "rows");
      checkLimit(source.name, cells, MOST_CELLS, "cells");
      rowStarts[height] = cells;
    } else if (code === QUOTE && opensCell(text, cellStarts[cells], at)) {
      at = closingQuote(text, at);
      if (at < 0)
        throw source.error(
          "a quotation mark opens a cell and never closes it.",
          `row ${height + 1}`,
        );
    }
  }
  return { height, rowStarts, cellStarts };
}

/** Whether it is all printable ASCII past the quotation marks, as numbers and dates are. */
function isBare(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code <= APOSTROPHE || code > TILDE) return false;
  }
  return true;
}

function unquote(cell: string): string {
  // ="0123" keeps a spreadsheet from taking text for a number.
  if (/^=".*"$/.test(cell)) return unquote(cell.slice(1));
  const [mark] = cell;
  if ((mark !== '"' && mark !== "'") || cell.length < 2 || !cell.endsWith(mark)) return cell;
  const inner = cell.slice(1, -1).trim();
  return mark === '"' ? unquote(inner.replaceAll('""', '"')) : inner;
}

/**
 * RFC 4180, but with any line ending, spaces around quoted cells, and rows of any length.
 * Not csv-parse, which makes a string of every cell: on the benchmark's wide file it alone takes
 * 3.5 s and 480 MB, more memory than the whole reading may. tests/reading/libraries.test.ts holds
 * the two to the same cells.
 */
export function indexText(source: Source, text: string, separator: string): Sheet {
  const { height, rowStarts, cellStarts } = buildIndex(source, text, separator.charCodeAt(0));
  const widthAt = (row: number): number =>
    row >= 0 && row < height ? rowStarts[row + 1] - rowStarts[row] : 0;
  const codeAt = (at: number): number => text.charCodeAt(at);
  return {
    height,
    widthAt,
    cell(row, column) {
      if (!(column >= 0 && column < widthAt(row))) return "";
      const at = rowStarts[row] + column;
      const start = cellStarts[at];
      const end = cellStarts[at + 1] - 1;
      const cell = text.slice(start, end);
      return isBare(text, start, end) ? cell : unquote(tidy(cell.trim()));
    },
    plainNumber(row, column, mark) {
      if (column >= widthAt(row)) return NaN;
      const at = rowStarts[row] + column;
      const start = cellStarts[at];
      const end = cellStarts[at + 1] - (codeAt(cellStarts[at + 1] - 2) === RETURN ? 2 : 1);
      const quotes = codeAt(start) === QUOTE && codeAt(end - 1) === QUOTE ? 1 : 0;
      return parsePlainNumber(text, start + quotes, end - quotes, mark);
    },
  };
}
