import type { Cell } from "../files/sheet";
import { fold, phrases } from "../files/words";

const LOCALES =
  "en de fr es it pt nl pl sv da nb fi cs hu ro tr ru el uk sk sl bg et lv ca id".split(" ");
const FILLERS =
  phrases(`de, del, of, st, nd, rd, th, er, r, г, m, fy, feira, den, 年, 月, 日, 년, 월,
  일`);
const ROMAN_MONTHS = "i ii iii iv v vi vii viii ix x xi xii".split(" ");

let monthsByName: Map<string, number> | undefined;
let weekdays: Set<string> | undefined;

function listMonths(): Map<string, number> {
  const months = new Map(
    Object.entries({
      sept: 9,
      mrz: 3,
      maerz: 3,
      janner: 1,
      jaen: 1,
      jaenner: 1,
      feber: 2,
      jlt: 7,
      mch: 3,
      setiembre: 9,
    }),
  );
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

function withAbbreviations(months: Map<string, number>): Map<string, number> {
  const starts = new Map<string, number>();
  for (const [name, month] of months) {
    for (let length = 3; length < name.length; length++) {
      const start = name.slice(0, length);
      starts.set(start, (starts.get(start) ?? month) === month ? month : NaN);
    }
  }
  return new Map([...[...starts].filter(([, month]) => !Number.isNaN(month)), ...months]);
}

function listWeekdays(): Set<string> {
  return new Set(
    LOCALES.flatMap((locale) =>
      (["long", "short"] as const).flatMap((weekday) => {
        const { format } = new Intl.DateTimeFormat(locale, { weekday });
        return [1, 2, 3, 4, 5, 6, 7].map(
          (day) => fold(format(Date.UTC(2001, 0, day))).split(" ")[0],
        );
      }),
    ),
  );
}

/** A month's name, or any start of one that fits no other month: "Juill", "Septemb". */
export function monthNamed(word: Cell): number | undefined {
  const name = fold(word);
  if (!/^\p{L}{3,}$/u.test(name)) return undefined;
  return (monthsByName ??= withAbbreviations(listMonths())).get(name);
}

/** As in Poland and Hungary: 29 I 2021. */
export function romanMonth(word: string): number | undefined {
  return ROMAN_MONTHS.indexOf(word) + 1 || undefined;
}

/** A date's numbers and words, without its weekday or words such as "of". */
export function tokensOf(text: string): { numbers: string[]; words: string[] } {
  const tokens = fold(text).match(/\d+|\p{L}+/gu) ?? [];
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token) && !FILLERS.has(token));
  // "mar" is March, and Tuesday too where the date is whole without it.
  const hasSpareWord =
    words.length > 0 && numbers.length > 1 && words.length + numbers.length === 4;
  if (hasSpareWord && (weekdays ??= listWeekdays()).has(words[0])) words.shift();
  return { numbers, words };
}
