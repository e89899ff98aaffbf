import type { House } from "../houses";
import type { Shares } from "../shares";

/**
 * The tickers of a fund's share classes or listings, its name (after the house's, unless it has another brand), and its shares.
 * A target-date fund has its year in place of shares. A ticker that ends in "?" is also something
 * else's, so it counts only with its exchange, or with "UCITS" in its description.
 */
export type Row = [tickers: string, name: string, holds: Shares | number];
export type Rows = Partial<Record<House, Row[]>>;

/** One family of target-date funds, five years apart from `firstYear`. Commas part the years. */
export function series(name: string, firstYear: number, tickers: string): Row[] {
  return tickers.split(", ").map((each, i) => {
    const year = firstYear + 5 * i;
    return [each, `${name} ${year}`, year];
  });
}
