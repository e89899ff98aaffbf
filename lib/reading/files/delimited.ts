import { checkLimit, MOST_ROWS } from "@/lib/market/limits";
import type { Choice } from "../overrides";
import { isNumber } from "./numbers";
import { filled, type Sheet } from "./sheet";
import type { Source } from "./source";
import { indexText } from "./text-sheet";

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
const SAMPLE_LENGTH = 500_000;
const SAMPLE_CELLS = 2_000;

function guessDelimiter(text: string): Delimiter {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"\r\n]*"/g, "0")
    .split(/\r\n?|\n/, 500)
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

/** Columns lined up by two spaces or more may have single spaces in their names. */
function spacesToTabs({ name }: Source, text: string): string {
  const lines = text.split(/\r\n?|\n/, MOST_ROWS + 1);
  checkLimit(name, lines.length, MOST_ROWS, "rows");
  return lines
    .map((padded) => {
      const line = padded.trim();
      const date = SPELT_DATE.exec(line)?.[0] ?? "";
      const hasNames = date === "" && /^\D/.test(line) && /\S {2,}\S/.test(line);
      return date + line.slice(date.length).replace(hasNames ? / {2,}/g : / +/g, "\t");
    })
    .join("\n");
}

export function splitText(source: Source, raw: string): { sheet: Sheet; delimiter: Delimiter } {
  // Excel hides its "sep=" line, so that line has no row number.
  const declared = /^"?sep=(.)"?[^\w\r\n]*(?:\r\n?|\n)/i.exec(raw);
  const text = raw.slice(declared?.[0].length);
  const delimiter =
    source.overrides.delimiter ??
    [...MARKS].find(([, mark]) => mark === declared?.[1])?.[0] ??
    guessDelimiter(text);
  const marked = delimiter === "space" ? spacesToTabs(source, text) : text;
  return { sheet: indexText(source, marked, MARKS.get(delimiter) ?? "\t"), delimiter };
}
