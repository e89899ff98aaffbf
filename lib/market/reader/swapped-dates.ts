import { dayOf, partsOf, toIso, type Day } from "../calendar";
import type { Source } from "../files/source";

/** One or two rows out of place are slips. */
const FEWEST_REVERSALS = 3;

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
