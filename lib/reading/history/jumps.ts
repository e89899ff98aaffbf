import { count, percent } from "@/lib/format/numbers";
import { toIso, type Day } from "@/lib/market/calendar";
import type { Source } from "../files/source";
import type { Frequency } from "@/lib/market/history";
import { quoted } from "@/lib/market/wording";
import type { Kind } from "./kind";
import type { Series } from "./series";
import { medianOf } from "./series-statistics";

/**
 * As logarithms: a 3-for-2 split is 0.41, a 2-for-1 split 0.69, and pence for pounds 4.6. Between
 * the two sizes, a move is a jump if it is far larger than the asset's usual move.
 */
const JUMP_SIZES: Record<Frequency, [never: number, always: number]> = {
  daily: [0.37, 0.6],
  weekly: [0.37, 0.6],
  monthly: [0.38, 0.6],
  quarterly: [0.55, 1],
  annual: [0.55, 1.5],
};
const TIMES_THE_USUAL_MOVE = 8;
const MOST_SHOWN = 5;

export interface Jump {
  day: Day;
  size: number;
  describe: () => string;
}

export function findJumps(
  source: Source,
  series: Series,
  kind: Kind,
  frequency: Frequency,
): Jump[] {
  const { name, days, values, place } = series;
  const moveAt = (i: number): number => {
    if (kind === "returns") return Math.log1p(values[i]);
    return i === 0 ? 0 : Math.log(values[i] / values[i - 1]);
  };
  const [never, always] = JUMP_SIZES[frequency];
  let usual: number | undefined;
  const jumps: Jump[] = [];
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(moveAt(i));
    if (size <= never) continue;
    usual ??= medianOf(values.length, (at) => Math.abs(moveAt(at)));
    if (size <= Math.min(always, TIMES_THE_USUAL_MOVE * usual)) continue;
    const move = moveAt(i);
    const cause =
      kind === "prices" && Math.abs(size - Math.log(100)) < never
        ? "That is a hundredfold, as from pounds to pence: put all its prices in one unit."
        : "Check that this is no split, change of unit or typing slip.";
    const describe = (): string =>
      `${source.name}, ${place(i)}: ${quoted(name)} ${move < 0 ? "falls" : "jumps"} by ` +
      `${percent(Math.abs(Math.expm1(move)), 0)} on ${toIso(days[i])}. ${cause}`;
    jumps.push({ day: days[i], size, describe });
  }
  return jumps;
}

export function describeJumps(jumps: Jump[]): string[] {
  const largest = jumps.toSorted((a, b) => b.size - a.size).slice(0, MOST_SHOWN);
  const more = jumps.length - largest.length;
  return [
    ...largest.map(({ describe }) => describe()),
    ...(more > 0 ? [`The history has ${count(more, "smaller jump")} like these.`] : []),
  ];
}
