import { CsvError, parse } from "csv-parse/sync";
import { checkLimit, MOST_CELLS, MOST_COLUMNS, MOST_ROWS } from "../limits";
import type { Choice } from "../overrides";
import { isNumber } from "./numbers";
import { filled } from "./sheet";
import type { Source } from "./source";

type Delimiter = Choice<"delimiter">;

/** The rarer a mark is inside a cell, the sooner it is believed. */
const MARKS = new Map<Delimiter, string>([
  ["tab", "\t"],
  ["semicolon", ";"],
  ["pipe", "|"],
  ["comma", ","],
]);
/** At the start of a line: "Jan 29, 2021", "29 Jan 2021" or "Jan 2021". */
const SPELT_DATE = /^(\d\d?\.? )?\p{L}{3,10}\.? (\d\d?,? )?\d{4}(?= )/u;
/** Padding and end-of-file marks. In an asset's name, a NUL could not be stored. */
const CONTROL_CODE = /[\0-\x08\x0b-\x1f\x7f]/g;
const SAMPLE_LENGTH = 500_000;
const SAMPLE_CELLS = 2_000;

function guessDelimiter(text: string): Delimiter {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"\n]*"/g, "0")
    .split("\n", 500)
    .filter((line) => /\d/.test(line));
  // A mark inside a name, as in "S&P; 500", splits its line too, but sets no number free.
  const splits = (line: string, mark: string): boolean => {
    const cells = filled(line.split(mark, SAMPLE_CELLS).map((cell) => cell.trim()));
    return cells.length > 1 && cells.some(isNumber);
  };
  const counts = [...MARKS].map(([name, mark]) => ({
    name,
    count: lines.filter((line) => splits(line, mark)).length,
  }));
  const most = Math.max(...counts.map(({ count }) => count));
  const spaced = lines.filter(
    (line) =>
      /^\d[\d./-]*\s+[-+$(]?\d\S*(\s|$)/.test(line.trim().replace(SPELT_DATE, "0")) &&
      !/[\t;|]/.test(line),
  );
  if (spaced.length > lines.length / 2 && spaced.length > most) return "space";
  return counts.find(({ count }) => count > most / 2)?.name ?? "comma";
}

/** Counting is far quicker than splitting, so a file past the limits is refused at once. */
function checkShape({ name }: Source, text: string, mark: string): void {
  const code = mark.charCodeAt(0);
  let [rows, cells, cellsBeforeRow] = [0, 0, 0];
  for (let i = 0; i <= text.length; i++) {
    const next = i < text.length ? text.charCodeAt(i) : 10;
    if (next === code) cells++;
    if (next !== 10) continue;
    checkLimit(name, ++rows, MOST_ROWS, "rows");
    checkLimit(name, ++cells, MOST_CELLS, "cells");
    checkLimit(name, cells - cellsBeforeRow, MOST_COLUMNS, "columns");
    cellsBeforeRow = cells;
  }
}

function split(source: Source, text: string, mark: string): string[][] {
  // Most downloads have no quotes, and splitting those is several times quicker than parsing.
  if (!text.includes('"')) return text.split("\n").map((line) => line.split(mark));
  try {
    return parse(text, {
      delimiter: mark,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const place = `row ${Number(error.records) + 1}`;
    throw source.error("a quotation mark opens a cell and never closes it.", place);
  }
}

/** Columns lined up by two spaces or more may have single spaces in their names. */
function spacesToTabs(text: string): string {
  return text
    .split("\n")
    .map((padded) => {
      const line = padded.trim();
      const date = SPELT_DATE.exec(line)?.[0] ?? "";
      const hasNames = date === "" && /^\D/.test(line) && /\S {2,}\S/.test(line);
      return date + line.slice(date.length).replace(hasNames ? / {2,}/g : / +/g, "\t");
    })
    .join("\n");
}

function unquote(cell: string): string {
  return cell.length > 1 && cell[0] === "'" && cell.endsWith("'") ? cell.slice(1, -1) : cell;
}

export function splitText(source: Source, raw: string): { rows: string[][]; delimiter: Delimiter } {
  const lines = raw.replace(/\r\n?/g, "\n").replace(CONTROL_CODE, " ");
  // Excel hides its "sep=" line, so that line has no row number.
  const declared = /^"?sep=(.)"?[^\w\n]*\n/i.exec(lines);
  const text = lines.slice(declared?.[0].length);
  const delimiter =
    source.overrides.delimiter ??
    [...MARKS].find(([, mark]) => mark === declared?.[1])?.[0] ??
    guessDelimiter(text);
  if (delimiter === "space") checkShape(source, text, "\t");
  const marked = delimiter === "space" ? spacesToTabs(text) : text;
  const mark = MARKS.get(delimiter) ?? "\t";
  checkShape(source, marked, mark);
  const rows = split(source, marked, mark);
  for (const row of rows) row.forEach((cell, column) => (row[column] = unquote(cell.trim())));
  return { rows, delimiter };
}
