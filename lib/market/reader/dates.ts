import { dayOf, partsOf, weekdayOf, type Day } from "../calendar";
import type { Cell } from "../files/sheet";
import { fold, phrases } from "../files/words";
import type { Choice } from "../overrides";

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
const EXCEL_EPOCH = dayOf(1899, 12, 30);
const LONGEST_DATE = 70;
const LOCALES = "en de fr es it pt nl pl sv da nb fi cs hu ro tr ru el".split(" ");
const FILLERS =
  phrases(`de, del, of, st, nd, rd, th, er, r, г, m, fy, 年, 月, 日, 년, 월, 일, mon, tue,
  wed, thu, fri, sat, sun, monday, tuesday, wednesday, thursday, friday, saturday, sunday`);

let monthsByName: Map<string, number> | undefined;

function learnMonths(): Map<string, number> {
  const months = new Map(Object.entries({ sept: 9, mrz: 3, maerz: 3, janner: 1, fev: 2, aou: 8 }));
  for (const locale of LOCALES) {
    for (const style of ["long", "short"] as const) {
      // With a day, some languages decline the month.
      for (const day of [undefined, "numeric"] as const) {
        const format = new Intl.DateTimeFormat(locale, { month: style, day, timeZone: "UTC" });
        for (let month = 1; month <= 12; month++) {
          const name = /\p{L}{3,}/u.exec(fold(format.format(Date.UTC(2001, month - 1, 15))))?.[0];
          if (name && !months.has(name)) months.set(name, month);
        }
      }
    }
  }
  return months;
}

export function monthNamed(word: Cell): number | undefined {
  return (monthsByName ??= learnMonths()).get(fold(word));
}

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

function fromNumber(text: string): WrittenDate | undefined {
  const [whole, fraction = ""] = text.replace(/[.,]0+$/, "").split(/[.,]/);
  const value = Number(whole);
  const part = (from: number, to: number): number => Number(whole.slice(from, to));
  if (whole.length <= 2) return fraction.length === 4 ? written(fraction, value) : undefined;
  if (whole.length === 4 && value <= LAST_YEAR) {
    // A spreadsheet shortens 2024.10 to 2024.1.
    return written(whole, fraction === "" ? 12 : Number(fraction.padEnd(2, "0")));
  }
  if (whole.length === 5 || (whole.length === 4 && fraction === "")) {
    return partsOf(EXCEL_EPOCH + value).year <= LAST_YEAR
      ? { day: EXCEL_EPOCH + value }
      : undefined;
  }
  if (fraction !== "") return undefined;
  if (whole.length === 6) return written(whole.slice(0, 4), part(4, 6));
  if (whole.length === 8) return written(whole.slice(0, 4), part(4, 6), part(6, 8));
  if (whole.length === 9 || whole.length === 10) return { day: Math.floor(value / 86_400) };
  if (whole.length === 12 || whole.length === 13) return { day: Math.floor(value / 86_400_000) };
  return undefined;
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
  if (numbers.length === 1) return written(numbers[0], month);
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
export function parseDate(cell: Cell, order: DateOrder): WrittenDate | undefined {
  if (String(cell).length > LONGEST_DATE) return undefined;
  const text = plainDigits(cell).replace(/(?:[ ,]+|(?<=\d)[Tt])\d{1,2}:\d\d.*$/, "");
  if (isBareNumber(text)) return fromNumber(text);
  if (!/\d/.test(text) || /^[-+(−]|[%\p{Sc}]|^[\d.' ]*\d,[\d.,]*$/u.test(text)) return undefined;
  const tokens = fold(text).match(/\d+|\p{L}+/gu) ?? [];
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token) && !FILLERS.has(token));
  if (words.length === 0) return fromDigits(numbers, order);
  if (words.length > 1) return undefined;
  if (/^[qtw]$/.test(words[0])) return fromQuarterOrWeek(words[0], numbers);
  const month = monthNamed(words[0]);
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
