import { isNumber } from "../files/numbers";
import { isDateHeader } from "../files/vocabulary";
import type { Column } from "./columns";
import { isDate } from "./dates";
import type { Table } from "./tables";

const MOST_WORDS = 3;
/** Words that name nothing by themselves. */
const GENERIC =
  /^(real|nominal|total|net|gross|price|returns?|index|rate|value|growth|yield|caps?|stocks|equit(y|ies)|bonds?|bills?|funds?|markets?|estate|income|term)$/i;
const TICKER = /^[\^A-Z\d.=-]+$/;

function isFragment(text: string): boolean {
  return text.split(" ").length <= MOST_WORDS && !isNumber(text) && !isDate(text);
}

/**
 * Narrow columns break a name over several rows, a word or two in each. `lone` are the names that
 * a single row would give, if one tells the columns apart.
 */
export function stackedNames(
  { sheet, headerRows, dateColumns }: Table,
  chosen: Column[],
  rows: number[],
  lone?: string[],
): string[] | undefined {
  const labels = headerRows.map((row) => sheet.cell(row, dateColumns[0]));
  // A row with a label of its own, such as "Ticker", is no part of another.
  const stack = [...headerRows.keys()].filter((i) => labels[i] === "" || isDateHeader(labels[i]));
  const own = stack.filter((i) => rows.includes(i) && chosen.some(({ headers }) => headers[i]));
  if (own.length < 2) return undefined;
  const isWritten = (i: number): boolean =>
    own.includes(i) || chosen.every(({ headers, fieldName }) => headers[i] === fieldName);
  const words = chosen.map(({ headers }) => stack.filter(isWritten).map((i) => headers[i]));
  if (!words.flat().every(isFragment)) return undefined;
  // A group's name stands over its first column only, and belongs to the others too.
  const mayBeGroups = words[0][0] !== "" && words.some(([top]) => top === "");
  const isBroken = lone
    ? lone.some((name) => GENERIC.test(name)) ||
      (own.length > 2 && !lone.every((name) => TICKER.test(name)))
    : !mayBeGroups;
  const hasTickers = own.some((i) => chosen.every(({ headers }) => TICKER.test(headers[i])));
  if (!isBroken || (mayBeGroups && own.length === 2) || (hasTickers && own.length === 2))
    return undefined;
  return words.map((parts) => parts.filter(Boolean).join(" "));
}
