import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { isGap, periodOf, previousEnd, toIso, type Day } from "../calendar";
import type { Frequency, History } from "../history";
import type { Reading, SharedRange } from "../reading";
import { quoted } from "../wording";
import { describeJumps } from "./jumps";
import { coarsen, type Track } from "./periods";

type Joined = Pick<Reading, "history" | "range" | "dropped" | "warnings">;

/** A date that every track has, and where each has it. */
interface Meeting {
  day: Day;
  positions: Int32Array;
}

const names = (tracks: Track[]): string => listed(tracks.map(({ name }) => quoted(name)));
const firstDay = ({ days }: Track): Day => days[0];
const lastDay = ({ days }: Track): Day => days[days.length - 1];

/** Markets close their week on different days. All other periods match by their last day. */
function keyOf(day: Day, frequency: Frequency): number {
  return frequency === "weekly" ? periodOf(day, frequency) : day;
}

function findMeetings(tracks: Track[], frequency: Frequency): Meeting[] {
  const positions = new Int32Array(tracks.length);
  const meetings: Meeting[] = [];
  for (const day of tracks[0].days) {
    const key = keyOf(day, frequency);
    let latest = day;
    const isShared = tracks.every(({ days }, t) => {
      while (keyOf(days[positions[t]], frequency) < key) positions[t]++;
      latest = Math.max(latest, days[positions[t]]);
      return keyOf(days[positions[t]], frequency) === key;
    });
    if (isShared) meetings.push({ day: latest, positions: positions.slice() });
  }
  return meetings;
}

function returnBetween({ kind, values }: Track, from: number, to: number): number {
  if (kind === "prices") return values[to] / values[from] - 1;
  if (to === from + 1) return values[to];
  return values.slice(from + 1, to + 1).reduce((growth, value) => growth * (1 + value), 1) - 1;
}

/**
 * Returns run from one shared date to the next, across one market's holiday. Where a return is
 * missing in between, or at the start, each track gives its own last step, if those line up.
 */
function returnsAt(
  tracks: Track[],
  meeting: Meeting,
  before: Meeting | undefined,
  blanks: Set<Day>,
): number[] | undefined {
  const { day, positions } = meeting;
  const { frequency } = tracks[0];
  const hasReturns = tracks.some(({ kind }) => kind === "returns");
  const isBroken = (from: Day): boolean =>
    isGap(from, day, frequency) ||
    (frequency === "daily" &&
      Array.from({ length: day - from - 1 }, (_, i) => from + 1 + i).some((between) =>
        blanks.has(between),
      ));
  if (before && !(hasReturns && isBroken(before.day))) {
    return tracks.map((track, t) => returnBetween(track, before.positions[t], positions[t]));
  }
  const starts = tracks.flatMap(({ kind, days }, t) =>
    kind === "prices" ? [days[positions[t] - 1] ?? NaN] : [],
  );
  const linesUp = starts.every(
    (start) => keyOf(start, frequency) === keyOf(starts[0], frequency) && !isBroken(start),
  );
  return linesUp
    ? tracks.map((track, t) => returnBetween(track, positions[t] - 1, positions[t]))
    : undefined;
}

function edgesOf(tracks: Track[], frequency: Frequency): { late: Track[]; early: Track[] } {
  // A first price only opens the first period, whereas a first return closes it.
  const starts = tracks.map(({ kind, days }) =>
    keyOf(days[kind === "prices" ? 1 : 0] ?? days[0], frequency),
  );
  const ends = tracks.map((track) => keyOf(lastDay(track), frequency));
  const at = (keys: number[], edge: number): Track[] =>
    keys.every((key) => key === edge) ? [] : tracks.filter((_, t) => keys[t] === edge);
  return { late: at(starts, Math.max(...starts)), early: at(ends, Math.min(...ends)) };
}

function nothingShared(tracks: Track[], frequency: Frequency): BallastError {
  const empty = tracks.filter(({ days }) => days.length === 0);
  const spans = tracks
    .toSorted((a, b) => a.days.length - b.days.length)
    .map(
      (track) =>
        `${quoted(track.name)} runs from ${toIso(firstDay(track) ?? 0)} to ${toIso(lastDay(track) ?? 0)}`,
    );
  const cause = empty.length > 0 ? `there is no whole period of ${names(empty)}` : listed(spans);
  return new BallastError(
    "history_too_short",
    `The assets share no ${frequency} return: ${cause}.`,
  );
}

function reportUnshared(tracks: Track[], meetings: Meeting[]): string[] {
  const [first, last] = [meetings[0], meetings[meetings.length - 1]];
  const { frequency } = tracks[0];
  const shared = new Set(meetings.map(({ day }) => keyOf(day, frequency)));
  const unshared = new Map<number, Day>();
  tracks.forEach(({ days }, t) => {
    if (last.positions[t] - first.positions[t] < meetings.length) return;
    for (const day of days.slice(first.positions[t], last.positions[t])) {
      if (!shared.has(keyOf(day, frequency))) unshared.set(keyOf(day, frequency), day);
    }
  });
  if (unshared.size === 0) return [];
  const dates = [...unshared.values()].sort((a, b) => a - b).map(toIso);
  return [
    `Left out ${count(dates.length, "date")} on which not every asset has a value: ${listed(dates)}.`,
  ];
}

function warningsOn(tracks: Track[], meetings: Meeting[], frequency: Frequency): string[] {
  const warnings: string[] = [];
  const gaps = meetings
    .slice(1)
    .flatMap(({ day }, i) =>
      isGap(meetings[i].day, day, frequency) ? [`${toIso(meetings[i].day)} to ${toIso(day)}`] : [],
    );
  if (gaps.length > 0) {
    warnings.push(
      `The dates have ${count(gaps.length, "gap")}: ${listed(gaps)}. Nothing is filled in, and no scenario will span a gap.`,
    );
  }
  const [first, last] = [meetings[0].day, meetings[meetings.length - 1].day];
  const start = previousEnd(first, frequency);
  warnings.push(
    ...describeJumps(
      tracks.flatMap(({ jumps }) => jumps.filter(({ day }) => day > start && day <= last)),
    ),
  );
  const timings = [...new Set(tracks.map(({ timing }) => timing))];
  if (timings.length > 1) {
    const groups = timings.map(
      (timing) => `${names(tracks.filter((track) => track.timing === timing))} by ${timing}`,
    );
    warnings.push(
      `The assets are dated differently (${groups.join("; ")}), so their returns may be out of step.`,
    );
  }
  return warnings;
}

/** One history at `frequency`, on the dates that all the tracks share. Nothing is filled in. */
export function joinTracks(own: Track[], frequency: Frequency): Joined {
  const coarsened = own.map((track) => coarsen(track, frequency));
  const tracks = coarsened.map(({ track }) => track);
  const meetings = findMeetings(tracks, frequency);
  const blanks = new Set(
    tracks.flatMap((track) =>
      track.kind === "returns" ? track.blanks.filter((day) => day > firstDay(track)) : [],
    ),
  );
  const history: History = {
    assets: tracks.map(({ name }) => name),
    dates: [],
    returns: [],
    frequency,
  };
  const unmatched: string[] = [];
  meetings.forEach((meeting, i) => {
    const returns = returnsAt(tracks, meeting, meetings[i - 1], blanks);
    if (returns) {
      history.dates.push(toIso(meeting.day));
      history.returns.push(returns);
    } else if (i > 0) {
      unmatched.push(toIso(meeting.day));
    }
  });
  if (history.dates.length === 0) throw nothingShared(tracks, frequency);

  const { late, early } = edgesOf(tracks, frequency);
  const range: SharedRange = {
    from: history.dates[0],
    to: history.dates[history.dates.length - 1],
    startsLate: late.map(({ name }) => name),
    endsEarly: early.map(({ name }) => name),
  };
  const finer = own.filter((track) => track.frequency !== frequency);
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
    ...reportUnshared(tracks, meetings),
    unmatched.length > 0 &&
      `Left out ${listed(unmatched)}, where prices and returns would cover different spans.`,
  ].filter((note) => note !== false);
  return { history, range, dropped, warnings: warningsOn(tracks, meetings, frequency) };
}
