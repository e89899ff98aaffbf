import { z } from "zod";
import { standInSchema } from "@/lib/market/assumptions/crises";
import { addMonths, monthsBetween, toDay, toIso } from "@/lib/market/calendar";
import { CRISES } from "@/lib/market/crises";
import type { Scenarios } from "@/lib/market/scenarios";
import { inner } from "@/lib/risk/vector";

/** Data whose periods are longer than this many times a crisis would hide it. */
const COARSEST = 1.5;
/** A smaller fall is no more than the rounding of a cash rate. */
const LEAST_FALL = 0.001;

const drawdownSchema = z.object({
  depth: z.number().describe("As a share of the value at the peak."),
  peak: z.string(),
  trough: z.string(),
  recovered: z
    .string()
    .nullable()
    .describe("When it was back at its peak. Null where the history ends first, or with `table`."),
});
export type Drawdown = z.output<typeof drawdownSchema>;

/** What a mix went through in the real history, rebalanced every period. Dates are ISO. */
export const fallsSchema = z.object({
  from: z.string(),
  to: z.string(),
  periodsPerYear: z.number().describe("How often the value was read: 12, 4 or 1."),
  worst: drawdownSchema.nullable().describe("The maximum drawdown. Null where it is under 0.1%."),
  estimated: z
    .array(z.string())
    .optional()
    .describe("Kept positions whose own past is unknown, and is estimated from their market's."),
  table: z
    .object({ standIns: z.array(standInSchema) })
    .optional()
    .describe(
      "On a market from assumptions, only each crisis's start and end are known, and `worst` is the worst of them.",
    ),
  crises: z.array(
    z.object({
      name: z.string(),
      from: z.string(),
      to: z.string(),
      change: z
        .number()
        .describe("As a return: the deepest fall between the dates or, without one, the gain."),
    }),
  ),
});
export type Falls = z.output<typeof fallsSchema>;

/** Returns as they happened: one row for each of `dates`, one column an asset. */
export interface Past {
  dates: string[];
  periodsPerYear: number;
  actual: number[][];
  /** Where they were generated instead, the set whose crises are the only real past. */
  generatedSet?: Scenarios;
}

interface Point {
  date: string;
  value: number;
}

function maxDrawdown(path: Point[]): Drawdown | null {
  let high = path[0];
  let worst = { depth: 0, peak: high, trough: high };
  for (const point of path) {
    if (point.value >= high.value) high = point;
    const depth = 1 - point.value / high.value;
    if (depth > worst.depth) worst = { depth, peak: high, trough: point };
  }
  const { depth, peak, trough } = worst;
  if (depth < LEAST_FALL) return null;
  const back = path.find(({ date, value }) => date > trough.date && value >= peak.value);
  return { depth, peak: peak.date, trough: trough.date, recovered: back?.date ?? null };
}

function crisesIn(path: Point[], monthsAPeriod: number): Falls["crises"] {
  return CRISES.flatMap(({ name, from, to }) => {
    // By month, since a period may end on its last trading day.
    const first = path.findLastIndex(({ date }) => monthsBetween(date, from) >= 0);
    const last = path.findIndex(({ date }) => monthsBetween(to, date) >= 0);
    if (first < 0 || last < 0 || monthsAPeriod > COARSEST * monthsBetween(from, to)) return [];
    const hasGap =
      monthsBetween(path[first].date, path[last].date) > (last - first) * monthsAPeriod;
    if (hasGap) return [];
    const fall = maxDrawdown(path.slice(first, last + 1));
    const change = fall ? -fall.depth : path[last].value / path[first].value - 1;
    return { name, from, to, change };
  });
}

function tableFallsOf({ market, stretches = [], generated }: Scenarios, weights: number[]): Falls {
  const crises = stretches.map(({ name = "", from, to, returns }) => ({
    name,
    from: toIso(toDay(from) - 1),
    to,
    change: inner(returns, weights),
  }));
  const [{ change, from, to }] = crises.toSorted((a, b) => a.change - b.change);
  const isHeld = ({ asset }: { asset: string }): boolean =>
    weights[market.assets.indexOf(asset)] > 0;
  return {
    from: stretches[0].from,
    to: crises[crises.length - 1].to,
    periodsPerYear: 12,
    worst:
      -change < LEAST_FALL ? null : { depth: -change, peak: from, trough: to, recovered: null },
    table: { standIns: generated?.standIns.filter(isHeld) ?? [] },
    crises,
  };
}

export function fallsOf(past: Past, weights: number[]): Falls {
  const { dates, periodsPerYear, actual, generatedSet } = past;
  if (generatedSet) return tableFallsOf(generatedSet, weights);
  const monthsAPeriod = 12 / periodsPerYear;
  const path = [{ date: toIso(addMonths(toDay(dates[0]), -monthsAPeriod)), value: 1 }];
  dates.forEach((date, t) => {
    path.push({ date, value: path[t].value * (1 + inner(actual[t], weights)) });
  });
  return {
    from: dates[0],
    to: dates[dates.length - 1],
    periodsPerYear,
    worst: maxDrawdown(path),
    crises: crisesIn(path, monthsAPeriod),
  };
}
