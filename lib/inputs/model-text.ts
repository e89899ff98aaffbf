import { readPercent } from "@/lib/format/numbers";
import { total } from "@/lib/risk/vector";

export interface ModelLine {
  symbol: string;
  /** Whatever else the line said, which helps to tell an unknown fund. */
  name: string;
  weight: number;
}

const TICKER = /^[A-Z\d$][A-Z\d.:/_-]*$/;
const HEADING = /\b(tickers?|symbols?|funds?|weights?|allocation|target|shares?)\b/i;
const TOTAL = /^(grand )?total[\s:,;]*[\d.,\s%]*$/i;
/** Between funds on one line: "60% VTI / 40% BND", or "VTI 60, BND 40" with or without its comma. */
const BETWEEN_FUNDS = [/[,;+]\s+|\s\/\s/, /(?<=[\d%])[,;\s]+(?=[A-Za-z])/];

const isNumber = (cell: string): boolean => !Number.isNaN(readPercent(cell));

/** A spreadsheet's cells, a CSV's, or else words. A comma between digits is a decimal mark. */
function cellsOf(line: string): string[] {
  const separator = [/\t/, /[;|]/, /(?<!\d),|,(?!\d)/].find((mark) => mark.test(line));
  const cells = separator ? line.split(separator) : line.split(/\s*=\s*|:\s+|\s+[-–]\s+|\s+/);
  return cells.map((cell) => cell.replaceAll('"', "").trim()).filter(Boolean);
}

/** A name can hold a number, as in "S&P 500", so a weight has a percent sign or stands at one end. */
function weightAt(cells: string[]): number | string {
  const numbers = cells.flatMap((cell, i) => (isNumber(cell) ? i : []));
  const signed = numbers.filter((i) => cells[i].endsWith("%"));
  const found = signed.length > 0 ? signed : numbers;
  const last = cells.length - 1;
  // A year or an index's size, just before the weight.
  const plausible = found.filter((i) => found.length === 1 || readPercent(cells[i]) <= 1);
  if (plausible.length > 1) return "has more than one weight. Give one model at a time";
  const [at] = plausible;
  if (at === undefined || (signed.length === 0 && at !== 0 && at !== last && cells.length > 3)) {
    return "has no weight";
  }
  return at;
}

const assetNamed = (text: string, assets: string[]): string | undefined =>
  assets.find((name) => name.toUpperCase() === text.toUpperCase());

function readLine(line: string, assets: string[]): ModelLine | string {
  const [, label, figure] = /^(.*\S)[\s,;]+(\S+)$/.exec(line) ?? [];
  // An asset's name may hold a comma, or end in a number.
  const cells = assetNamed(label ?? "", assets) ? [label, figure] : cellsOf(line);
  const at = weightAt(cells);
  if (typeof at === "string") return `“${line}” ${at}.`;
  const weight = readPercent(cells[at]);
  const words = cells.filter((_, i) => i !== at);
  const whole = words.join(" ");
  const asset = assetNamed(whole, assets);
  if (asset) return { symbol: asset, name: "", weight };
  const bracketed = /\(([A-Z\d.:-]+)\)/.exec(whole);
  // Capitals inside a name, as in "US", are no ticker.
  const ends = [words[0], words.at(-1)].filter((word) => word !== undefined && word !== "ETF");
  const symbol =
    words.length === 1 && !whole.includes(" ") && !bracketed
      ? whole.toUpperCase()
      : (bracketed?.[1] ?? ends.find((word = "") => TICKER.test(word) && /[A-Z]/.test(word)));
  if (!symbol) return `“${line}” has no ticker. Start the line with one, in capitals.`;
  const name = bracketed
    ? whole.replace(bracketed[0], "")
    : words.filter((word) => word.toUpperCase() !== symbol).join(" ");
  return { symbol, name: name.trim(), weight };
}

function linesOf(text: string): string[] {
  return text
    .replace(/[ \u00a0]+%/g, "%")
    .split(/[\r\n]+/)
    .flatMap((line) => {
      const bare = line.trim().replace(/^[-*•]\s+/, "");
      const isFund = (piece: string): boolean =>
        cellsOf(piece).length === 2 && cellsOf(piece).filter(isNumber).length === 1;
      const splits = BETWEEN_FUNDS.map((mark) => bare.split(mark).map((piece) => piece.trim()));
      return splits.find((pieces) => pieces.length > 1 && pieces.every(isFund)) ?? bare;
    })
    .filter((line) => /[\p{L}\d]/u.test(line) && !TOTAL.test(line))
    .filter((line, i) => i > 0 || /\d/.test(line) || !HEADING.test(line));
}

/**
 * A model as people type or paste it: a ticker and a weight on each line, or the name of one of
 * `assets` for the ticker. Only a heading and a total are passed over: any other line is read, or has a problem.
 */
export function readModelText(
  text: string,
  assets: string[],
): { lines: ModelLine[]; problems: string[] } {
  const read = linesOf(text).map((line) => readLine(line, assets));
  const lines = read.filter((line) => typeof line !== "string");
  // A spreadsheet's 0.6 and 0.4 are shares of one.
  const sum = total(lines.map(({ weight }) => weight));
  const areFractions = !text.includes("%") && lines.length > 1 && Math.abs(sum - 0.01) < 1e-6;
  return {
    lines: lines.map((line) =>
      areFractions ? { ...line, weight: Number((line.weight * 100).toPrecision(12)) } : line,
    ),
    problems: read.filter((line) => typeof line === "string"),
  };
}

/** What `readModelText` reads back. */
export function writeModelText(lines: Pick<ModelLine, "symbol" | "weight">[]): string {
  return lines
    .map(({ symbol, weight }) => `${symbol} ${Number((weight * 100).toPrecision(12))}%`)
    .join("\n");
}
