import { BallastError } from "@/lib/errors";
import { currencyOfHeader } from "../files/currencies";
import { hasPercentSign } from "../files/numbers";
import type { Cell } from "../files/sheet";
import { headerWords } from "../files/words";
import { isDateHeader } from "../files/vocabulary";
import { parseDate } from "../history/dates";
import type { ColumnRole } from "../overrides";
import { dateIn } from "./titles";
import { hasKeyWord, HEADERS, TRANSACTION_HEADERS, type Heading } from "./vocabulary";

/** The column of each thing that a table of positions states: a value, or a quantity and a price. */
export type PositionColumns = Partial<Record<Heading, number>>;

export interface Header {
  cells: Cell[];
  columns: PositionColumns;
  /** Whether the header of the values is in no list, and only holds a word such as "value". */
  isGuess?: boolean;
}

const HEADINGS = Object.keys(HEADERS) as Heading[];

export function wordsOf(cell: Cell): string {
  const spaced = String(cell).replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, " ");
  // A value in the security's own currency cannot be added to the others, and a share is no value.
  if (/\blo[ck]al/i.test(spaced) || hasPercentSign(cell)) return "";
  return headerWords(spaced).replace(
    /^(your|my|our) | (as (of|at|on) (?!date$).*|(in )?base( currency)?)$/g,
    "",
  );
}

/** Of "Value" and "Value in EUR", the second is the one that has been converted. */
export function isConverted(header: Cell): boolean {
  return currencyOfHeader(header) !== undefined || /\bbase\b|InBase$/i.test(String(header));
}

function findColumns(row: Cell[], words: string[]): PositionColumns {
  const converted = row.map((cell, i) => Number(words[i] !== "" && isConverted(cell)));
  const order = [...row.keys()].sort((i, j) => converted[j] - converted[i]);
  const columns: PositionColumns = {};
  const take = (heading: Heading, candidates: number[]): void => {
    columns[heading] ??= candidates.find((index) => !Object.values(columns).includes(index));
  };
  for (const heading of HEADINGS) {
    const known = order.filter((index) => HEADERS[heading].has(words[index]));
    const ranks = known.length > 1 ? [...HEADERS[heading]] : [];
    take(
      heading,
      known.sort((i, j) => ranks.indexOf(words[i]) - ranks.indexOf(words[j])),
    );
  }
  for (const heading of HEADINGS) {
    const similar = order.filter((index) => hasKeyWord(heading, words[index]));
    take(heading, similar);
  }
  return { ...columns, value: latestOfItsKind(row, columns.value) };
}

/** Of "Value 31 May 2025" and "Value 30 June 2025", the second. */
function latestOfItsKind(row: Cell[], column?: number): number | undefined {
  const stemOf = (cell: Cell): string => String(cell).replace(dateIn(cell) ?? "", "");
  if (column === undefined || dateIn(row[column]) === undefined) return column;
  const rivals = [...row.keys()].filter((i) => stemOf(row[i]) === stemOf(row[column]));
  const days = (["mdy", "dmy"] as const)
    .map((order) => rivals.map((i) => parseDate(dateIn(row[i]) ?? "", order)?.day ?? NaN))
    .find((all) => all.every(Number.isFinite));
  return days ? rivals[days.indexOf(Math.max(...days))] : column;
}

/** Beside a value, a quantity and a price, an unknown first column can only hold the names. */
function withFirstAsNames(cells: Cell[], columns: PositionColumns): PositionColumns {
  const { symbol, description, value, quantity, price } = columns;
  const isFree = cells[0] !== "" && !isDateHeader(cells[0]) && !Object.values(columns).includes(0);
  const lacksNames =
    (symbol ?? description) === undefined && ![value, quantity, price].includes(undefined);
  return isFree && lacksNames ? { ...columns, description: 0 } : columns;
}

/** Whatever a row's cells seem to head, however little that is. */
export function guessColumns(row: Cell[]): PositionColumns {
  return findColumns(row, row.map(wordsOf));
}

/** What the table under this row holds, if the row is a header at all. */
export function readPositionsHeader(cells: Cell[]): Header | "transactions" | undefined {
  const words = cells.map(wordsOf);
  const columns = withFirstAsNames(cells, findColumns(cells, words));
  const { symbol, description, value, quantity, price } = columns;
  if (symbol === undefined && description === undefined) return undefined;
  const isDated = words.includes("date") && (words.includes("action") || words.includes("amount"));
  // A list of lots has the dates of their trades too, but beside today's price.
  const isCurrent = words.includes("current price") || words.includes("market value");
  if (isDated || (!isCurrent && words.some((word) => TRANSACTION_HEADERS.has(word))))
    return "transactions";

  if (value === undefined)
    return quantity === undefined || price === undefined ? undefined : { cells, columns };
  // Beside a price and no other quantity, "Amount" counts shares.
  if (words[value] === "amount" && quantity === undefined && price !== undefined)
    return { cells, columns: { ...columns, quantity: value, value: undefined } };
  const isGuess = !HEADERS.value.has(words[value]);
  // "Account name, Net account value" heads a summary.
  if (isGuess && /\baccount\b/.test(words[value])) return undefined;
  return { cells, columns, isGuess };
}

/** The header as the advisor has described it. */
export function pickedHeader(cells: Cell[], roles: ColumnRole[]): Header {
  const at = (...wanted: ColumnRole[]): number | undefined => {
    const found = [...roles.keys()].filter((column) => wanted.includes(roles[column]));
    if (found.length > 1)
      throw new BallastError("invalid_input", `Choose only one column for the ${wanted[0]}.`);
    return found.at(0);
  };
  const columns = {
    symbol: at("symbol"),
    description: at("description"),
    value: at("value"),
    quantity: at("quantity"),
    price: at("price", "pence"),
    cost: at("cost"),
    currency: at("currency"),
  };
  if ((columns.symbol ?? columns.description) === undefined)
    throw new BallastError("invalid_input", "Choose a column of symbols or of descriptions.");
  if (columns.value === undefined && [columns.quantity, columns.price].includes(undefined))
    throw new BallastError(
      "invalid_input",
      "Choose a column of values, or of quantities and prices.",
    );
  const named = Array.from({ length: Math.max(cells.length, roles.length) }, (_, column) =>
    roles[column] === "pence" ? "Price (pence)" : (cells[column] ?? ""),
  );
  // The picker has no roles for these, and a picked file must not add up what another would not.
  const { account, asOf, date } = guessColumns(
    named.map((cell, i) => ((roles[i] ?? "skip") === "skip" ? cell : "")),
  );
  return { cells: named, columns: { ...columns, account, asOf, date } };
}
