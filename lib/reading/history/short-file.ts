import type { Source } from "../files/source";
import type { Frequency } from "@/lib/market/history";
import type { Choice } from "../overrides";
import { PERIODS_A_YEAR } from "./frequency";
import type { Series } from "./series";
import { saysPercent } from "./series-statistics";

/** With fewer dates, how a series moves does not tell what it is. */
const FEWEST_TO_JUDGE = 8;
/** Fewer small figures could all be quiet months, in percent. */
const FEWEST_DECIMALS = 3;
/** Yearly swings as written, with a wide margin for so small a sample. */
const SURELY_DECIMAL = 0.5;
const SURELY_PERCENT = 2;
const LOWEST_SURE_PRICE = 25;

function kindOf(source: Source, all: Series[], values: number[]): Choice<"kind"> {
  const { field } = all[0].column;
  if (field === "adjusted" || field === "close" || field === "price") return "prices";
  const isReturns =
    field === "return" || values.some((value) => value < 0) || all.some(saysPercent);
  if (isReturns || values.every((value) => value < 0.3)) return "returns";
  if (values.filter((value) => value > LOWEST_SURE_PRICE).length > values.length / 2)
    return "prices";
  throw source.question("kind", "There are too few dates to tell. What does the file hold?", [
    ["prices", "Prices or index levels"],
    ["returns", "The return of each period"],
    ["exchange-rates", "Exchange rates, to convert other files"],
  ]);
}

function unitOf(source: Source, values: number[], frequency: Frequency): Choice<"unit"> {
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  const upperQuartile = sizes[Math.floor(0.75 * sizes.length)];
  const swing = upperQuartile * Math.sqrt(PERIODS_A_YEAR[frequency]);
  const mayBeFactors = values.every((value) => Math.abs(value - 1) < 0.4);
  if (swing > SURELY_PERCENT && !mayBeFactors) return "percent";
  if (swing < SURELY_DECIMAL && values.length >= FEWEST_DECIMALS) return "decimal";
  const example = values.find(Boolean) ?? 0;
  const asPercent = (value: number): string => `${Number((value * 100).toPrecision(10))}%`;
  throw source.question("unit", `There are too few returns to tell. What does ${example} mean?`, [
    ["decimal", asPercent(example)],
    ["percent", `${example}%`],
    ...(mayBeFactors ? [["factor", asPercent(example - 1)] as ["factor", string]] : []),
  ]);
}

/** A few dates that continue a history are judged across their assets, and asked about sooner. */
export function settleShortFile(source: Source, all: Series[]): Source {
  const { continues, overrides } = source;
  if (!continues || all.some(({ values }) => values.length >= FEWEST_TO_JUDGE)) return source;
  const values = all.flatMap((series) => series.values);
  const kind = overrides.kind ?? (overrides.unit ? "returns" : kindOf(source, all, values));
  if (kind === "prices" && all.every((series) => series.values.length === 1)) {
    throw source.error(
      "one price gives no return. Include the close on which the market ends, too.",
      all[0].place(0),
    );
  }
  const needsUnit = kind === "returns" && !overrides.unit && !all.some(saysPercent);
  const unit = needsUnit ? unitOf(source, values, continues) : overrides.unit;
  return source.assuming({ kind, unit });
}
