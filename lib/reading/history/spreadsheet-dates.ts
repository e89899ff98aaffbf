import { dayOf, partsOf, periodOf, toIso, type Day } from "@/lib/market/calendar";
import type { Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { quoted } from "@/lib/market/wording";

/** One or two rows out of place are slips. */
const FEWEST_REVERSALS = 3;
const MONTHS_A_YEAR = 12;

function swap(day: Day): Day {
  const { year, month, date } = partsOf(day);
  return date <= 12 ? dayOf(year, date, month) : day;
}

/** The steps against the way that most go. */
function reversals(days: Day[]): number {
  const steps = days.slice(1).map((day, i) => day - days[i]);
  return Math.min(steps.filter((step) => step > 0).length, steps.filter((step) => step < 0).length);
}

/** The firsts of the months, swapped, are 1 to 12 January of each year. */
function isAllEarlyJanuary(days: Day[]): boolean {
  const parts = days.map(partsOf);
  return (
    parts.every(({ month, date }) => month === 1 && date <= 12) &&
    new Set(parts.map(({ date }) => date)).size === 12 &&
    new Set(parts.map(({ year }) => year)).size > 1
  );
}

/**
 * A spreadsheet that opens another country's dates swaps day and month wherever it can, and leaves
 * the others as text. Sorted as they stand, the prices would be shuffled. `days` are in file order.
 */
export function undoSwaps(source: Source, days: Day[]): Day[] {
  if (reversals(days) < FEWEST_REVERSALS && !isAllEarlyJanuary(days)) return days;
  const swapped = days.map(swap);
  if (reversals(swapped) > 0) return days;
  const at = days.findIndex((day, i) => day !== swapped[i]);
  source.warn(
    `a spreadsheet seems to have swapped day and month, so dates such as ${toIso(days[at])} were read as ${toIso(swapped[at])}.`,
  );
  return swapped;
}

/** "1-Jan", as a spreadsheet writes a date without its year. */
export const DAY_AND_MONTH = /^\d\d?[-./ ]+\p{L}{3,}\.?$/u;

function isEvenlySpaced(days: Day[]): boolean {
  const months = days.map((day) => periodOf(day, "monthly"));
  const step = months[1] - months[0];
  return (
    [1, 3, 12].includes(Math.abs(step)) &&
    months.every((month, i) => month === months[0] + i * step)
  );
}

/**
 * A spreadsheet takes "Jan-05" for 5 January of the current year, wherever the year could be a day.
 * It writes that back as "5-Jan", which already reads as 2005, or as a whole date, which does not.
 */
export function undoMonthYearRewrite(source: Source, cells: Cell[], days: Day[]): Day[] {
  const warn = (at: number, day: Day): void =>
    source.warn(
      `a spreadsheet seems to have taken years for days, so dates such as ${quoted(String(cells[at]))} were read as the month ${toIso(day).slice(0, 7)}.`,
    );
  const short = cells.findIndex((cell) => DAY_AND_MONTH.test(String(cell)));
  if (short >= 0) warn(short, days[short]);
  if (short >= 0 || days.length <= MONTHS_A_YEAR || isEvenlySpaced(days)) return days;
  const parts = days.map(partsOf);
  const current = parts.reduce((latest, { year }) => Math.max(latest, year), 0);
  const restored = parts.map(({ year, month, date }) =>
    dayOf(year === current ? 2000 + date : year, month + 1, 0),
  );
  const at = parts.findIndex(({ year }) => year === current);
  // Daily prices within one month would pass for one month of each year.
  if (!isEvenlySpaced(restored) || parts.every(({ month }) => month === parts[0].month))
    return days;
  warn(at, restored[at]);
  return restored;
}
