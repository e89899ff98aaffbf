import { isGap, partsOf, periodOf, toIso, type Day } from "@/lib/market/calendar";
import { placeOf, type Cell } from "../files/sheet";
import type { Source } from "../files/source";
import { median } from "@/lib/market/statistics";
import { quoted } from "@/lib/market/wording";
import {
  DATE_ORDERS,
  from1904System,
  isBareNumber,
  isRunTogether,
  parseDate,
  settleCenturies,
  type DateOrder,
} from "./dates";
import { frequencyOf } from "./frequency";
import { DAY_AND_MONTH, undoMonthYearRewrite, undoSwaps } from "./spreadsheet-dates";
import type { Table } from "./tables";
import { toLocalDays } from "./time-zones";

export const DATE_ORDER_LABELS: Record<DateOrder, string> = {
  dmy: "day first",
  mdy: "month first",
  ymd: "year first",
};

/** Perhaps after a weekday. */
const DAY_OR_MONTH_FIRST =
  /^(\P{N}*\d\d?[-/. ]+\d\d?[-/.]+ ?\d|\d\d?[-/. ]+(\d\d? \d|\p{L}+[-/. ]+\d\d\b))/u;

interface Attempt {
  order: DateOrder;
  /** One for each distinct cell; NaN where this order cannot read it. */
  days: Day[];
  failures: number;
}

function attempt(cells: Cell[], order: DateOrder): Attempt {
  const dates = cells.map((cell) => parseDate(cell, order));
  const days = dates.map((date) => date?.day ?? NaN);
  const failures = days.filter(Number.isNaN).length;
  const needsCenturies = failures === 0 && dates.every((date) => date?.isShort);
  return { order, days: needsCenturies ? settleCenturies(days) : days, failures };
}

/** Read the wrong way round, the firsts of the months become twelve days and a gap, year on year. */
function irregularity({ days }: Attempt): number {
  const sorted = days.toSorted((a, b) => a - b);
  const frequency = frequencyOf(sorted);
  if (frequency === undefined) return days.length;
  return sorted.filter((day, i) => i > 0 && isGap(sorted[i - 1], day, frequency)).length;
}

function choose(source: Source, cells: Cell[], attempts: Attempt[]): Attempt {
  const fewest = Math.min(...attempts.map(({ failures }) => failures));
  const readable = attempts.filter(({ failures }) => failures === fewest);
  if (fewest > 0 || readable.length === 1) return readable[0];
  const regular = readable.filter((one) => irregularity(one) <= cells.length / 50);
  let candidates = regular.length > 0 ? regular : readable;
  // Nobody writes the month first with dots, nor a short year first unless in ISO's style.
  const unusual = [
    ...(cells.every((cell) => /^\d\d-\d\d-\d\d\b/.test(String(cell))) ? [] : ["ymd"]),
    ...(cells.every((cell) => /^\d+\. ?\d+\./.test(String(cell))) ? ["mdy"] : []),
  ];
  const usual = candidates.filter(({ order }) => !unusual.includes(order));
  if (usual.length > 0) candidates = usual;
  const at = cells.findIndex((_, i) =>
    candidates.some(({ days }) => days[i] !== candidates[0].days[i]),
  );
  if (at < 0) return candidates[0];
  throw source.question(
    "dateOrder",
    `The dates can be read in more than one way. Which date is ${quoted(String(cells[at]))}?`,
    candidates.map(({ order, days }) => [
      order,
      `${toIso(days[at])} (${DATE_ORDER_LABELS[order]})`,
    ]),
  );
}

/** "Jan 21" is a month, unless "Jan 22" follows and other months do the same. */
function lacksYears(cells: Cell[], days: Day[]): boolean {
  if (cells.every((cell) => DAY_AND_MONTH.test(String(cell)))) {
    // As months and years, they would be evenly spaced and not all in one month.
    const months = days.map((day) => periodOf(day, "monthly"));
    const steps = months.slice(1).map((month, i) => Math.abs(month - months[i]));
    return steps.length > 0 && ![1, 3].includes(median(steps));
  }
  if (!cells.every((cell) => /^(\p{L}+\W*|\d\d?\/)\d\d$/u.test(String(cell)))) return false;
  const months = days.map((day) => partsOf(day).month);
  const repeats = months.filter((month, i) => month === months[i - 1]).length;
  return new Set(months).size > 1 && repeats > months.length / 2;
}

/** The day of each of the table's records, with day against month settled from the whole column. */
export function readDays(source: Source, table: Table): { days: Day[]; dateOrder?: DateOrder } {
  const cells = table.distinctDates;
  const matters = cells.some(
    (cell) => isRunTogether(cell) || (!isBareNumber(cell) && DAY_OR_MONTH_FIRST.test(String(cell))),
  );
  const { dateOrder } = source.overrides;
  const orders = matters && dateOrder === undefined ? DATE_ORDERS : [dateOrder ?? "dmy"];
  const { order, days } = choose(
    source,
    cells,
    orders.map((one) =>
      attempt(table.sheet.countsFrom1904 ? cells.map(from1904System) : cells, one),
    ),
  );

  const bad = cells.find((_, i) => Number.isNaN(days[i]));
  if (bad !== undefined) {
    throw source.error(
      `${quoted(String(bad))} is not a date when read ${DATE_ORDER_LABELS[order]}.`,
      placeOf(table.sheet, table.rows[table.dates.indexOf(bad)], table.dateColumns[0]),
    );
  }
  if (lacksYears(cells, days)) {
    throw source.error(
      `dates such as ${quoted(String(cells[0]))} have no year.`,
      placeOf(table.sheet, table.rows[0], table.dateColumns[0]),
    );
  }
  const local = toLocalDays(
    source,
    cells,
    undoSwaps(source, undoMonthYearRewrite(source, cells, days)),
  );
  const byCell = new Map(cells.map((cell, i) => [cell, local[i]]));
  return {
    days: table.dates.map((cell) => byCell.get(cell) ?? NaN),
    dateOrder: matters ? order : undefined,
  };
}
