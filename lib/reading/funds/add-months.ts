import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { count, percent } from "@/lib/format/numbers";
import { isGap, MONTHS_A_PERIOD, periodOf, toDay, toIso, weekdayOf } from "@/lib/market/calendar";
import { FREQUENCIES, type History } from "@/lib/market/history";
import { checkLimit, MOST_PERIODS } from "@/lib/market/limits";
import type { Unjoined } from "../read-history";
import type { PeriodSeries } from "../history/periods";
import type { MarketSettings } from "@/lib/market/settings";
import { quoted } from "@/lib/market/wording";

/** Enough for returns that were rounded to a tenth of a percent. */
const TOLERANCE = 0.00051;
/** A new return is remarked on past this multiple of the asset's largest so far, and past 5%. */
const UNHEARD_OF = 1.5;

const refuse = (message: string): BallastError => new BallastError("invalid_input", message);
const names = (all: string[]): string => listed(all.map(quoted));

/** The files' series under the market's names, at its frequency. It may lack assets not in use. */
export function matchAssets(read: Unjoined, history: History, settings: MarketSettings): Unjoined {
  const { frequency } = history;
  const named = (name?: string): PeriodSeries | undefined =>
    read.kept.find((series) => series.name.toLowerCase() === name?.toLowerCase());
  const ownNames = new Set(history.assets.map((name) => name.toLowerCase()));
  const matches = history.assets.flatMap((column) => {
    const shown = settings.assets.find((asset) => asset.column === column)?.name;
    const series =
      named(column) ?? (ownNames.has(shown?.toLowerCase() ?? "") ? null : named(shown));
    return series ? { column, series } : [];
  });
  const isMatched = (name: string): boolean => matches.some(({ column }) => column === name);
  const missing = settings.assets.map(({ column }) => column).filter((name) => !isMatched(name));
  const extra = read.kept
    .filter((one) => !matches.some(({ series }) => series === one))
    .map(({ name }) => name);
  if (missing.length > 0) {
    throw refuse(
      `The files lack ${names(missing)}. Every asset that the market uses needs the new months.` +
        (extra.length > 0
          ? ` They hold ${names(extra)}, which the market does not: if that is the same asset, rename its column or file.`
          : ""),
    );
  }
  const kept = matches.map(({ column, series }) => ({ ...series, name: column }));
  const coarse = kept.find(
    (one) => FREQUENCIES.indexOf(one.frequency) > FREQUENCIES.indexOf(frequency),
  );
  if (coarse) {
    throw refuse(
      `The market is ${frequency}, but ${quoted(coarse.name)} is ${coarse.frequency} in the files. Give ${frequency} figures, with no date missing.`,
    );
  }
  const unused = history.assets.filter((name) => !isMatched(name));
  const dropped = [
    extra.length > 0 && `Left out ${names(extra)}, which the market does not hold.`,
    unused.length > 0 &&
      `The new version loses ${names(unused)}, which the market does not use and the files lack.`,
  ].filter((note) => note !== false);
  return { ...read, all: kept, kept, frequency, dropped: [...read.dropped, ...dropped] };
}

/** Prices give a first return only from the close before it. A stored one may since have been adjusted. */
export function assertPreviousClose({ kept }: Unjoined, { dates, frequency }: History): void {
  const last = dates[dates.length - 1];
  const lastPeriod = periodOf(toDay(last), frequency);
  const lacking = kept.filter(
    ({ kind, days }) => kind === "prices" && periodOf(days[0], frequency) > lastPeriod,
  );
  if (lacking.length === 0) return;
  throw refuse(
    `The market ends on ${last}, and the prices of ${names(lacking.map(({ name }) => name))} start on ${toIso(lacking[0].days[0])}. Include the close of ${last}, since the first new return is measured from it.`,
  );
}

/** Compares growth from one common date to the next, as either side may lack a holiday. */
function checkOverlap(old: History, added: History): number {
  const { frequency } = old;
  const key = (date: string): number => periodOf(toDay(date), frequency);
  const oldRows = new Map(old.dates.map((date, row) => [key(date), row]));
  const common = added.dates.flatMap((date, row) => {
    const oldRow = oldRows.get(key(date));
    return oldRow === undefined ? [] : [[oldRow, row]];
  });
  const growth = ({ returns }: History, column: number, from: number, to: number): number =>
    returns.slice(from + 1, to + 1).reduce((product, row) => product * (1 + row[column]), 1) - 1;
  const differences = common.flatMap(([oldRow, row], k) => {
    // Where a first daily return starts is not known.
    if (k === 0 && frequency === "daily") return [];
    const [oldFrom, from] = frequency === "daily" ? common[k - 1] : [oldRow - 1, row - 1];
    return added.assets.flatMap((asset, i) => {
      const [was, is] = [growth(old, i, oldFrom, oldRow), growth(added, i, from, row)];
      const date = old.dates[oldRow];
      const isBorrowed = old.provenance?.borrowed?.some(
        (each) => each.asset === asset && date <= each.until,
      );
      return isBorrowed || Math.abs(was - is) <= TOLERANCE ? [] : { asset, date, was, is };
    });
  });
  if (differences.length === 0) return common.length;
  const [{ asset, date, was, is }] = differences;
  const others =
    differences.length > 1
      ? ` ${count(differences.length - 1, "other return differs", "other returns differ")} too.`
      : "";
  throw refuse(
    `The files disagree with the market: ${quoted(asset)} returned ${percent(is, 2)} to ${date} in the files, and ${percent(was, 2)} in the market.${others} Check how the files were read. If they are right, replace the whole history with new data.`,
  );
}

function checkContinuity({ dates, frequency }: History, added: History, first: number): void {
  const last = dates[dates.length - 1];
  const days = [last, ...added.dates.slice(first)].map(toDay);
  const gap = days.findIndex((day, i) => i > 0 && isGap(days[i - 1], day, frequency));
  if (gap > 0) {
    throw refuse(
      `There would be a gap: ${gap === 1 ? "the market ends on" : "the new returns stop on"} ${toIso(days[gap - 1])}, and the next return that every asset has is for ${toIso(days[gap])}. Add the dates in between.`,
    );
  }
  const months = MONTHS_A_PERIOD[frequency];
  if (months && periodOf(days[1], "monthly") - periodOf(days[0], "monthly") !== months) {
    throw refuse(
      `The market's ${frequency} periods end on ${last}, so one that ends on ${toIso(days[1])} does not follow them.`,
    );
  }
}

/** A few missing days look like a holiday, so daily files must meet the market's last day. */
export function assertNoDayMissing({ kept }: Unjoined, { dates, frequency }: History): void {
  if (frequency !== "daily") return;
  const last = toDay(dates[dates.length - 1]);
  const nextWeekday = last + ({ 5: 3, 6: 2 }[weekdayOf(last)] ?? 1);
  const late = kept.find(({ kind, days }) =>
    kind === "prices"
      ? !days.includes(last) && days[days.length - 1] > last
      : days[0] > nextWeekday,
  );
  if (!late) return;
  throw refuse(
    `The market ends on ${toIso(last)}, and ${quoted(late.name)} has no figure for that day. Include it, to show that no trading day is missing.`,
  );
}

/** A few rows give the reader little to tell percentages from decimals by, but the past does. */
function unusualReturns(old: History, dates: string[], returns: number[][]): string[] {
  return old.assets.flatMap((asset, i) => {
    const largest = old.returns.reduce((most, row) => Math.max(most, Math.abs(row[i])), 0);
    const row = returns.findIndex(
      (each) => Math.abs(each[i]) > Math.max(0.05, UNHEARD_OF * largest),
    );
    if (row < 0) return [];
    return `${quoted(asset)} returned ${percent(returns[row][i])} to ${dates[row]}, and never moved by more than ${percent(largest)} before.`;
  });
}

export interface Extension {
  history: History;
  /** How many periods are new, and how many the market had already. */
  added: number;
  agreed: number;
  warnings: string[];
}

/** The stored returns stay as they are, and the later ones follow them. */
export function extendHistory(stored: History, added: History): Extension {
  const { frequency } = stored;
  const columns = added.assets.map((name) => stored.assets.indexOf(name));
  const old = {
    ...stored,
    assets: added.assets,
    returns: stored.returns.map((row) => columns.map((column) => row[column])),
  };
  const agreed = checkOverlap(old, added);
  const last = old.dates[old.dates.length - 1];
  const first = added.dates.findIndex(
    (date) => periodOf(toDay(date), frequency) > periodOf(toDay(last), frequency),
  );
  if (first < 0) {
    throw refuse(
      `There is nothing to add: the market ends on ${last}, and the last whole ${frequency} return that every asset has in the files is for ${added.dates[added.dates.length - 1]}.`,
    );
  }
  checkContinuity(old, added, first);
  const [dates, returns] = [added.dates.slice(first), added.returns.slice(first)];
  checkLimit("The history", old.dates.length + dates.length, MOST_PERIODS, "periods");
  return {
    history: { ...old, dates: [...old.dates, ...dates], returns: [...old.returns, ...returns] },
    added: dates.length,
    agreed,
    warnings: unusualReturns(old, dates, returns),
  };
}
