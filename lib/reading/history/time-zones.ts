import { partsOf, weekdayOf, type Day } from "@/lib/market/calendar";
import type { Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { quoted } from "@/lib/market/wording";

const MINUTES_A_DAY = 1440;
const [SUNDAY, FRIDAY] = [0, 5];
/** Midnight in Tokyo. Exchanges that trade from Sunday to Thursday open long before this. */
const LATE = 15 * 60;

/** The time of day of a moment in UTC, spelt out or counted since 1970. */
function minutesInUtc(cell: Cell): number {
  const text = String(cell);
  if (/^\d{9,10}(000){0,3}$/.test(text)) {
    const seconds = Number(text.slice(0, text.length % 3 === 0 ? 9 : 10));
    return (seconds / 60) % MINUTES_A_DAY;
  }
  const time = /[T ](\d\d):(\d\d)[\d:.]* ?(Z|UTC|GMT|\+00:?00)$/.exec(text);
  return time ? 60 * Number(time[1]) + Number(time[2]) : NaN;
}

/** East of Greenwich a day starts on UTC's day before, which would put its asset out of step. */
export function toLocalDays(source: Source, cells: Cell[], days: Day[]): Day[] {
  const times = cells.map(minutesInUtc);
  if (!times.every((time) => time >= LATE && time % 30 === 0)) return days;
  const example = quoted(String(cells[0]));
  const weekdays = new Set(days.map(weekdayOf));
  if (weekdays.size === 5 && weekdays.has(SUNDAY) && Math.max(...weekdays) < FRIDAY) {
    source.warn(
      `times such as ${example} are late in UTC's day and run from Sunday to Thursday, so each was read as the next day.`,
    );
    return days.map((day) => day + 1);
  }
  if (days.every((day) => partsOf(day + 1).date === 1)) {
    source.warn(
      `times such as ${example} were read as the end of a month. East of UTC they open the next month: check that the returns are not a month early.`,
    );
  }
  return days;
}
