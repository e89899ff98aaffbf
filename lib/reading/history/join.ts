import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { isGap, periodOf, previousEnd, toIso, type Day } from "@/lib/market/calendar";
import type { Frequency, History } from "@/lib/market/history";
import type { Reading, SharedRange } from "../reading";
import { quoted } from "@/lib/market/wording";
import { describeJumps } from "./jumps";
import { coarsen, type PeriodSeries } from "./periods";

type Joined = Pick<Reading, "history" | "range" | "dropped" | "warnings">;

/** A date that every series has, and where each has it. */
interface SharedDate {
  day: Day;
  positionIn: (series: number) => number;
}

const names = (all: PeriodSeries[]): string => listed(all.map(({ name }) => quoted(name)));
const firstDay = ({ days }: PeriodSeries): Day => days[0];
const lastDay = ({ days }: PeriodSeries): Day => days[days.length - 1];

/** Markets close their week on different days. All other periods match by their last day. */
function keyOf(day: Day, frequency: Frequency): number {
  return frequency === "weekly" ? periodOf(day, frequency) : day;
}

function findSharedDates(all: PeriodSeries[], frequency: Frequency): SharedDate[] {
  const positions = new Int32Array(all.length);
  const sharedDates: SharedDate[] = [];
  // Series mostly step together, so a run of dates shares one copy of the positions.
  let copied = positions.slice();
  for (const day of all[0].days) {
    const key = keyOf(day, frequency);
    let latest = day;
    const isShared = all.every(({ days }, t) => {
      while (keyOf(days[positions[t]], frequency) < key) positions[t]++;
      latest = Math.max(latest, days[positions[t]]);
      return keyOf(days[positions[t]], frequency) === key;
    });
    if (!isShared) continue;
    const step = positions[0] - copied[0];
    if (positions.some((position, t) => position !== copied[t] + step)) copied = positions.slice();
    const base = copied;
    const shift = positions[0] - base[0];
    sharedDates.push({ day: latest, positionIn: (t) => base[t] + shift });
  }
  return sharedDates;
}

function returnBetween({ kind, values }: PeriodSeries, from: number, to: number): number {
  if (kind === "prices") return values[to] / values[from] - 1;
  if (to === from + 1) return values[to];
  return values.slice(from + 1, to + 1).reduce((growth, value) => growth * (1 + value), 1) - 1;
}

/**
 * Returns run from one shared date to the next, across one market's holiday. Where a return is
 * missing in between, or at the start, each series gives its own last step, if those line up.
 */
function returnsAt(
  all: PeriodSeries[],
  sharedDate: SharedDate,
  before: SharedDate | undefined,
  blanks: Set<Day>,
): number[] | undefined {
  const { day, positionIn } = sharedDate;
  const { frequency } = all[0];
  const hasReturns = all.some(({ kind }) => kind === "returns");
  const isBroken = (from: Day): boolean =>
    isGap(from, day, frequency) ||
    (frequency === "daily" &&
      Array.from({ length: day - from - 1 }, (_, i) => from + 1 + i).some((between) =>
        blanks.has(between),
      ));
  if (before && !(hasReturns && isBroken(before.day))) {
    return all.map((series, t) => returnBetween(series, before.positionIn(t), positionIn(t)));
  }
  const starts = all.flatMap(({ kind, days }, t) =>
    kind === "prices" ? [days[positionIn(t) - 1] ?? NaN] : [],
  );
  const linesUp = starts.every(
    (start) => keyOf(start, frequency) === keyOf(starts[0], frequency) && !isBroken(start),
  );
  return linesUp
    ? all.map((series, t) => returnBetween(series, positionIn(t) - 1, positionIn(t)))
    : undefined;
}

function edgesOf(
  all: PeriodSeries[],
  frequency: Frequency,
): { late: PeriodSeries[]; early: PeriodSeries[] } {
  // A first price only opens the first period, whereas a first return closes it.
  const starts = all.map(({ kind, days }) =>
    keyOf(days[kind === "prices" ? 1 : 0] ?? days[0], frequency),
  );
  const ends = all.map((series) => keyOf(lastDay(series), frequency));
  const at = (keys: number[], edge: number): PeriodSeries[] =>
    keys.every((key) => key === edge) ? [] : all.filter((_, t) => keys[t] === edge);
  return { late: at(starts, Math.max(...starts)), early: at(ends, Math.min(...ends)) };
}

function nothingShared(all: PeriodSeries[], frequency: Frequency): BallastError {
  const empty = all.filter(({ days }) => days.length === 0);
  const spans = all
    .toSorted((a, b) => a.days.length - b.days.length)
    .map(
      (series) =>
        `${quoted(series.name)} runs from ${toIso(firstDay(series) ?? 0)} to ${toIso(lastDay(series) ?? 0)}`,
    );
  const cause = empty.length > 0 ? `there is no whole period of ${names(empty)}` : listed(spans);
  return new BallastError(
    "history_too_short",
    `The assets share no ${frequency} return: ${cause}.`,
  );
}

function reportUnshared(all: PeriodSeries[], sharedDates: SharedDate[]): string[] {
  const [first, last] = [sharedDates[0], sharedDates[sharedDates.length - 1]];
  const { frequency } = all[0];
  const shared = new Set(sharedDates.map(({ day }) => keyOf(day, frequency)));
  const unshared = new Map<number, Day>();
  all.forEach(({ days }, t) => {
    if (last.positionIn(t) - first.positionIn(t) < sharedDates.length) return;
    for (const day of days.slice(first.positionIn(t), last.positionIn(t))) {
      if (!shared.has(keyOf(day, frequency))) unshared.set(keyOf(day, frequency), day);
    }
  });
  if (unshared.size === 0) return [];
  const dates = [...unshared.values()].sort((a, b) => a - b).map(toIso);
  return [
    `Left out ${count(dates.length, "date")} on which not every asset has a value: ${listed(dates)}.`,
  ];
}

function warningsOn(
  all: PeriodSeries[],
  sharedDates: SharedDate[],
  frequency: Frequency,
): string[] {
  const warnings: string[] = [];
  const gaps = sharedDates
    .slice(1)
    .flatMap(({ day }, i) =>
      isGap(sharedDates[i].day, day, frequency)
        ? [`${toIso(sharedDates[i].day)} to ${toIso(day)}`]
        : [],
    );
  if (gaps.length > 0) {
    warnings.push(
      `The dates have ${count(gaps.length, "gap")}: ${listed(gaps)}. Nothing is filled in, and no scenario will span a gap.`,
    );
  }
  const [first, last] = [sharedDates[0].day, sharedDates[sharedDates.length - 1].day];
  const start = previousEnd(first, frequency);
  warnings.push(
    ...describeJumps(
      all.flatMap(({ jumps }) => jumps.filter(({ day }) => day > start && day <= last)),
    ),
  );
  const timings = [...new Set(all.map(({ timing }) => timing))];
  if (timings.length > 1) {
    const groups = timings.map(
      (timing) => `${names(all.filter((series) => series.timing === timing))} by ${timing}`,
    );
    warnings.push(
      `The assets are dated differently (${groups.join("; ")}), so their returns may be out of step.`,
    );
  }
  return warnings;
}

/** One history at `frequency`, on the dates that all the series share. Nothing is filled in. */
export function joinSeries(own: PeriodSeries[], frequency: Frequency): Joined {
  const coarsened = own.map((series) => coarsen(series, frequency));
  const all = coarsened.map(({ series }) => series);
  const sharedDates = findSharedDates(all, frequency);
  const blanks = new Set(
    all.flatMap((series) =>
      series.kind === "returns" ? series.blanks.filter((day) => day > firstDay(series)) : [],
    ),
  );
  const history: History = {
    assets: all.map(({ name }) => name),
    dates: [],
    returns: [],
    frequency,
  };
  const unmatched: string[] = [];
  sharedDates.forEach((sharedDate, i) => {
    const returns = returnsAt(all, sharedDate, sharedDates[i - 1], blanks);
    if (returns) {
      history.dates.push(toIso(sharedDate.day));
      history.returns.push(returns);
    } else if (i > 0) {
      unmatched.push(toIso(sharedDate.day));
    }
  });
  if (history.dates.length === 0) throw nothingShared(all, frequency);

  const { late, early } = edgesOf(all, frequency);
  const range: SharedRange = {
    from: history.dates[0],
    to: history.dates[history.dates.length - 1],
    startsLate: late.map(({ name }) => name),
    endsEarly: early.map(({ name }) => name),
  };
  const finer = own.filter((series) => series.frequency !== frequency);
  const unfinished = [...new Set(coarsened.flatMap((one) => one.unfinished))]
    .sort((a, b) => a - b)
    .map(toIso);
  const dropped = [
    finer.length > 0 &&
      `Left out the finer dates of ${names(finer)}, to join all the assets as ${frequency} returns.`,
    unfinished.length > 0 &&
      `Left out ${count(unfinished.length, "incomplete period")}, ending ${listed(unfinished)}.`,
    late.length > 0 &&
      `Left out the returns before ${range.from}, as the history of ${names(late)} starts late.`,
    early.length > 0 &&
      `Left out the returns after ${range.to}, as the history of ${names(early)} ends early.`,
    ...reportUnshared(all, sharedDates),
    unmatched.length > 0 &&
      `Left out ${listed(unmatched)}, where prices and returns would cover different spans.`,
  ].filter((note) => note !== false);
  return { history, range, dropped, warnings: warningsOn(all, sharedDates, frequency) };
}
