import { listed } from "@/lib/format/lists";
import { quoted } from "@/lib/market/wording";
import type { DecimalMark } from "../files/numbers";
import { placeOf, rowsName } from "../files/sheet";
import type { Source } from "../files/source";
import type { ValuedLine } from "./amounts";
import { costOf } from "./currencies";
import { groupBy } from "./groups";
import type { Listing } from "./identity";
import { cellOf, labelOf } from "./lines";

/** Without its cost, which depends on the currencies of the whole file. */
export function identify(source: Source, line: ValuedLine): Listing {
  const { sheet, row, header, value, currency } = line;
  const text = (name: Parameters<typeof cellOf>[1]): string => String(cellOf(line, name));
  // Stars mark a footnote.
  const symbol = text("symbol").replace(/\*+$/, "") || text("isin") || text("description");
  if (symbol === "") {
    throw source.error(
      "this value has neither a symbol nor a description.",
      placeOf(sheet, row, header.columns.value ?? 0),
    );
  }
  // Under "Type", some brokers give the kind of account.
  const isAccountType =
    /^(cash|margin|short|long)$/i.test(text("securityType")) &&
    /^type$/i.test(String(header.cells[header.columns.securityType ?? -1]));
  return {
    symbol,
    description: text("description") || symbol,
    value,
    currency: currency?.code,
    securityType: (!isAccountType && text("securityType")) || undefined,
    isin: text("isin") || undefined,
    exchange: text("exchange"),
    unit: currency?.code ?? currency?.mark,
    account: line.account,
  };
}

export function toListing(source: Source, line: ValuedLine, mark: DecimalMark): Listing {
  const { symbol, description, value, ...rest } = identify(source, line);
  if (value < 0) {
    source.warn(
      `${quoted(symbol)} in ${rowsName(line.sheet, [line.row])} is negative: a short position, a loan or a pending trade.`,
    );
  }
  return { symbol, description, value, costBasis: costOf(line, mark), ...rest };
}

export function warnOfGuesses(source: Source, held: ValuedLine[]): void {
  const computed = held.filter(({ header }) => header.columns.value === undefined);
  if (computed.length > 0) {
    const unsure = computed.some(
      ({ currency, wasMinor }) => !wasMinor && (currency?.code ?? "GBP") === "GBP",
    )
      ? "bonds, options and prices in pence"
      : "bonds and options";
    source.warn(
      `it states no values, so each is the quantity times the price. Check any ${unsure}.`,
    );
  }
  const scaled = (test: (scale: number) => boolean, how: string): void => {
    const names = new Set(computed.filter(({ scale }) => test(scale)).map(labelOf));
    if (names.size > 0) source.warn(`${listed([...names].map(quoted))} ${how}.`);
  };
  scaled((scale) => scale < 1, "counted as bonds, priced for 100 of face value");
  scaled((scale) => scale > 1, "counted as options, on 100 shares a contract");
  for (const [sheet, own] of groupBy(held, (line) => line.sheet)) {
    const hidden = new Set(sheet.hiddenRows?.());
    const rows = own.map(({ row }) => row).filter((row) => hidden.has(row));
    if (rows.length > 0)
      source.warn(
        `sheet ${quoted(sheet.name ?? "")} hides ${rowsName(sheet, rows)}, which counted all the same.`,
      );
  }
  for (const { cells, columns, isGuess } of new Set(held.map(({ header }) => header))) {
    if (isGuess)
      source.warn(`${quoted(String(cells[columns.value ?? 0]))} was taken for the market value.`);
  }
}
