import { BallastError } from "@/lib/errors";
import { percent } from "@/lib/format/numbers";
import { inner, total } from "@/lib/risk/vector";
import { isGap, periodOf, toIso } from "@/lib/market/calendar";
import type { Frequency } from "@/lib/market/history";
import { PERIODS_A_YEAR } from "../history/frequency";
import { coarsen, type PeriodSeries } from "../history/periods";
import { quoted } from "@/lib/market/wording";

const FEWEST_TO_COMPARE = 12;
const LEAST_CORRELATION = 0.8;
const MOST_SWING_RATIO = 4 / 3;
/** Bills barely move, so how they move together says nothing. */
const SMALL_SWING = 0.02;

export interface Spliced {
  series: PeriodSeries;
  /** The end of the last borrowed period. */
  until: string;
  warnings: string[];
}

/** A change of price across a gap is no one period's return, and is left out. */
function asReturns(series: PeriodSeries): PeriodSeries {
  const { kind, days, values, frequency } = series;
  if (kind === "returns") return series;
  const kept = [...days.keys()].filter((i) => i > 0 && !isGap(days[i - 1], days[i], frequency));
  return {
    ...series,
    kind: "returns",
    days: kept.map((i) => days[i]),
    values: kept.map((i) => values[i] / values[i - 1] - 1),
    blanks: [],
  };
}

/** Over the periods that both have. */
function doubtsAboutFit(fund: PeriodSeries, standIn: PeriodSeries): string[] {
  const { frequency } = fund;
  const theirs = new Map(
    standIn.days.map((day, i) => [periodOf(day, frequency), standIn.values[i]]),
  );
  const pairs = fund.days.flatMap((day, i) => {
    const other = theirs.get(periodOf(day, frequency));
    return other === undefined ? [] : [[fund.values[i], other]];
  });
  const names = `${quoted(fund.name)} and its stand-in ${quoted(standIn.name)}`;
  if (pairs.length < FEWEST_TO_COMPARE) {
    return [`${names} share too few returns to check that they behave alike.`];
  }
  const [own, other] = [0, 1].map((side) => {
    const mean = total(pairs.map((pair) => pair[side])) / pairs.length;
    return pairs.map((pair) => pair[side] - mean);
  });
  const swings = [own, other].map((each) =>
    Math.sqrt((inner(each, each) / pairs.length) * PERIODS_A_YEAR[frequency]),
  );
  const correlation = inner(own, other) / Math.sqrt(inner(own, own) * inner(other, other)) || 0;
  const [least, most] = [Math.min(...swings), Math.max(...swings)];
  if (most < SMALL_SWING) return [];
  if (correlation >= LEAST_CORRELATION && most <= MOST_SWING_RATIO * least) return [];
  return [
    `${names} have not behaved alike: they swung by ${percent(swings[0], 0)} and ${percent(swings[1], 0)} a year, with a correlation of ${correlation.toFixed(2)}. The borrowed years may misstate the fund's risk.`,
  ];
}

/** The fund's own returns, after those that the stand-in had before them. Nothing is rescaled. */
export function splice(young: PeriodSeries, old: PeriodSeries, frequency: Frequency): Spliced {
  const [coarseFund, coarseStandIn] = [young, old].map((one) => coarsen(one, frequency).series);
  const [fund, standIn] = [coarseFund, coarseStandIn].map(asReturns);
  const refuse = (why: string): BallastError =>
    new BallastError(
      "invalid_input",
      `${quoted(old.name)} cannot stand in for ${quoted(young.name)}: ${why}.`,
    );
  if (fund.days.length === 0) throw refuse(`the fund has no whole ${frequency} return of its own`);
  const [first] = fund.days;
  // A first price closes the last borrowed period, whereas a first return follows it.
  const lastBorrowed =
    coarseFund.kind === "prices"
      ? periodOf(coarseFund.days[0], frequency)
      : periodOf(first, frequency) - 1;
  const length = standIn.days.filter((day) => periodOf(day, frequency) <= lastBorrowed).length;
  if (length === 0) throw refuse(`it has no returns before the fund's first, on ${toIso(first)}`);
  const until = standIn.days[length - 1];
  if (isGap(until, first, frequency)) {
    throw refuse(`it stops on ${toIso(until)}, and the fund's first return is on ${toIso(first)}`);
  }
  const series = {
    ...fund,
    days: [...standIn.days.slice(0, length), ...fund.days],
    values: [...standIn.values.slice(0, length), ...fund.values],
    blanks: [
      ...standIn.blanks.filter((day) => day < until),
      ...fund.blanks.filter((day) => day > first),
    ],
    jumps: [...standIn.jumps.filter(({ day }) => day <= until), ...fund.jumps],
  };
  const timing =
    fund.timing === standIn.timing
      ? []
      : `${quoted(fund.name)} is dated by ${fund.timing}, and its stand-in by ${standIn.timing}, so they may be out of step.`;
  return { series, until: toIso(until), warnings: doubtsAboutFit(fund, standIn).concat(timing) };
}
