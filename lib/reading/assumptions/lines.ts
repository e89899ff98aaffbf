import { findDecimalMark, isMissing, isNumber, parseNumber } from "../files/numbers";

/** A pasted line: the words that open it, and the figures that follow. */
export interface Line {
  /** Counted from 1. */
  number: number;
  /** Empty where it has only figures. */
  name: string;
  figures: Figure[];
  /** As they were separated, empty ones included. */
  cells: string[];
}

export interface Figure {
  /** NaN where the cell holds something else. */
  value: number;
  text: string;
  /** Its place among the line's cells. */
  column: number;
}

/** A spreadsheet quotes a cell that has a line break in it. */
const QUOTED_CELL = /(?<=^|[\t,;])"[^"]{0,200}"(?=$|[\t,;])/gm;
const ROW_NUMBER = /^\(?\d{1,2}[.)]?$/;

/** A spreadsheet's marks, or else none: text from a PDF has only spaces. */
function delimiterOf(lines: string[]): string | undefined {
  const withFigures = lines.filter((line) => /\d/.test(line));
  const splits = (line: string, mark: string): boolean =>
    line.split(mark).length > 2 &&
    cellsOf(line, mark).filter((cell) => cell !== "" && isNumber(cell)).length > 0 &&
    // "Stocks 6,5 16,5" has decimal commas.
    (mark !== "," || !/,\d+%? +[-−(]?\d+,\d/.test(line));
  return ["\t", ";", "|", ","].find(
    (mark) => withFigures.filter((line) => splits(line, mark)).length > withFigures.length / 3,
  );
}

function cellsOf(line: string, mark?: string): string[] {
  if (mark === undefined)
    return line
      .trim()
      .replace(/(\d)\s%/g, "$1%")
      .split(/\s+/);
  const cell = new RegExp(
    `(?:^|[${mark}])(?: *"((?:[^"]|"")*)" *(?=[${mark}]|$)|([^${mark}]*))`,
    "g",
  );
  const padded = line.startsWith(mark) ? ` ${line}` : line;
  return [...padded.matchAll(cell)].map(([, quoted, bare]) =>
    (quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, " ").trim(),
  );
}

/** "S&P 500 6.5 16.5": no return, volatility or correlation is a whole number over 99. */
const isInName = (word: string): boolean => /^\d{3,}$/.test(word) || !isNumber(word);

/** Where the figures start. Between delimiters a name is a cell, so a slip after it can be named. */
function firstFigure(cells: string[], isDelimited: boolean): number {
  if (!isDelimited) return cells.findLastIndex((word) => isInName(word) && !isMissing(word)) + 1;
  const name = cells.findIndex((cell) => /\p{L}/u.test(cell) && !isNumber(cell));
  const first = cells.findIndex((cell, k) => k > name && isNumber(cell));
  return first < 0 ? cells.length : first;
}

export function splitLines(text: string): { lines: Line[]; isDelimited: boolean } {
  const raw = text
    .replace(/^\uFEFF?(sep=.)?/, "")
    .replace(QUOTED_CELL, (cell) => cell.replace(/[\r\n]+/g, " "))
    .split(/\r\n?|\n/);
  const delimiter = delimiterOf(raw);
  const isDelimited = delimiter !== undefined;
  const rows = raw.map((line) => cellsOf(line, delimiter));
  const starts = rows.map((cells) => firstFigure(cells, isDelimited));
  const numbers = rows.flatMap((cells, r) => cells.slice(starts[r]));
  const { mark = delimiter === ";" ? "comma" : "point" } = findDecimalMark(numbers);
  const lines = rows.map((cells, r): Line => {
    const words = cells.slice(0, starts[r]).filter((cell) => cell !== "" && !isMissing(cell));
    if (words.length > 1 && ROW_NUMBER.test(words[0])) words.shift();
    // A first column may hold the group, as in "Equities", beside its first asset.
    const name = (isDelimited ? (words.at(-1) ?? "") : words.join(" "))
      .replace(/^\d{1,2}[.)] /, "")
      .replace(/[*†‡¹²³⁴]+$/u, "");
    const last = cells.findLastIndex(isNumber);
    const figures = cells.flatMap((cell, column) =>
      column < starts[r] || column > last || isMissing(cell)
        ? []
        : { value: parseNumber(cell, mark), text: cell, column },
    );
    return { number: r + 1, name, figures, cells };
  });
  return { lines: lines.filter(({ cells }) => cells.some((cell) => cell !== "")), isDelimited };
}
