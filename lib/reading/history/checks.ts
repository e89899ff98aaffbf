import { listed } from "@/lib/format/lists";
import { toIso } from "@/lib/market/calendar";
import type { Source } from "../files/source";
import { quoted } from "@/lib/market/wording";
import type { Kind } from "./kind";
import { selectValues, type Series } from "./series";

/** With fewer real prices than this, a zero is as likely to say that they are no prices at all. */
const FEWEST_PRICES = 5;
/** A long weekend. */
const MOST_ZEROS_IN_A_ROW = 4;

/**
 * Vendors write 0 for a day without a price, and before a fund's launch. A price that ends at zero
 * may be a bankruptcy, so that is left to be refused.
 */
export function withoutZeroPrices(source: Source, series: Series): Series {
  const { name, days, values } = series;
  if (!values.includes(0) || values.at(-1) === 0) return series;
  const priced = [...values.keys()].filter((i) => values[i] !== 0);
  const longest = priced.reduce((most, at, i) => Math.max(most, at - (priced[i - 1] ?? at) - 1), 0);
  if (priced.length < FEWEST_PRICES || longest > MOST_ZEROS_IN_A_ROW) return series;
  const dates = days.filter((_, i) => values[i] === 0).map(toIso);
  source.drop(
    `${series.place(values.indexOf(0))}${dates.length > 1 ? ` and ${dates.length - 1} more` : ""}`,
    "a price of zero",
  );
  source.warn(
    `${quoted(name)} has a price of zero on ${listed(dates)}, which was read as no price.`,
  );
  return selectValues(series, priced);
}

export function checkPrices(source: Source, all: Series[]): void {
  for (const { values, place } of all) {
    const bad = values.findIndex((value) => value <= 0);
    if (bad < 0) continue;
    throw source.error(
      `a price cannot be ${values[bad] < 0 ? `negative (${values[bad]})` : "zero"}.`,
      place(bad),
    );
  }
}

/** Points out what reads well but may not be what the advisor thinks it is. */
export function warnOfOddities(source: Source, all: Series[], kind: Kind): void {
  if (source.overrides.kind === "exchange-rates") return;
  const warn = (test: (series: Series) => boolean, message: (names: string) => string): void => {
    const names = all.filter(test).map(({ name }) => quoted(name));
    if (names.length > 0) source.warn(message(listed(names)));
  };
  warn(
    ({ column }) => column.field === "close" || column.field === "price",
    (names) =>
      `the prices of ${names} are not marked as adjusted. Any dividends paid out are missing from the returns.`,
  );
  warn(
    ({ values }) => kind === "prices" && values.every((value) => value === values[0]),
    (names) => `the price of ${names} never changes, so it counts as earning nothing, at no risk.`,
  );
  warn(
    ({ name }) => kind === "returns" && /- ?rf$|\bexcess\b|^(smb|hml|rmw|cma|mom|umd)$/i.test(name),
    (names) =>
      `the returns of ${names} look like differences between two portfolios, which a client cannot simply buy.`,
  );
}
