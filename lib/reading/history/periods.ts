import {
  endOfPeriod,
  isGap,
  MONTHS_A_PERIOD,
  partsOf,
  periodOf,
  previousEnd,
  toIso,
  weekdayOf,
  type Day,
} from "@/lib/market/calendar";
import type { Currency } from "../files/currencies";
import type { Source } from "../files/source";
import type { Frequency } from "@/lib/market/history";
import { median } from "@/lib/market/statistics";
import { findJumps, type Jump } from "./jumps";
import type { Kind } from "./kind";
import type { Series } from "./series";
import { opensMonth, weekdaysLeft, withoutUnfinished } from "./unfinished";

/** Prices, or decimal returns, with one value a period. */
export interface PeriodSeries {
  name: string;
  kind: Kind;
  frequency: Frequency;
  /** Monthly and coarser periods end with a month. */
  days: Day[];
  values: number[];
  blanks: Day[];
  /** When in their periods the values were dated. Series that differ may be out of step. */
  timing: string;
  jumps: Jump[];
  currency?: Currency;
}

const MONTH_START = "the start of the month";
const PERIOD_END = "the end of the period";
const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

function timingOf(days: Day[], frequency: Frequency): string {
  if (frequency === "daily") return PERIOD_END;
  if (frequency === "weekly") {
    const weekday = median(days.map(weekdayOf));
    return weekday >= 5 ? PERIOD_END : `${WEEKDAYS[weekday]}s`;
  }
  const date = median(days.map((day) => partsOf(day).date));
  if (date <= 4) return MONTH_START;
  return date >= 25 ? PERIOD_END : "the middle of the month";
}

export function isDatedAtStart({ timing }: PeriodSeries): boolean {
  return timing === MONTH_START;
}

function endFor(day: Day, frequency: Frequency, timing: string, isPrevious: boolean): Day {
  const months = MONTHS_A_PERIOD[frequency];
  if (months === undefined) return day;
  const month = periodOf(day, "monthly");
  if (timing === MONTH_START && isPrevious)
    return endOfPeriod(month - (opensMonth(day) ? 1 : 0), "monthly");
  // 1 April stands for the second quarter, but a year that ends on 30 June keeps its own end.
  if (timing === MONTH_START && month % months === 0)
    return endOfPeriod(month + months - 1, "monthly");
  return endOfPeriod(month, "monthly");
}

/** Dates a series by the ends of its periods. `isRegular` is false where the user set the frequency. */
export function toPeriodSeries(
  source: Source,
  written: Series,
  kind: Kind,
  frequency: Frequency,
  isRegular: boolean,
): PeriodSeries {
  const timing = timingOf(written.days, frequency);
  const isPrevious = source.overrides.firstOfMonth === "previous-period";
  const endOf = (day: Day): Day =>
    isRegular
      ? endFor(day, frequency, timing, isPrevious)
      : endOfPeriod(periodOf(day, frequency), frequency);
  const series =
    frequency === "daily"
      ? written
      : withoutUnfinished(source, written, frequency, endOf, isRegular);
  const dated: PeriodSeries = {
    name: series.name,
    kind,
    frequency,
    days: [],
    values: [],
    blanks: series.blanks,
    currency: series.currency,
    jumps: findJumps(source, series, kind, frequency),
    timing: isPrevious && timing === MONTH_START ? PERIOD_END : timing,
  };
  if (frequency === "daily") return { ...dated, days: series.days, values: series.values };
  const replaced: number[] = [];
  series.days.forEach((day, i) => {
    const end = endOf(day);
    const last = dated.days.at(-1);
    if (last !== undefined && periodOf(last, frequency) === periodOf(end, frequency)) {
      if (kind === "returns") {
        throw source.error(
          `${toIso(day)} gives a second return for one ${frequency} period.`,
          series.place(i),
        );
      }
      replaced.push(i - 1);
      dated.days.pop();
      dated.values.pop();
    }
    dated.days.push(end);
    dated.values.push(series.values[i]);
  });
  if (replaced.length > 0) {
    const others = replaced.length > 1 ? ` and ${replaced.length - 1} more` : "";
    source.drop(
      `${series.place(replaced[0])}${others}`,
      `a later price stands in the same ${frequency} period`,
    );
  }
  return dated;
}

/** How far short of a period's edge the data may stop, for a weekend or a holiday. */
function toleranceDays(from: Frequency, to: Frequency): number {
  if (from === "daily") return to === "weekly" ? 2 : 3;
  return from === "weekly" ? 6 : 0;
}

/** The last price of each period, or its compounded return. Unfinished periods are left out. */
export function coarsen(
  series: PeriodSeries,
  frequency: Frequency,
): { series: PeriodSeries; unfinished: Day[] } {
  const { days, values, kind, frequency: from } = series;
  if (from === frequency) return { series, unfinished: [] };
  const isFine = MONTHS_A_PERIOD[from] === undefined;
  const follows = (i: number): boolean =>
    i > 0 && i < days.length && !isGap(days[i - 1], days[i], from);
  const timing = from === "weekly" ? "the last whole week of the period" : series.timing;
  const result: PeriodSeries = { ...series, frequency, days: [], values: [], blanks: [], timing };
  const unfinished: Day[] = [];
  for (let first = 0, last = 0; first < days.length; first = ++last) {
    const period = periodOf(days[first], frequency);
    const [opening, end] = [endOfPeriod(period - 1, frequency), endOfPeriod(period, frequency)];
    let growth = 1 + values[first];
    let isWhole =
      (isFine && follows(first)) ||
      previousEnd(days[first], from) - opening <=
        (from === "daily" ? toleranceDays(from, frequency) : 0);
    while (days[last + 1] <= end) {
      growth *= 1 + values[++last];
      isWhole &&= follows(last);
    }
    const isNearEnd =
      end - days[last] <= toleranceDays(from, frequency) &&
      (from !== "daily" || weekdaysLeft(days[last], end) <= 1);
    const reachesEnd = isNearEnd || (isFine && follows(last + 1));
    const day = frequency === "weekly" ? days[last] : end;
    if (reachesEnd && (kind === "prices" || isWhole)) {
      result.days.push(day);
      result.values.push(kind === "prices" ? values[last] : growth - 1);
    } else {
      unfinished.push(day);
    }
  }
  return { series: result, unfinished };
}
