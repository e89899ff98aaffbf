import { percent } from "@/lib/format/numbers";
import { toIso } from "@/lib/market/calendar";
import { range } from "../files/sheet";
import type { Source } from "../files/source";
import type { Frequency } from "@/lib/market/history";
import { variance } from "@/lib/market/statistics";
import { quoted } from "@/lib/market/wording";
import { PERIODS_A_YEAR } from "./frequency";
import type { Kind } from "./kind";
import { selectValues, type Series } from "./series";

/** The fewest unchanged periods in a row that holidays or rounding do not explain. */
const SHORTEST_RUN: Record<Frequency, number> = {
  daily: 10,
  weekly: 4,
  monthly: 3,
  quarterly: 3,
  annual: 2,
};
/** A currency or gold may be pegged for a while. */
const SHORTEST_INNER_RUN = 6;
const FEWEST_MOVES = 3;
/** Cash can earn nothing for years. An asset that swings by more than this does not. */
const CASH_VOLATILITY = 0.015;
/** Of a run so long, if periods stood still at random as often as they do elsewhere in the series. */
const SIGNIFICANCE = 0.01;

/** Of positions whose return is exactly zero, with `to` past the last. */
interface Run {
  from: number;
  to: number;
}

function flatRuns({ values }: Series, kind: Kind, shortest: number): Run[] {
  const runs: Run[] = [];
  const first = kind === "prices" ? 1 : 0;
  for (let from = first, to = first; to <= values.length; to++) {
    if (to < values.length && values[to] === (kind === "prices" ? values[to - 1] : 0)) continue;
    if (to - from >= shortest) runs.push({ from, to });
    from = to + 1;
  }
  return runs;
}

/**
 * Vendors fill the time before a fund's launch, or after its end, with one price or with zero
 * returns, which makes it look safe. Such ends are left out, and a flat middle is pointed out.
 */
export function withoutPadding(
  source: Source,
  series: Series,
  kind: Kind,
  frequency: Frequency,
): Series {
  const { name, days, values } = series;
  const runs = flatRuns(series, kind, SHORTEST_RUN[frequency]);
  if (runs.length === 0 || source.overrides.kind === "exchange-rates") return series;
  const first = kind === "prices" ? 1 : 0;
  const returnsIn = (from: number, to: number): number[] =>
    range(from, to).map((i) => (kind === "prices" ? values[i] / values[i - 1] - 1 : values[i]));
  const volatility = (returns: number[]): number =>
    Math.sqrt(variance(returns) * PERIODS_A_YEAR[frequency]);
  const start = runs[0].from === first ? runs[0].to : first;
  const last = runs[runs.length - 1];
  const end = last.to === values.length ? last.from : values.length;
  const live = returnsIn(start, end);
  const moves = live.filter(Boolean).length;
  if (moves < FEWEST_MOVES || volatility(live) < CASH_VOLATILITY) return series;

  const isUnlikely = ({ from, to }: Run): boolean => {
    const others = live.length - (from >= start && to <= end ? to - from : 0);
    return ((others - moves + 1) / (others + 2)) ** (to - from) < SIGNIFICANCE;
  };
  const unlikely = runs.filter(isUnlikely);
  const inner = unlikely.filter(
    ({ from, to }) => from > first && to < values.length && to - from >= SHORTEST_INNER_RUN,
  );
  if (inner.length > 0) {
    const { from, to } = inner.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
    source.warn(
      `${quoted(name)} is flat from ${toIso(days[from - first])} to ${toIso(days[to - 1])}. If those figures were filled in, it looks safer than it is.`,
    );
  }
  const from = unlikely.some((run) => run.from === first) ? start : first;
  const to = unlikely.some((run) => run.to === values.length) ? end : values.length;
  if (from === first && to === values.length) return series;

  const spans = [
    from > first && `until ${toIso(days[from - 1])}, as if padded before its launch`,
    to < values.length && `after ${toIso(days[to - 1])}, as if padded since it closed`,
  ];
  const isKept = source.overrides.padding === "keep";
  source.warn(
    `${quoted(name)} is flat ${spans.filter(Boolean).join(", and ")}. ` +
      `Its yearly swing is ${percent(volatility(returnsIn(from, to)))} without those dates, and ${percent(volatility(returnsIn(first, values.length)))} with them. ` +
      (isKept ? "They were kept, as asked." : "They were left out."),
  );
  return isKept ? series : selectValues(series, range(from - first, to));
}
