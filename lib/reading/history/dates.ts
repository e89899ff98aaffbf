import { dayOf, partsOf, weekdayOf, type Day } from "@/lib/market/calendar";
import { ISO_DATE } from "../files/numbers";
import type { Cell } from "../files/sheet";
import { EPOCHS } from "../files/worksheet";
import type { Choice } from "../overrides";
import { monthNamed, romanMonth, tokensOf } from "./date-words";

export type DateOrder = Choice<"dateOrder">;

export const DATE_ORDERS: DateOrder[] = ["dmy", "mdy", "ymd"];

/** A month, quarter or year stands for its last day. */
export interface WrittenDate {
  day: Day;
  /** The year had two digits, so its century is a guess. */
  isShort?: boolean;
}

const FIRST_YEAR = 1700;
const LAST_YEAR = 2100;
const LAST_SHORT_YEAR = 2049;
const LONGEST_DATE = 70;

/** Without `date`, the end of the month. */
function written(yearText: string, month: number, date?: number): WrittenDate | undefined {
  const isShort = yearText.length === 2;
  const full = Number(yearText) + (isShort ? 2000 : 0);
  const year = isShort && full > LAST_SHORT_YEAR ? full - 100 : full;
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12)) return undefined;
  const end = dayOf(year, month + 1, 0);
  const day = date === undefined ? end : dayOf(year, month, date);
  return date === 0 || day > end ? undefined : { day, isShort };
}

/** A spreadsheet that takes 202401 for an amount may write it as 202,401 or 2.02401E+05. */
export function plainDigits(cell: Cell): string {
  const text = String(cell).normalize("NFKC");
  if (/^\d\.\d+e\+?\d+$/i.test(text)) return String(Number(text));
  const isGrouped = /^((1[89]|20)\d|(19|20)[,. '’]\d{3})[,. '’]\d{3}$/.test(text);
  return isGrouped ? text.replace(/\D/g, "") : text;
}

/** Whether the cell could as well be a price: 2024, 202401, 20240131, 2024.01, 45322. */
export function isBareNumber(cell: Cell): boolean {
  return typeof cell === "number" || /^\d+([.,]\d+)?$/.test(plainDigits(cell));
}

/** 29012021, perhaps without its leading zero. No month is 19 or 20, so it is never year first. */
export function isRunTogether(cell: Cell): boolean {
  return /^\d{3,4}(19|20)\d\d$/.test(String(cell));
}

/** The same day's serial number in the usual date system. Anything else is left as it is. */
export function from1904System(cell: Cell): Cell {
  const isSerial = typeof cell === "number" && cell > LAST_YEAR + 1 && cell < 100_000;
  return isSerial ? cell + EPOCHS[1904] - EPOCHS[1900] : cell;
}

function fromNumber(text: string, order: DateOrder): WrittenDate | undefined {
  const [whole, fraction = ""] = text.replace(/[.,]0+$/, "").split(/[.,]/);
  const value = Number(whole);
  const part = (from: number, to: number): number => Number(whole.slice(from, to));
  if (whole.length <= 2) return fraction.length === 4 ? written(fraction, value) : undefined;
  if (whole.length === 4 && value <= LAST_YEAR) {
    // A spreadsheet shortens 2024.10 to 2024.1.
    return written(whole, fraction === "" ? 12 : Number(fraction.padEnd(2, "0")));
  }
  if (whole.length === 5 || (whole.length === 4 && fraction === "")) {
    return partsOf(EPOCHS[1900] + value).year <= LAST_YEAR
      ? { day: EPOCHS[1900] + value }
      : undefined;
  }
  if (fraction !== "") return undefined;
  if (whole.length === 6) return written(whole.slice(0, 4), part(4, 6));
  if (isRunTogether(whole))
    return fromDigits([whole.slice(0, -6), whole.slice(-6, -4), whole.slice(-4)], order);
  if (whole.length === 8) return written(whole.slice(0, 4), part(4, 6), part(6, 8));
  // Seconds since 1970, or their thousandths, millionths or billionths.
  const scale = [0, 3, 6, 9].find((digits) => [9, 10].includes(whole.length - digits));
  return scale === undefined ? undefined : { day: Math.floor(value / 10 ** scale / 86_400) };
}

function fromDigits(numbers: string[], order: DateOrder): WrittenDate | undefined {
  const [first, second, third] = numbers;
  if (numbers.length === 1) return first.length === 4 ? written(first, 12) : undefined;
  if (numbers.length === 2) {
    const [year, month] = first.length === 4 ? [first, second] : [second, first];
    return year.length === 4 && month.length <= 2 ? written(year, Number(month)) : undefined;
  }
  if (numbers.length !== 3 || second.length > 2) return undefined;
  if (first.length === 4 || order === "ymd") return written(first, Number(second), Number(third));
  const [month, date] = order === "mdy" ? [first, second] : [second, first];
  return written(third, Number(month), Number(date));
}

function fromMonthName(
  month: number,
  numbers: string[],
  order: DateOrder,
): WrittenDate | undefined {
  // A spreadsheet takes Jan-01 for the first of January, and writes it back as 1-Jan.
  if (numbers.length === 1) return written(numbers[0].padStart(2, "0"), month);
  if (numbers.length !== 2) return undefined;
  const isYearFirst = numbers[0].length === 4 || (order === "ymd" && numbers[1].length !== 4);
  const [year, date] = isYearFirst ? numbers : numbers.toReversed();
  return written(year, month, Number(date));
}

function fromQuarterOrWeek(letter: string, numbers: string[]): WrittenDate | undefined {
  if (numbers.length !== 2) return undefined;
  const [year, count] = numbers[0].length > numbers[1].length ? numbers : numbers.toReversed();
  if (letter !== "w") return written(year, 3 * Number(count));
  // ISO week 1 holds 4 January. A week stands for its Friday.
  const fourth = written(year, 1, 4)?.day;
  if (fourth === undefined || Number(count) < 1 || Number(count) > 53) return undefined;
  return { day: fourth - ((weekdayOf(fourth) + 6) % 7) + 4 + 7 * (Number(count) - 1) };
}

/** A time and its zone are ignored: the date as written is the exchange's own trading day. */
function withoutTime(text: string): string {
  const time = /(?:[ ,]+|(?<=\d)[Tt]|(?<=\d{4}):)\d{1,2}:\d\d.*$| \d{1,2}\.\d\d\.\d\d$/.exec(text);
  if (!time) return text;
  const date = text.slice(0, time.index);
  // Unix writes the year after the time.
  return /\d{4}/.test(date) ? date : date + (/ (19|20)\d\d$/.exec(time[0])?.[0] ?? "");
}

/** Without a footnote, the X that R puts before a number, or the start of a span of dates. */
function stripAnnotations(text: string): string {
  return withoutTime(
    text
      .replace(/(?<=\d) ?(\*+|\(\p{L}+\)|\[\w+\])$|^X(?=\d{4})|\p{Cf}/gu, "")
      .replace(/^\D*\d{4}-\d\d-\d\d to (\d{4}-\d\d-\d\d)\D*$/, "$1")
      .replace(/^\d{4}-\d\d-\d\d\/(?=\d{4}-)|^\d+[-/.]\d+[-/.]\d+ (?:[-–]|to) (?=\d+[-/.])/, ""),
  );
}

export function parseDate(cell: Cell, order: DateOrder): WrittenDate | undefined {
  if (typeof cell === "string" && ISO_DATE.test(cell))
    return written(cell.slice(0, 4), Number(cell.slice(5, 7)), Number(cell.slice(8)));
  if (String(cell).length > LONGEST_DATE) return undefined;
  const text = stripAnnotations(plainDigits(cell));
  if (isBareNumber(text)) return fromNumber(text, order);
  if (/^\d\d?\/\d\d$/.test(text)) return written(text.slice(-2), parseInt(text));
  if (!/\d/.test(text) || /^[-+(−]|[%\p{Sc}]|^[\d.' ]*\d,[\d.,]*$/u.test(text)) return undefined;
  const { numbers, words } = tokensOf(text);
  if (words.length === 0) return fromDigits(numbers, order);
  if (words.length > 1) return undefined;
  if (/^[qtw]$/.test(words[0])) return fromQuarterOrWeek(words[0], numbers);
  const month =
    monthNamed(words[0]) ?? (/^\d+\W+[IVX]+\W+\d+/.test(text) ? romanMonth(words[0]) : undefined);
  return month === undefined ? undefined : fromMonthName(month, numbers, order);
}

export function isDate(cell: Cell): boolean {
  return cell !== "" && DATE_ORDERS.some((order) => parseDate(cell, order) !== undefined);
}

/** Two-digit years run on through a century's end, and the latest falls in 1950–2049. */
export function settleCenturies(days: Day[]): Day[] {
  const parts = days.map(partsOf);
  for (let i = 1; i < parts.length; i++) {
    parts[i].year -= 100 * Math.round((parts[i].year - parts[i - 1].year) / 100);
  }
  const latest = parts.reduce((most, { year }) => Math.max(most, year), 0);
  const shift = 100 * Math.floor((LAST_SHORT_YEAR - latest) / 100);
  return parts.map(({ year, month, date }) =>
    Math.min(dayOf(year + shift, month, date), dayOf(year + shift, month + 1, 0)),
  );
}
