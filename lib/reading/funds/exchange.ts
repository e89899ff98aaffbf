import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { isGap, previousEnd, toIso, type Day } from "@/lib/market/calendar";
import { FREQUENCIES, type Frequency } from "@/lib/market/history";
import { classesOf } from "@/lib/market/classes";
import { describeJumps } from "../history/jumps";
import { coarsen, type PeriodSeries } from "../history/periods";
import { quoted } from "@/lib/market/wording";
import type { ConversionOptions } from "@/lib/market/funds/options";

/** A weekend with holidays on both sides, or the days since a weekly rate. */
const STALEST_RATE = 6;

/** A series of rates, and which way round it is. */
export interface Exchange {
  from: string;
  to: string;
  series: PeriodSeries;
  /** The series gives `from` per `to`, so amounts are divided by it. */
  isInverse: boolean;
}

const refuse = (message: string): BallastError => new BallastError("invalid_input", message);

/** Vendors write one pair in both orders, so a header never settles which way round it is. */
export function findExchange(
  from: string,
  to: string,
  all: PeriodSeries[],
  { rates = [] }: ConversionOptions,
): Exchange {
  const [direct, inverse] = [`${to} per ${from}`, `${from} per ${to}`];
  const given = rates.filter(({ quote }) => quote === direct || quote === inverse);
  if (given.length > 1) throw refuse(`Give one rate between ${from} and ${to}, not several.`);
  if (given.length === 0) {
    throw refuse(`Say which way round the rate is quoted: "${inverse}" or "${direct}".`);
  }
  const [{ quote, column }] = given;
  const found = all.filter(({ name }) => name === (column ?? name));
  if (found.length !== 1) {
    const names = listed(all.map(({ name }) => quoted(name)));
    throw refuse(`Say which column holds ${quote}. The exchange rates are ${names}.`);
  }
  return { from, to, series: found[0], isInverse: quote === inverse };
}

export function assertFineEnough({ series }: Exchange, frequency: Frequency): void {
  if (FREQUENCIES.indexOf(series.frequency) <= FREQUENCIES.indexOf(frequency)) return;
  throw refuse(
    `The rates in ${quoted(series.name)} are ${series.frequency}, but the history is ${frequency}. Give ${frequency} rates, or have the assets read as ${series.frequency}.`,
  );
}

/** The position of the last rate on or before a day, if it is recent enough. */
export function positionOn(
  { days }: PeriodSeries,
  day: Day,
  frequency: Frequency,
): number | undefined {
  if (frequency === "daily" && day > days[days.length - 1]) return undefined;
  let [low, high] = [0, days.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (days[middle] <= day) low = middle + 1;
    else high = middle;
  }
  return low > 0 && day - days[low - 1] <= STALEST_RATE ? low - 1 : undefined;
}

/**
 * A price is multiplied by the day's rate, and a return becomes (1 + r) · rate at its end / rate at
 * its start − 1. Dates with no rate are left out, for the caller to notice.
 */
export function convertSeries(
  own: PeriodSeries,
  { series: rates, isInverse }: Exchange,
  frequency: Frequency,
): PeriodSeries {
  const { series } = coarsen(own, frequency);
  const rateOn = (day: Day): number => {
    const position = positionOn(rates, day, frequency);
    return position === undefined ? NaN : rates.values[position] ** (isInverse ? -1 : 1);
  };
  const blanks = new Set(series.blanks);
  const startOf = (i: number): Day => {
    const [before, day] = [series.days[i - 1], series.days[i]];
    if (i === 0 || isGap(before, day, frequency)) return previousEnd(day, frequency);
    let start = day - 1;
    while (start > before && !(frequency === "daily" && blanks.has(start))) start--;
    return start;
  };
  const values = series.days.map((day, i) =>
    series.kind === "prices"
      ? series.values[i] * rateOn(day)
      : ((1 + series.values[i]) * rateOn(day)) / rateOn(startOf(i)) - 1,
  );
  const hasRate = (_: number, i: number): boolean => !Number.isNaN(values[i]);
  return {
    ...series,
    days: series.days.filter(hasRate),
    values: values.filter(hasRate),
    blanks: [...series.blanks, ...series.days.filter((day, i) => !hasRate(day, i))],
  };
}

export function describeSpan({ series: { name, days } }: Exchange): string {
  return `${quoted(name)} runs from ${toIso(days[0])} to ${toIso(days[days.length - 1])}`;
}

/** With a figure, by which a reader can tell a rate that is the wrong way round. */
export function describeExchange(exchange: Exchange, assets: PeriodSeries[]): string {
  const { from, to, series, isInverse } = exchange;
  const [base, counter] = isInverse ? [to, from] : [from, to];
  const last = series.days.length - 1;
  return (
    `Converted ${listed(assets.map(({ name }) => quoted(name)))} from ${from} to ${to} with ${quoted(series.name)}, ` +
    `by which 1 ${base} was ${series.values[last]} ${counter} on ${toIso(series.days[last])}. ` +
    `A date with no rate takes the last one before it, up to ${STALEST_RATE} days old.`
  );
}

/** The two codes in a name such as "GBPUSD=X" or "EUR/CHF". */
export function pairIn(name: string): [string, string] | undefined {
  const [, first, second] = /(?<![A-Z])([A-Z]{3})[/_. -]?([A-Z]{3})(?![A-Z])/.exec(name) ?? [];
  const known = Intl.supportedValuesOf("currency");
  return known.includes(first) && known.includes(second) ? [first, second] : undefined;
}

export function doubtsAbout(exchange: Exchange, assets: PeriodSeries[]): string[] {
  const { from, to, series, isInverse } = exchange;
  const [base, counter] = isInverse ? [to, from] : [from, to];
  const pair = pairIn(series.name);
  const name = quoted(series.name);
  const other = assets.find(({ timing }) => timing !== series.timing);
  const classes = classesOf(assets.map((one) => one.name));
  const cash = assets.filter((_, i) => classes[i] === "cash").map((one) => quoted(one.name));
  return [
    pair && (pair[0] !== base || pair[1] !== counter)
      ? `A rate named ${name} usually gives ${pair[1]} per ${pair[0]}, but is used as ${counter} per ${base}. Check it.`
      : [],
    other
      ? `The rates in ${name} are dated by ${series.timing}, and ${quoted(other.name)} by ${other.timing}, so they may be out of step. Use closing rates, not averages.`
      : [],
    cash.length > 0
      ? `Cash in ${from} is not safe in ${to}, as it swings with the exchange rate. Leave out ${listed(cash)}, or class it as Bonds.`
      : [],
    describeJumps(series.jumps),
  ].flat();
}
