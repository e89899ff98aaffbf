import { toDay } from "@/lib/market/calendar";
import type { FundOptions, Rate, StandIn } from "@/lib/market/funds/options";
import type { Provenance } from "@/lib/market/funds/provenance";
import type { History } from "@/lib/market/history";
import { quoted } from "@/lib/market/wording";
import type { PeriodSeries } from "../history/periods";
import type { Unjoined } from "../read-history";
import type { EarlierCurrencies } from "./asset-currencies";
import { positionOn, type Exchange } from "./exchange";

type KnownRate = NonNullable<Provenance["rates"]>[number];

/** Two vendors fix one day's rate at different hours. */
const SAME_RATE = 0.01;

const reversed = (quote: string): string => quote.split(" per ").reverse().join(" per ");

/** The rate on the history's last date, which any file that carries the history on must hold. */
export function rememberRate(
  { from, to, series, isInverse }: Exchange,
  { dates, frequency }: History,
): KnownRate | undefined {
  const date = dates[dates.length - 1];
  const position = positionOn(series, toDay(date), frequency);
  if (position === undefined) return undefined;
  const quote = isInverse ? `${from} per ${to}` : `${to} per ${from}`;
  return { quote, column: series.name, date, value: series.values[position] };
}

/** By its figure, since the next file may be another vendor's. Near parity only the name can tell. */
function recognise(known: KnownRate, { rates, frequency }: Unjoined): Rate | undefined {
  const found = rates.flatMap((series) => {
    const value = series.values[positionOn(series, toDay(known.date), frequency) ?? -1];
    const [isSame, isReversed] = [value, 1 / value].map(
      (each) => Math.abs(each / known.value - 1) < SAME_RATE,
    );
    const column = series.name;
    if (isSame && (!isReversed || column === known.column)) return { quote: known.quote, column };
    return isReversed && !isSame ? { quote: reversed(known.quote), column } : [];
  });
  return found.length === 1 ? found[0] : found.find(({ column }) => column === known.column);
}

const seriesOf = ({ all }: Unjoined, wanted: string): PeriodSeries | undefined =>
  all.find(({ name }) => name === wanted);

/** Prices give their first return a period after they start. */
const firstReturn = ({ kind, days }: PeriodSeries): number => days[kind === "prices" ? 1 : 0];

/** The given stand-ins and rates or, where none are given, those that the market had. */
export function withRemembered(
  read: Unjoined,
  { standIns, rates = [] }: FundOptions,
  earlier?: EarlierCurrencies,
): { standIns: StandIn[]; rates: Rate[] } {
  const { borrowed = [], rates: known = [] } = earlier?.provenance ?? {};
  const lent = borrowed.flatMap(({ asset, standIn }) => {
    const [young, old] = [seriesOf(read, asset), seriesOf(read, standIn)];
    const isStillNeeded = young && old && firstReturn(old) < firstReturn(young);
    return isStillNeeded ? { asset, standIn, keep: earlier?.assets.includes(standIn) } : [];
  });
  const unsaid = known.filter(
    ({ quote }) => !rates.some((rate) => [quote, reversed(quote)].includes(rate.quote)),
  );
  return {
    standIns: standIns ?? lent,
    rates: [...rates, ...unsaid.flatMap((rate) => recognise(rate, read) ?? [])],
  };
}

export function missingStandIns(read: Unjoined, earlier?: EarlierCurrencies): string[] {
  return (earlier?.provenance?.borrowed ?? []).flatMap(({ asset, standIn, until }) => {
    const young = read.kept.find(({ name }) => name === asset);
    if (!young || seriesOf(read, standIn) || firstReturn(young) <= toDay(until)) return [];
    return `${quoted(asset)} borrowed the returns of ${quoted(standIn)} up to ${until}, and the files lack them. Add that file, or the history starts later.`;
  });
}
