import { listed } from "@/lib/format/lists";
import {
  currencyNamed,
  currencyOfAmount,
  currencyOfHeader,
  distinctCurrencies,
  inMajorUnits,
  mayBeSame,
  type Currency,
} from "../files/currencies";
import { filled, range, rowAt, type Cell, type Sheet } from "../files/sheet";
import type { Source } from "../files/source";
import { isCurrencyHeader } from "../files/vocabulary";
import { quoted } from "@/lib/market/wording";
import type { Series } from "./series";
import type { Table } from "./tables";

const MOST_TITLE_ROWS = 30;

/** From a line above the table, such as "Currency: USD" or "Currency in USD". */
function currencyOfTitles({ sheet, rows }: Table): Currency | undefined {
  for (const row of range(Math.max(0, rows[0] - MOST_TITLE_ROWS), rows[0]).reverse()) {
    const cells = filled(rowAt(sheet, row));
    const line = cells.length <= 2 ? cells.join(" ").slice(0, 100) : "";
    const [, label = "", name = ""] = /^(.+?)(?: ?:| in)? ([^\s:]+)$/.exec(line) ?? [];
    if (isCurrencyHeader(label)) return currencyNamed(name);
  }
  return undefined;
}

/** The currency that a table's headers or titles give each series. */
export function statedCurrencies(table: Table): (series: Series) => Currency | undefined {
  const { sheet, headerRows, dateColumns } = table;
  const general = currencyOfTitles(table) ?? currencyOfHeader(table.title ?? "");
  const currencyRow = headerRows.findIndex((row) => {
    const cells = filled(rowAt(sheet, row).filter((_, column) => !dateColumns.includes(column)));
    return cells.length > 0 && cells.every(currencyNamed);
  });
  return ({ name, column: { headers } }) =>
    (headers[currencyRow] === name ? undefined : currencyNamed(headers[currencyRow] ?? "")) ??
    [...headers, name].map(currencyOfHeader).find(Boolean) ??
    general;
}

interface SeriesCells {
  sheet: Sheet;
  /** One for each value. */
  rows: number[];
  /** Whether any value is written with more than its number. */
  hasUnits: boolean;
  currencyColumn?: number;
  stated?: Currency;
}

/** A series' own cells outrank its header. Prices that pass from pence to pounds are put in pounds. */
export function withCurrency(source: Source, series: Series, cells: SeriesCells): Series {
  const { sheet, rows, hasUnits, currencyColumn, stated } = cells;
  const { index } = series.column;
  if (!hasUnits && currencyColumn === undefined) {
    const shown = currencyOfAmount(sheet.formatAt?.(rows[0], index)?.unit ?? "");
    return { ...series, currency: stated ?? shown };
  }
  const known = new Map<Cell, Currency | undefined>();
  const lookUp = (text: string): Currency | undefined => {
    if (!known.has(text)) known.set(text, currencyOfAmount(text));
    return known.get(text);
  };
  const units = rows.map((row) => {
    const own = hasUnits
      ? lookUp(String(sheet.cell(row, index)).replace(/[\d.,]+/g, " "))
      : undefined;
    return own?.code ? own : (lookUp(String(sheet.cell(row, currencyColumn ?? -1))) ?? own);
  });
  const distinct = distinctCurrencies(new Set(units));
  const name = quoted(series.name);
  if (distinct.length > 1) {
    const marks = listed(distinct.map(({ mark }) => mark));
    source.warn(`${name} is written in ${marks}, and nothing was converted.`);
    return series;
  }
  // A lone p may mark a provisional figure, and says nothing of the currency.
  const isWhole = units.every(Boolean);
  const own = isWhole || !distinct.at(0)?.isMinor ? distinct.at(0) : undefined;
  const currency = own?.code ? own : (stated ?? own);
  if (!isWhole || new Set(units.map((unit) => unit?.isMinor)).size < 2)
    return { ...series, currency };
  source.warn(`some prices of ${name} are in pence or other hundredths, and were divided by 100.`);
  const values = series.values.map((value, i) => inMajorUnits(value, units[i]));
  return { ...series, values, currency };
}

/** A warning, where the assets are in more than one currency. */
export function describeCurrencies(assets: { name: string; currency?: Currency }[]): string[] {
  const distinct = distinctCurrencies(assets.map(({ currency }) => currency));
  if (distinct.length < 2) return [];
  const labels = distinct.map(({ code, mark }) => code ?? mark);
  const groups = distinct.map((one, i) => {
    const own = assets.filter(({ currency }) => currency && mayBeSame(currency, one));
    return `${labels[i]}: ${listed(own.map(({ name }) => quoted(name)))}`;
  });
  return [
    `The assets are in different currencies, ${listed(labels)}, and nothing was converted (${groups.join("; ")}). ` +
      "Their returns leave out exchange-rate moves, so the client's risk is not what they show.",
  ];
}
