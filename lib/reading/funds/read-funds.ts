import { BallastError, isBallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { toIso } from "@/lib/market/calendar";
import type { Frequency, History } from "@/lib/market/history";
import { joinFiles, type Unjoined } from "../read-history";
import { coarsest } from "../history/frequency";
import { joinSeries } from "../history/join";
import type { PeriodSeries } from "../history/periods";
import type { Reading } from "../reading";
import { summariseAssets } from "@/lib/market/statistics";
import { quoted } from "@/lib/market/wording";
import { settleCurrencies, type EarlierCurrencies } from "./asset-currencies";
import {
  assertFineEnough,
  convertSeries,
  describeExchange,
  describeSpan,
  doubtsAbout,
  findExchange,
  pairIn,
  type Exchange,
} from "./exchange";
import type { FundOptions, Rate, StandIn } from "@/lib/market/funds/options";
import { missingStandIns, rememberRate, withRemembered } from "./remembered";
import type { Provenance } from "@/lib/market/funds/provenance";
import { splice, type Spliced } from "./stand-ins";

/** What an upload's screens need in order to ask about currencies and stand-ins. */
export interface FundFacts {
  currency?: string;
  /** The assets and their stand-ins, each with the date of its first return. */
  series: { name: string; currency?: string; first: string }[];
  /** Each column of exchange rates, with its last figure. */
  rates: { name: string; date: string; value: number }[];
  /** The choices that were given, and those remembered from the market's latest version. */
  inForce: { standIns: StandIn[]; rates: Rate[] };
  /** What was converted and borrowed, a sentence each. */
  notes: string[];
  /** Why the assets could not be converted. The history is then as the files have it. */
  refusal?: string;
  /** `trimToRates` would lift the refusal. */
  canTrim?: boolean;
}

export interface FundReading extends Reading {
  funds: FundFacts;
}

const refuse = (message: string): BallastError => new BallastError("invalid_input", message);
const names = (all: PeriodSeries[]): string => listed(all.map(({ name }) => quoted(name)));

function checkNames(all: PeriodSeries[], { currencies = {}, standIns = [] }: FundOptions): void {
  const known = new Set(all.map(({ name }) => name));
  const stranger = [
    ...Object.keys(currencies),
    ...standIns.flatMap(({ asset, standIn }) => [asset, standIn]),
  ].find((name) => !known.has(name));
  if (stranger !== undefined) {
    throw refuse(`The files hold no asset ${quoted(stranger)}. They hold ${names(all)}.`);
  }
  const young = standIns.map(({ asset }) => asset);
  const twice = young.find((name, i) => young.indexOf(name) !== i);
  if (twice !== undefined) throw refuse(`Give ${quoted(twice)} one stand-in, not several.`);
  const both = standIns.find(({ standIn }) => young.includes(standIn));
  if (both) throw refuse(`${quoted(both.standIn)} cannot both have a stand-in and be one.`);
}

/** The assets of the market, each young fund lengthened by its stand-in. */
function withStandIns(
  used: PeriodSeries[],
  held: Set<string>,
  standIns: StandIn[],
  frequency: Frequency,
): { assets: PeriodSeries[]; spliced: (Spliced & StandIn)[] } {
  const spliced = standIns.map((each) => {
    const [[young], [old]] = [each.asset, each.standIn].map((wanted) =>
      used.filter(({ name }) => name === wanted),
    );
    return { ...each, ...splice(young, old, frequency) };
  });
  const assets = used
    .filter(({ name }) => held.has(name))
    .map((one) => spliced.find(({ asset }) => asset === one.name)?.series ?? one);
  return { assets, spliced };
}

function exchangesFor(
  foreign: Map<string, PeriodSeries[]>,
  to: string,
  { rates, frequency }: Unjoined,
  options: FundOptions,
): Exchange[] {
  const exchanges = [...foreign].map(([from, assets]) => {
    const subject = `${names(assets)} ${assets.length === 1 ? "is" : "are"} in ${from}`;
    if (!/^[A-Z]{3}$/.test(from)) throw refuse(`${subject}. Say which currency that is.`);
    if (rates.length === 0) {
      throw refuse(
        `${subject}, and the market is in ${to}. Add a file of exchange rates between the two.`,
      );
    }
    const exchange = findExchange(from, to, rates, options);
    assertFineEnough(exchange, frequency);
    return exchange;
  });
  const shared = exchanges.find(({ series }, i) =>
    exchanges.slice(0, i).some((other) => other.series === series),
  );
  if (shared) throw refuse(`${quoted(shared.series.name)} cannot be the rate of two currencies.`);
  return exchanges;
}

/** The dates that converting lost, and whether they all lie before or after those that it kept. */
function lostDates(plain: History, kept: string[]): { lost: string[]; areAtEnds: boolean } {
  const has = new Set(kept);
  const lost = plain.dates.filter((date) => !has.has(date));
  const isInside = (date: string): boolean => date > kept[0] && date < kept[kept.length - 1];
  return lost.some(isInside)
    ? { lost: lost.filter(isInside), areAtEnds: false }
    : { lost, areAtEnds: true };
}

/** Joins an upload into one history in the market's currency, with its young funds lengthened. */
export function readFunds(
  read: Unjoined,
  given: FundOptions,
  earlier?: EarlierCurrencies,
): FundReading {
  checkNames(read.all, given);
  const options = { ...given, ...withRemembered(read, given, earlier) };
  const kept = new Set(read.kept.map(({ name }) => name));
  const standIns = options.standIns.filter(({ asset }) => kept.has(asset));
  const lenders = new Set(standIns.map(({ standIn }) => standIn));
  const isHeld = (name: string): boolean =>
    !lenders.has(name) || standIns.some(({ standIn, keep }) => keep && standIn === name);
  const held = new Set([...kept].filter(isHeld));
  const stated = read.all.filter(({ name }) => kept.has(name) || lenders.has(name));
  const frequency = coarsest([read.frequency, ...stated.map((one) => one.frequency)]);

  const { market, ofAssets, warnings } = settleCurrencies(stated, given, earlier);
  const used = market ? stated.map((one) => ({ ...one, currency: undefined })) : stated;
  const foreign = new Map<string, PeriodSeries[]>();
  for (const one of market ? used : []) {
    const from = ofAssets.get(one.name);
    if (from && from !== market) foreign.set(from, [...(foreign.get(from) ?? []), one]);
  }

  const plain = withStandIns(used, held, standIns, frequency);
  const reading = joinFiles({ ...read, kept: plain.assets, frequency });
  const funds: FundFacts = {
    currency: market,
    series: used.map(({ name, kind, days }) => ({
      name,
      currency: ofAssets.get(name),
      first: toIso(days[kind === "prices" ? 1 : 0] ?? days[0]),
    })),
    rates: read.rates.map(({ name, days, values }) => ({
      name,
      date: toIso(days[days.length - 1]),
      value: values[values.length - 1],
    })),
    notes: [],
    inForce: { standIns, rates: options.rates },
  };
  const lentOnly = used.filter(({ name }) => kept.has(name) && !held.has(name));
  if (lentOnly.length > 0)
    reading.dropped.push(`Left out ${names(lentOnly)}, except as a stand-in.`);
  const pairs = plain.assets.filter(({ name }) => name.length <= 10 && pairIn(name));
  if (pairs.length > 0)
    warnings.push(`${names(pairs)} may be an exchange rate, but counts as an asset.`);
  if (read.rates.length > 0 && foreign.size === 0) {
    warnings.push(
      "The exchange rates were not used, as no asset is said to be in another currency.",
    );
  }

  if (!given.standIns) warnings.push(...missingStandIns(read, earlier));

  let [history, { spliced }] = [reading.history, plain];
  let rates: Provenance["rates"];
  if (market && foreign.size > 0) {
    try {
      const exchanges = exchangesFor(foreign, market, { ...read, frequency }, options);
      const spans = listed(exchanges.map(describeSpan));
      const converted = used.map((one) => {
        const exchange = exchanges.find(({ from }) => from === ofAssets.get(one.name));
        const series = exchange ? convertSeries(one, exchange, frequency) : one;
        if (series.days.length >= Math.min(2, one.days.length)) return series;
        throw refuse(`The exchange rates do not cover the dates of ${quoted(one.name)}: ${spans}.`);
      });
      const lengthened = withStandIns(converted, held, standIns, frequency);
      const joined = joinSeries(lengthened.assets, frequency).history;
      const { lost, areAtEnds } = lostDates(reading.history, joined.dates);
      const returns = `${count(lost.length, `${frequency} return`)} (${listed(lost, 3)})`;
      if (!areAtEnds) throw refuse(`The exchange rates have a gap, and none serves ${returns}.`);
      if (lost.length > 0 && !options.trimToRates) {
        funds.canTrim = true;
        throw refuse(
          `The exchange rates do not cover ${returns}: ${spans}. A return needs a rate at its start and at its end. Give a longer file, or use only the dates that it covers.`,
        );
      }
      if (lost.length > 0) reading.dropped.push(`Left out ${returns}, for want of exchange rates.`);
      for (const exchange of exchanges) {
        const assets = foreign.get(exchange.from) ?? [];
        funds.notes.push(describeExchange(exchange, assets));
        warnings.push(...doubtsAbout(exchange, assets));
      }
      [history, spliced] = [joined, lengthened.spliced];
      rates = exchanges.flatMap((exchange) => rememberRate(exchange, joined) ?? []);
    } catch (error) {
      if (!isBallastError(error)) throw error;
      funds.refusal = error.message;
    }
  }

  const borrowed = spliced
    .filter(({ until }) => until >= history.dates[0])
    .map(({ asset, standIn, until }) => ({ asset, standIn, until }));
  for (const { asset, standIn, until } of borrowed) {
    funds.notes.push(`${quoted(asset)} borrows the returns of ${quoted(standIn)} up to ${until}.`);
  }
  const converted = [...foreign].flatMap(([from, assets]) =>
    assets.map(({ name }) => ({ asset: name, from })),
  );
  const isFixed = converted.length > 0 || stated.every((one) => one.currency?.code === market);
  const provenance = { currency: isFixed ? market : undefined, converted, rates, borrowed };
  return {
    ...reading,
    history: { ...history, provenance },
    range: {
      ...reading.range,
      from: history.dates[0],
      to: history.dates[history.dates.length - 1],
    },
    assets: summariseAssets(history),
    warnings: [...warnings, ...spliced.flatMap((each) => each.warnings), ...reading.warnings],
    funds,
  };
}
