import {
  currencyNamed,
  currencyOfAmount,
  currencyOfHeader,
  inMajorUnits,
  type Currency,
} from "../files/currencies";
import { hasPercentSign, isNumber, parseNumber, type DecimalMark } from "../files/numbers";
import { filled, placeOf, rowsName } from "../files/sheet";
import type { Source } from "../files/source";
import { fold } from "../files/words";
import { money, quoted } from "@/lib/market/wording";
import { cellOf, labelOf, saysCash, type Line } from "./lines";
import { isOwed, scaleOf } from "./securities";
import type { Heading } from "./vocabulary";

export interface ValuedLine extends Line {
  /** In major units: pounds, never pence. */
  value: number;
  /** As written. NaN where the line has none. */
  quantity: number;
  /** As written, or else the value over the quantity. */
  price: number;
  /** Of `scaleOf`. */
  scale: number;
  currency?: Currency;
  /** Whether the file gave it in hundredths. */
  wasMinor?: boolean;
  /** Whether a table that was left out as a repeat gave the sum of its security's rows. */
  isSummed?: boolean;
}

const toCents = (value: number): number => Math.round(value * 100) / 100;

/** Prices are rounded, and may be a few minutes older than values. */
export const isNear = (one: number, other: number): boolean => Math.abs(one / other - 1) < 0.02;

export function numberOf(line: Line, name: Heading, mark: DecimalMark): number {
  return parseNumber(cellOf(line, name), mark);
}

/** From a column beside the figure's that has no header, or one of several headed "Currency". */
function unitBeside({ cells, header }: Line, column: number): Currency | undefined {
  const headers = header.cells;
  const isOwn = (at: number): boolean =>
    (headers[at] ?? "") === "" ||
    (at > column &&
      headers[at] === headers[header.columns.currency ?? -1] &&
      headers.indexOf(headers[at]) < headers.lastIndexOf(headers[at]));
  const unitAt = (at: number): Currency | undefined =>
    cells[at] && isOwn(at) ? currencyNamed(cells[at]) : undefined;
  // To the left of one figure is also to the right of another.
  return (
    unitAt(column + 1) ??
    (isNumber(cells[column - 2] ?? "") && column - 2 !== header.columns.quantity
      ? undefined
      : unitAt(column - 1))
  );
}

/** The unit that a figure's own cell or header gives it. */
export function statedUnit(line: Line, name: Heading): Currency | undefined {
  const column = line.header.columns[name];
  if (column === undefined) return undefined;
  return (
    currencyOfAmount(cellOf(line, name)) ??
    currencyOfHeader(line.header.cells[column] ?? "") ??
    currencyOfAmount(line.sheet.formatAt?.(line.row, column)?.unit ?? "") ??
    unitBeside(line, column)
  );
}

/** From a column of currencies, which may be that of the price alone. */
export function listingUnit(line: Line): Currency | undefined {
  return currencyNamed(cellOf(line, "currency"));
}

/** Of a price or another figure for one share. */
export function unitOf(line: Line, name: Heading): Currency | undefined {
  const [stated, listing] = [statedUnit(line, name), listingUnit(line)];
  return stated?.code || stated?.isMinor ? stated : (listing ?? stated);
}

/** Shares pledged for a loan are listed beside the available ones, and are still owned. */
export function quantityOf(line: Line, mark: DecimalMark): number {
  const { cells, columns } = line.header;
  const written = numberOf(line, "quantity", mark);
  const scale =
    numberOf(line, "multiplier", mark) || scaleOf(line, written, numberOf(line, "price", mark));
  const quantity = (isOwed(line, written) ? -Math.abs(written) : written) * scale;
  if (!/available/i.test(String(cells[columns.quantity ?? -1]))) return quantity;
  return cells.reduce<number>(
    (sum, header, i) =>
      /^(quantity|qty) pledged/.test(fold(header))
        ? sum + (parseNumber(line.cells[i] ?? "", mark) || 0)
        : sum,
    quantity,
  );
}

/** In major units of the price's currency. A bond's price is a percentage of its face value. */
export function quantityTimesPrice(line: Line, mark: DecimalMark): number {
  const price = numberOf(line, "price", mark) / (hasPercentSign(cellOf(line, "price")) ? 100 : 1);
  return inMajorUnits(quantityOf(line, mark) * price, unitOf(line, "price"));
}

/** A row that lacks a cell, as cash lacks a description, has its figures one column to the left. */
function realign(source: Source, line: Line, mark: DecimalMark): Line {
  const addsUp = (one: Line): boolean =>
    isNear(quantityTimesPrice(one, mark), numberOf(one, "value", mark));
  const { description, symbol } = line.header.columns;
  const gap = Math.max(description ?? -1, symbol ?? -1);
  if (gap < 1 || !isNumber(line.cells[gap] ?? "") || addsUp(line)) return line;
  const moved = { ...line, cells: line.cells.toSpliced(gap, 0, "") };
  if (!addsUp(moved)) return line;
  source.note(
    `${quoted(labelOf(moved))} in ${rowsName(line.sheet, [line.row])} lacks a cell, so its figures were read one column to the right.`,
  );
  return moved;
}

function checkAmounts(source: Source, line: Line, mark: DecimalMark): void {
  const { columns } = line.header;
  const names: Heading[] = columns.value === undefined ? ["quantity", "price"] : ["value"];
  const bad = names.find(
    (name) => cellOf(line, name) !== "" && Number.isNaN(numberOf(line, name, mark)),
  );
  if (bad === undefined) return;
  throw source.error(
    `${quoted(String(cellOf(line, bad)))} is not an amount.`,
    placeOf(line.sheet, line.row, columns[bad] ?? 0),
  );
}

/** One header may span two columns, a currency and then its amount. */
function withAmountsFirst(line: Line): Line {
  const { cells: headers, columns } = line.header;
  const spans = [columns.value, columns.price, columns.cost].flatMap((at) =>
    at !== undefined &&
    (headers[at + 1] ?? "") === "" &&
    isNumber(line.cells[at + 1] ?? "") &&
    currencyNamed(line.cells[at])
      ? at
      : [],
  );
  if (spans.length === 0) return line;
  const from = (i: number): number => i + Number(spans.includes(i)) - Number(spans.includes(i - 1));
  return { ...line, cells: line.cells.map((_, i) => line.cells[from(i)]) };
}

function withValue(bare: Line, mark: DecimalMark): ValuedLine {
  const [quantity, price, value] = (["quantity", "price", "value"] as const).map((name) =>
    numberOf(bare, name, mark),
  );
  const line = {
    ...bare,
    quantity,
    price: price || Math.abs(value / quantity),
    scale: scaleOf(bare, quantity, price),
  };
  const product = quantityTimesPrice(line, mark);
  if (line.header.columns.value === undefined) {
    const currency = unitOf(line, "price");
    return { ...line, value: toCents(product), currency, wasMinor: currency?.isMinor };
  }
  const written = isOwed(line, quantity) ? -Math.abs(value) : value;
  const currency = unitOf(line, "value");
  // Beside a price in pence, the value is usually in pounds already.
  const wasMinor =
    currency?.isMinor &&
    (statedUnit(line, "value")?.isMinor || Number.isNaN(product) || isNear(written / 100, product));
  return { ...line, value: wasMinor ? toCents(written / 100) : written, currency, wasMinor };
}

/** Cash has no price, so brokers put its amount in whichever column they like. */
function withStrayCash(source: Source, line: ValuedLine, mark: DecimalMark): ValuedLine {
  if (!Number.isNaN(line.value) || !saysCash(line)) return line;
  const isUnitPrice = (column: number): boolean =>
    column === line.header.columns.price && numberOf(line, "price", mark) === 1;
  const amounts = line.cells.filter(
    (cell, column) => parseNumber(cell, mark) && !hasPercentSign(cell) && !isUnitPrice(column),
  );
  const values = new Set(amounts.map((cell) => parseNumber(cell, mark)));
  if (values.size !== 1) return line;
  const [value] = values;
  source.warn(
    `the cash in ${rowsName(line.sheet, [line.row])} has no value in the usual column, so its one amount, ${money(value)}, was taken.`,
  );
  const cells = line.cells.map((cell) => (amounts.includes(cell) ? "" : cell));
  return { ...line, cells, value, currency: currencyOfAmount(amounts[0]) ?? listingUnit(line) };
}

/** The value is NaN where the line has none. */
export function valueLine(source: Source, written: Line, mark: DecimalMark): ValuedLine {
  const line = realign(source, withAmountsFirst(written), mark);
  checkAmounts(source, line, mark);
  return withStrayCash(source, withValue(line, mark), mark);
}

export function reportValueless(source: Source, line: ValuedLine, mark: DecimalMark): void {
  const name = quoted(labelOf(line) || filled(line.cells).join(" "));
  const place = rowsName(line.sheet, [line.row]);
  source.drop(`${place}, ${name}`, line.value === 0 ? "worth nothing" : "no value");
  const isHeld = quantityOf(line, mark) || (saysCash(line) && line.cells.some(isNumber));
  if (line.value !== 0 && isHeld && labelOf(line) !== "" && !/total/i.test(name))
    source.warn(`${name} in ${place} seems to be held, but has no value. Add it yourself.`);
}
