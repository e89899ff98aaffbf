import { checkLimit, MOST_CELLS, MOST_ROWS } from "@/lib/market/limits";

const OPEN = 60;
const CLOSE = 62;
const SLASH = 47;
const COLON = 58;
const EQUALS = 61;
const SPACE = 32;
const [C, F, R, W] = [..."cfrw"].map((letter) => letter.charCodeAt(0));
const BEFORE_A = 64;
/** They give a letter's place in the alphabet, in either case. */
const LETTER_BITS = 31;
const ZERO = 48;
/** The length of <c></c>. */
const SHORTEST_CELL = 7;

/** Compressed sparse rows over a worksheet's XML. Cells that hold nothing are not listed. */
export interface WorksheetIndex {
  height: number;
  width: number;
  rowStarts: Uint32Array;
  columns: Uint32Array;
  /** Where each cell's element starts, and where its closing tag does. */
  starts: Uint32Array;
  ends: Uint32Array;
  /** The cells that have a formula. */
  formulas: number[];
}

const endsName = (code: number): boolean => code <= SPACE || code === CLOSE || code === SLASH;

/** Searched for by its "w", which is rare in a worksheet where "<" is everywhere. */
function endOfRow(xml: Buffer, from: number): number {
  let at = xml.indexOf(W, from);
  while (at >= 0 && !(xml[at - 2] === R && xml[at + 1] === CLOSE)) at = xml.indexOf(W, at + 1);
  return at < 0 ? xml.length : at;
}

/**
 * One pass over the bytes, which is ten times quicker than an XML parser's events. It skips whatever
 * a row holds beyond `mostColumns`.
 */
export function indexWorksheet(name: string, xml: Buffer, mostColumns = Infinity): WorksheetIndex {
  const { length } = xml;
  const most = Math.min(MOST_CELLS, Math.ceil(length / SHORTEST_CELL)) + 1;
  // Pages that are never written take no memory, so the upper bounds cost nothing.
  const [columns, starts, ends] = [0, 1, 2].map(() => new Uint32Array(most));
  const rowStarts = new Uint32Array(MOST_ROWS + 1);
  const formulas: number[] = [];
  let [row, column, height, width, cells] = [0, 0, 0, 0, 0];
  for (let at = 0; at < length; at++) {
    if (xml[at] !== OPEN) continue;
    const start = at++;
    const isClosing = xml[at] === SLASH;
    if (isClosing) at++;
    let nameAt = at;
    for (; at < length && !endsName(xml[at]); at++) if (xml[at] === COLON) nameAt = at + 1;
    const letter = at - nameAt === 1 ? xml[nameAt] : 0;
    if (isClosing) {
      if (letter === C && cells > 0) ends[cells - 1] = start;
      continue;
    }
    if (letter === F && formulas.at(-1) !== cells - 1 && cells > 0 && ends[cells - 1] === 0)
      formulas.push(cells - 1);
    const isRow = at - nameAt === 3 && xml[nameAt] === R && xml[nameAt + 2] === W;
    if (letter !== C && !isRow) continue;

    // The attribute r, as in r="AB12", is optional.
    let letters = 0;
    let digits = 0;
    for (; at < length && xml[at] !== CLOSE; at++) {
      if (xml[at] > SPACE || xml[at + 1] !== R || xml[at + 2] !== EQUALS) continue;
      for (at += 4; xml[at] > BEFORE_A; at++) letters = letters * 26 + (xml[at] & LETTER_BITS);
      for (; xml[at] >= ZERO && xml[at] < COLON; at++) digits = digits * 10 + xml[at] - ZERO;
    }
    if (isRow) {
      row = digits || row + 1;
      column = 0;
      continue;
    }
    column = letters || column + 1;
    if (column > mostColumns) {
      at = endOfRow(xml, at);
      continue;
    }
    if (xml[at - 1] === SLASH) continue;
    if (row < Math.max(height, 1) || (row === height && column <= columns[cells - 1] + 1))
      throw new RangeError("The cells are out of order.");
    if (row > height || column > width) {
      width = Math.max(width, column);
      checkLimit(name, row * width, MOST_CELLS, "cells");
      checkLimit(name, row, MOST_ROWS, "rows");
      while (height < row) rowStarts[height++] = cells;
    }
    columns[cells] = column - 1;
    starts[cells++] = start;
  }
  if (!/<\/([\w.-]+:)?worksheet\s*>/.test(String.fromCharCode(...xml.subarray(-200))))
    throw new RangeError("The worksheet is cut short.");
  rowStarts[height] = cells;
  return { height, width, rowStarts, columns, starts, ends, formulas };
}

/** The cell's place in the index, or −1 if it holds nothing. */
export function findCell(index: WorksheetIndex, row: number, column: number): number {
  const { height, rowStarts, columns } = index;
  if (!(row >= 0 && row < height && column >= 0)) return -1;
  let low = rowStarts[row];
  let high = Math.min(rowStarts[row + 1] - 1, low + column);
  if (high >= low && columns[high] === column) return high;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (columns[middle] === column) return middle;
    if (columns[middle] < column) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
