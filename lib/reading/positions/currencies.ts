import { listed } from "@/lib/format/lists";
import {
  currencyOfHeader,
  distinctCurrencies,
  inMajorUnits,
  mayBeSame,
  type Currency,
} from "../files/currencies";
import { parseNumber, type DecimalMark } from "../files/numbers";
import type { Source } from "../files/source";
import { quoted } from "@/lib/market/wording";
import {
  isNear,
  listingUnit,
  numberOf,
  quantityOf,
  quantityTimesPrice,
  statedUnit,
  unitOf,
  type ValuedLine,
} from "./amounts";
import { isConverted, wordsOf } from "./header";
import { labelOf } from "./lines";

/** Bonds are priced for 100 of face value, and options for a hundredth of a contract. */
const isUnconverted = (rate: number): boolean => [1, 0.01, 100].some((one) => isNear(rate, one));

/** From a figure that is given twice, as "Cost (SEK)" and "Cost": is the value nearer the first? */
function matchesConvertedTwin(line: ValuedLine, mark: DecimalMark): boolean {
  const { cells: headers } = line.header;
  const converted = headers.findIndex(
    (header) =>
      currencyOfHeader(header) &&
      headers.some((twin) => !isConverted(twin) && wordsOf(twin) === wordsOf(header)),
  );
  if (converted < 0) return false;
  const own = headers.findIndex(
    (twin) => !isConverted(twin) && wordsOf(twin) === wordsOf(headers[converted]),
  );
  const size =
    line.value /
    (own === line.header.columns.cost || converted === line.header.columns.cost
      ? 1
      : quantityOf(line, mark));
  const [near, far] = [converted, own].map((column) =>
    Math.abs(Math.log(size / parseNumber(line.cells[column] ?? "", mark))),
  );
  return far - near > Math.log(3);
}

/** Whether the value is not in the currency that the security is listed in. */
function hasConvertedValue(line: ValuedLine, mark: DecimalMark): boolean {
  const { cells, columns } = line.header;
  if (columns.value === undefined || !listingUnit(line) || statedUnit(line, "value")) return false;
  if (/value/i.test(String(cells[columns.currency ?? -1]))) return false;
  if (isConverted(cells[columns.value] ?? "")) return true;
  const rate = line.value / quantityTimesPrice(line, mark);
  return rate > 0 ? !isUnconverted(rate) : matchesConvertedTwin(line, mark);
}

/**
 * A column of currencies is often that of the listing, beside values in the account's own. That is
 * believed only where every line of every currency but one shows it.
 */
function inAccountCurrency(lines: ValuedLine[], mark: DecimalMark): ValuedLine[] {
  const converted = new Set(lines.filter((line) => hasConvertedValue(line, mark)));
  const [account, ...others] = distinctCurrencies(
    lines.filter((line) => !converted.has(line)).map(({ currency }) => currency),
  ) as (Currency | undefined)[];
  if (others.length > 0) return lines;
  return lines.map((line) => (converted.has(line) ? { ...line, currency: account } : line));
}

/** Gives each line the currency of its value, and says what is not in one currency's major units. */
export function settleCurrencies(
  source: Source,
  written: ValuedLine[],
  mark: DecimalMark,
): { lines: ValuedLine[]; isMixed: boolean } {
  const lines = inAccountCurrency(written, mark);
  const names = (some: ValuedLine[]): string => listed(some.map(labelOf).map(quoted));
  const minor = lines.filter(({ wasMinor }) => wasMinor);
  if (minor.length > 0) {
    const unit = minor.every(({ currency }) => currency?.code === "GBP") ? "pence" : "hundredths";
    source.note(`the figures of ${names(minor)} are in ${unit}, and were divided by 100.`);
  }
  const currencies = distinctCurrencies(lines.map(({ currency }) => currency));
  if (currencies.length > 1) {
    const groups = currencies.map((one) => {
      const own = lines.filter(({ currency }) => currency && mayBeSame(currency, one));
      return `${one.mark}: ${names(own)}`;
    });
    source.warn(
      `the positions are in ${listed(currencies.map((one) => one.mark))}, and nothing was converted (${groups.join("; ")}). Put the values in one currency.`,
    );
  }
  return { lines, isMixed: currencies.length > 1 };
}

/** What was paid for the whole line. Absent unless it is in the currency of the value. */
export function costOf(line: ValuedLine, mark: DecimalMark): number | undefined {
  const name = Number.isNaN(numberOf(line, "cost", mark)) ? "unitCost" : "cost";
  const [unit, stated] = [unitOf(line, name), statedUnit(line, name)];
  if (unit && (line.currency ? !mayBeSame(unit, line.currency) : !stated)) return undefined;
  const written = numberOf(line, name, mark);
  let cost = stated?.isMinor || (!stated && line.wasMinor) ? written / 100 : written;
  if (name === "unitCost") {
    // A cost a share is written like the price, so it is no use where the price misses the value.
    if (!stated && Math.abs(line.value / quantityTimesPrice(line, mark) - 1) > 0.02)
      return undefined;
    cost = quantityOf(line, mark) * inMajorUnits(written, stated ?? unitOf(line, "price"));
  }
  // Brokers write 0 for a cost that they do not know.
  return cost ? Math.round((line.value < 0 ? -Math.abs(cost) : cost) * 100) / 100 : undefined;
}
