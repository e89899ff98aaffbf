import { listed } from "@/lib/format/lists";
import type { Source } from "../files/source";
import { isSameName } from "../files/words";
import { checkLimit } from "@/lib/market/limits";
import type { Position } from "../reading";
import { quoted } from "@/lib/market/wording";

const MOST_NAMESAKES = 100;

/** A row's position, with what tells it from another of the same symbol. */
export interface Listing extends Position {
  exchange?: string;
  /** The currency as written, which may be a sign that several share. */
  unit?: string;
  account?: string;
}

const differ = (one?: string, other?: string): boolean =>
  Boolean(one && other) && one?.toUpperCase() !== other?.toUpperCase();

function isSameSecurity(one: Listing, other: Listing): boolean {
  if (differ(one.unit, other.unit)) return false;
  if (one.isin && other.isin) return !differ(one.isin, other.isin);
  const isNameless = [one, other].some(({ symbol, description }) => symbol === description);
  return (
    !differ(one.exchange, other.exchange) &&
    (isNameless ||
      one.description === other.description ||
      isSameName(one.description, other.description))
  );
}

function add(one: Listing, other: Listing): Listing {
  const rounded = (sum: number): number => Number(sum.toPrecision(15));
  const costBasis =
    one.costBasis === undefined || other.costBasis === undefined
      ? undefined
      : rounded(one.costBasis + other.costBasis);
  return { ...other, ...one, value: rounded(one.value + other.value), costBasis };
}

/** Symbols are unique from here on, so each takes on whatever tells it from its namesakes. */
function tellApart(source: Source, namesakes: Listing[]): Listing[] {
  if (namesakes.length === 1) return namesakes;
  const tags = (["exchange", "unit", "isin", "description"] as const)
    .map((key) => namesakes.map((one) => one[key] ?? ""))
    .find(
      (all) =>
        !all.includes("") && new Set(all.map((tag) => tag.toUpperCase())).size === all.length,
    );
  const apart = namesakes.map((one, i) => ({
    ...one,
    symbol: `${one.symbol} (${tags?.[i] ?? i + 1})`,
  }));
  const names = new Set(namesakes.map(({ description }) => quoted(description)));
  const cause =
    names.size > 1 ? `has different names, ${listed([...names])}` : "has several listings";
  source.warn(
    `${quoted(namesakes[0].symbol)} ${cause}, so its rows were kept apart as ${listed(apart.map(({ symbol }) => quoted(symbol)))}.`,
  );
  return apart;
}

/** For each symbol, the rows of each security that goes by it. */
export function groupListings<One extends Listing>(source: Source, listings: One[]): One[][][] {
  const tickers = new Map(
    listings.flatMap(({ isin, symbol }) => (isin && isin !== symbol ? [[isin, symbol]] : [])),
  );
  const bySymbol = new Map<string, One[][]>();
  for (const written of listings) {
    const listing = { ...written, symbol: tickers.get(written.symbol) ?? written.symbol };
    const key = listing.symbol.toUpperCase();
    const namesakes = bySymbol.get(key) ?? [];
    bySymbol.set(key, namesakes);
    const own = namesakes.find(([other]) => isSameSecurity(other, listing));
    if (own) own.push(listing);
    else namesakes.push([listing]);
    checkLimit(`${source.name}, under one symbol,`, namesakes.length, MOST_NAMESAKES, "securities");
  }
  return [...bySymbol.values()];
}

/** One position for each security, however many rows hold it. */
export function mergeListings(source: Source, listings: Listing[]): Position[] {
  const symbols = groupListings(source, listings);
  const repeated = symbols.flat().flatMap((rows) => (rows.length > 1 ? rows[0].symbol : []));
  if (repeated.length > 0)
    source.note(`added up the several rows of ${listed([...new Set(repeated)].map(quoted))}.`);
  return symbols
    .flatMap((namesakes) =>
      tellApart(
        source,
        namesakes.map((rows) => rows.reduce(add)),
      ),
    )
    .map(({ exchange, unit, account, ...position }) => position);
}
