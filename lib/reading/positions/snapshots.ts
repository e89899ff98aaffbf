import { listed } from "@/lib/format/lists";
import { toIso, type Day } from "@/lib/market/calendar";
import type { Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { DATE_ORDER_LABELS } from "../history/date-order";
import { DATE_ORDERS, isDate, parseDate, type DateOrder } from "../history/dates";
import type { Positions } from "../reading";
import type { ValuedLine } from "./amounts";
import { groupBy } from "./groups";
import { cellOf, dropLines, keyOf, type Row } from "./lines";
import { askOfRepeats } from "./repeats";

/** A fund's price may be some days older than the rest of its statement. */
const STALE_DAYS = 7;

const writtenDate = (line: ValuedLine): Cell =>
  cellOf(line, "asOf") || cellOf(line, "date") || (line.date ?? "");

/** Under a bare "Date" may as well stand the day of a purchase. */
const isVague = (line: ValuedLine): boolean =>
  cellOf(line, "asOf") === "" && cellOf(line, "date") !== "";

type Calendar = Map<Cell, Day>;

/** One reading of the dates for each order of day and month that fits them all, and differs. */
function calendarsOf(source: Source, lines: ValuedLine[]): [DateOrder, Calendar][] {
  const dates = [...new Set(lines.map(writtenDate))].filter(isDate);
  const given = source.overrides.dateOrder;
  // Only the United States puts the month first, and never between dots.
  const usual = dates.some((date) => /^\d\d?\.\d/.test(String(date))) ? ["dmy"] : ["dmy", "mdy"];
  const fits = (order: DateOrder): boolean => dates.every((date) => parseDate(date, order));
  const fitting = given ? [given] : DATE_ORDERS.filter(fits);
  const likely = fitting.filter((order) => usual.includes(order));
  const calendars = (likely.length > 0 ? likely : fitting).map((order): [DateOrder, Calendar] => [
    order,
    new Map(
      dates.flatMap((date) => {
        const day = parseDate(date, order)?.day;
        return day === undefined ? [] : [[date, day]];
      }),
    ),
  ]);
  const spelt = calendars.map(([, calendar]) => [...calendar.values()].join());
  return calendars.filter((_, i) => spelt.indexOf(spelt[i]) === i);
}

/** Of one account. Lots share today's price, and snapshots repeat the same securities. */
function olderLines(source: Source, all: ValuedLine[], calendar: Calendar): ValuedLine[] {
  const dayOf = (line: ValuedLine): Day => calendar.get(writtenDate(line)) ?? NaN;
  const lines = all.filter((line) => !Number.isNaN(dayOf(line)));
  const last = (some: ValuedLine[]): Day =>
    some.reduce((most, line) => Math.max(most, dayOf(line)), -Infinity);
  const latest = last(lines);
  const securities = [...groupBy(lines, keyOf).values()];
  const repeated = securities.filter((own) => own.some((line) => dayOf(line) !== dayOf(own[0])));
  const superseded = repeated.flatMap((own) => {
    const newest = last(own);
    return own.filter((line) => dayOf(line) < newest);
  });
  const { repeats } = source.overrides;
  if (repeats === "add") return [];
  if (superseded.length === 0) {
    // A lone old date is a stale valuation. Several rows of one may be a portfolio since sold.
    const old = lines.filter((line) => !isVague(line) && dayOf(line) < latest - STALE_DAYS);
    if (repeats === "latest") return old;
    if (repeats !== undefined || new Set(old.map(dayOf)).size === old.length) return [];
    throw source.question(
      "repeats",
      `It holds positions of ${listed([...new Set(lines.map(writtenDate))])}. Which are still held?`,
      [
        ["add", "All of them"],
        ["latest", "Only those of the latest date"],
      ],
    );
  }
  if (superseded.some(isVague) && repeats !== "latest") {
    const hasOnePrice = (own: ValuedLine[]): boolean =>
      own.every(({ price }) => Math.abs(price / own[0].price - 1) < 1e-3);
    const isRegular =
      repeated.length > 1 &&
      repeated.length > securities.length / 2 &&
      repeated.every((own) => last(own) === latest);
    const arePriced = repeated.every(hasOnePrice);
    if (repeats !== undefined || (arePriced && !isRegular)) return [];
    if (arePriced || !isRegular || lines[0].header.columns.value === undefined)
      throw askOfRepeats(source, repeated[0], true);
  }
  const cutoff = Math.min(latest - 1, Math.max(last(superseded), latest - STALE_DAYS - 1));
  const gone = new Set(superseded);
  return lines.filter((line) => dayOf(line) <= cutoff || gone.has(line));
}

export interface Snapshot extends Pick<Positions, "asOf" | "possibleDates"> {
  lines: ValuedLine[];
  /** Whether a row outside the tables stands under the date of an older snapshot. */
  isOlder: (row: Row) => boolean;
}

/** Of a file that holds an account as it stood on several days, the latest. */
export function latestSnapshot(source: Source, all: ValuedLine[]): Snapshot {
  const calendars = calendarsOf(source, all);
  const accounts = [...groupBy(all, ({ account }) => account).values()];
  const readings = calendars.map(([, calendar]) =>
    calendar.size < 2 ? [] : accounts.flatMap((own) => olderLines(source, own, calendar)),
  );
  const [older = []] = readings;
  if (
    readings.some((one) => one.length !== older.length || one.some((line, i) => line !== older[i]))
  ) {
    throw source.question(
      "dateOrder",
      "It holds positions of several dates. In what order are they written?",
      calendars.map(([order]) => [order, DATE_ORDER_LABELS[order]]),
    );
  }
  const gone = new Set(older);
  const lines = all.filter((line) => !gone.has(line));
  const kept = new Set(lines.map(writtenDate));
  const goneDates = new Set(older.map(writtenDate));
  dropLines(
    source,
    older,
    `the older positions of ${listed([...goneDates])}: only the latest date is read`,
  );

  const stated = [
    ...(lines.some(isVague) && kept.size > 1
      ? new Set(lines.flatMap(({ date }) => date ?? []))
      : kept),
  ];
  const days = calendars.map(([, calendar]) =>
    stated.flatMap((date) => calendar.get(date) ?? []).sort((a, b) => a - b),
  );
  const possibleDates = [...new Set(days.flatMap((own) => own.slice(-1).map(toIso)))];
  if (days.length > 0 && days.every((own) => own[own.length - 1] - own[0] > STALE_DAYS))
    source.warn(
      `its positions are of different dates, ${listed(stated)}. Check that all are still held.`,
    );
  return {
    lines,
    isOlder: ({ date = "" }) => goneDates.has(date) && !kept.has(date),
    ...(possibleDates.length > 1 ? { possibleDates } : { asOf: possibleDates.at(0) }),
  };
}
