import {
  endOfPeriod,
  MONTHS_A_PERIOD,
  partsOf,
  periodOf,
  toIso,
  weekdayOf,
  type Day,
} from "@/lib/market/calendar";
import type { Frequency } from "@/lib/market/history";
import { median } from "@/lib/market/statistics";
import { range } from "../files/sheet";
import type { Source } from "../files/source";
import { selectValues, type Series } from "./series";

/** How many earlier dates show when in its periods a series is usually dated. */
const HABIT = 12;
const FRIDAY = 5;

/** The first trading day can be as late as the fourth. */
export const opensMonth = (day: Day): boolean => partsOf(day).date <= 4;

/** After `day`, up to and including `end`. */
export function weekdaysLeft(day: Day, end: Day): number {
  return range(day + 1, end + 1).filter((one) => weekdayOf(one) % 6 !== 0).length;
}

const leftInMonth = (day: Day): number =>
  weekdaysLeft(day, endOfPeriod(periodOf(day, "monthly"), "monthly"));

/** By the dates alone. One weekday may be left over, for a holiday. */
function stopsShort(earlier: Day[], last: Day, frequency: Frequency): boolean {
  const before = earlier.at(-1);
  if (before === undefined) return false;
  const sharesPeriod = periodOf(before, frequency) === periodOf(last, frequency);
  const months = MONTHS_A_PERIOD[frequency];
  if (months === undefined) {
    const isEarly = weekdayOf(last) < FRIDAY - 1 && weekdayOf(last) > 0;
    return isEarly && (sharesPeriod || earlier.every((day) => weekdayOf(day) >= FRIDAY - 1));
  }
  const step = periodOf(last, "monthly") - periodOf(before, "monthly");
  const usualDate = median(earlier.map((day) => partsOf(day).date));
  if (usualDate <= 4) {
    const isLive = !opensMonth(last) || sharesPeriod;
    return isLive && weekdaysLeft(last, endOfPeriod(periodOf(last, frequency), frequency)) > 1;
  }
  if (step > 0 && step < months) return true;
  if (usualDate < 25) return step === months && partsOf(last).date < usualDate - 4;
  const usuallyLeft = Math.min(5, Math.max(1, ...earlier.map(leftInMonth)));
  return (step > 0 || months === 1) && leftInMonth(last) > usuallyLeft;
}

/**
 * Leaves out a last period that its dates do not finish, or that is under way today. `endOf` gives
 * the end of the period that a date stands for.
 */
export function withoutUnfinished(
  source: Source,
  series: Series,
  frequency: Frequency,
  endOf: (day: Day) => Day,
  isRegular: boolean,
): Series {
  const { days } = series;
  const { today } = source;
  const last = days[days.length - 1];
  const end = endOf(last);
  // On a period's last weekday, a row of that day may be its close.
  const isUnderWay =
    today !== undefined &&
    frequency !== "weekly" &&
    periodOf(today, frequency) === periodOf(end, frequency) &&
    weekdaysLeft(last === today ? today : today - 1, end) > 0;
  const isShort = isRegular && stopsShort(days.slice(-HABIT - 1, -1), last, frequency);
  if (!isUnderWay && !isShort) return series;
  const period = periodOf(end, frequency);
  const first = days.findLastIndex((day) => periodOf(endOf(day), frequency) < period) + 1;
  const what = `the ${frequency} period from ${toIso(endOfPeriod(period - 1, frequency) + 1)}`;
  if (first === 0) throw source.error(`it holds only ${what}, which is unfinished.`);
  const why = isShort ? `its last date is ${toIso(last)}` : "it is still under way";
  source.dropOnce(what, `unfinished: ${why}`);
  return selectValues(series, range(0, first));
}
