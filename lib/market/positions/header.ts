import { currencyIn, hasPercentSign } from "../files/numbers";
import type { Cell } from "../files/sheet";
import { headerWords, phrases } from "../files/words";

/** Each list runs from the best header to the worst. */
const HEADERS = {
  value: phrases(`market value, mkt val, mkt value, market val, current value, cur val,
    current market value, position value, total value, ending value, ending market value, mark value,
    net liq, marktwert, kurswert, aktueller wert, valeur de marché, valorisation, valor de mercado,
    valoración, valore di mercato, controvalore, marktwaarde, marknadsvärde, markedsværdi, markedsverdi,
    value, valuation, balance, wert, valeur, valore, waarde, wartość, värde, værdi, verdi, valor, amount,
    montant, importe`),
  symbol:
    phrases(`symbol, ticker, ticker symbol, symbol cusip, symbol isin, security id, epic, symbole,
    símbolo, simbolo, symbool, symbool isin, kortnamn, code, isin, code isin, isin code, cusip, wkn,
    sedol`),
  description:
    phrases(`description, security description, investment name, security name, fund name,
    name, security, investment, holding, instrument, product, fund, stock, asset, bezeichnung,
    wertpapier, wertpapiername, produkt, libellé, nom, produit, descripción, nombre, producto,
    descrizione, titolo, prodotto, naam, namn, navn, nazwa, valor`),
  quantity: phrases(`quantity, qty, shares, units, units held, position, anzahl, stück, stück nom,
    stück nominale, bestand, quantité, qté, cantidad, títulos, quantità, aantal, antal, volym, ilość`),
  price: phrases("current price, last price, market price, share price, last, price"),
  currency:
    phrases(`market value currency, value currency, currency, ccy, currency primary, währung,
    devise, divisa, moneda, valuta, waluta`),
};

const TRANSACTION_HEADERS = phrases(`trade date, settlement date, transaction date, run date,
  activity date, date time, transaction type, transaction, buy sell, buchungstag, transaktion`);

/** The column of each thing that a table of positions states: a value, or a quantity and a price. */
export type PositionColumns = Partial<Record<keyof typeof HEADERS, number>>;

function wordsOf(cell: Cell): string {
  const spaced = String(cell).replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, " ");
  // A value in the security's own currency cannot be added to the others, and a share is no value.
  if (/\blocal\b/i.test(spaced) || hasPercentSign(cell)) return "";
  return headerWords(spaced).replace(/ (as (of|at) .*|(in )?base)$/, "");
}

/** What the table under this row holds, if the row is a header at all. */
export function readPositionsHeader(row: Cell[]): PositionColumns | "transactions" | undefined {
  const words = row.map(wordsOf);
  // Of "Value" and "Value in EUR", the second is the one that has been converted.
  const isConverted = (index: number): boolean =>
    currencyIn(row[index]) !== undefined || /\bbase\b/i.test(String(row[index]));
  const order = [...row.keys()].sort((i, j) => Number(isConverted(j)) - Number(isConverted(i)));
  const taken = new Set<number | undefined>();
  const [value, symbol, description, quantity, price, currency] = Object.values(HEADERS).map(
    (known) => {
      const column = [...known]
        .flatMap((header) => order.filter((index) => words[index] === header))
        .find((index) => !taken.has(index));
      taken.add(column);
      return column;
    },
  );
  if (symbol === undefined && description === undefined) return undefined;
  const isDated = words.includes("date") && (words.includes("action") || words.includes("amount"));
  // A list of lots has the dates of their trades too, but beside today's price.
  const isCurrent = words.includes("current price") || words.includes("market value");
  if (isDated || (!isCurrent && words.some((word) => TRANSACTION_HEADERS.has(word))))
    return "transactions";

  const names = { symbol, description, currency };
  // Beside a price and no other quantity, "Amount" counts shares.
  if (
    value !== undefined &&
    words[value] === "amount" &&
    quantity === undefined &&
    price !== undefined
  )
    return { ...names, quantity: value, price };
  if (value !== undefined)
    return { ...names, quantity, value, currency: isConverted(value) ? undefined : currency };
  return quantity === undefined || price === undefined ? undefined : { ...names, quantity, price };
}
