import type { Cell } from "./files/sheet";
import { headerWords, phrases } from "./files/words";

/** Each list runs from the best header to the worst. */
const HEADERS = {
  value:
    phrases(`market value, mkt val, mkt value, current value, current market value, position value,
    total value, ending value, ending market value, marktwert, kurswert, valeur de marché, valorisation,
    valor de mercado, controvalore, marktwaarde, value, valuation, balance, wert, valeur, valor, valore,
    waarde, wartość, amount`),
  symbol:
    phrases(`symbol, ticker, ticker symbol, symbol cusip, symbol isin, security id, epic, symbole,
    símbolo, code, isin, cusip, wkn, sedol`),
  description:
    phrases(`description, security description, investment name, security name, fund name,
    name, security, investment, holding, instrument, product, fund, stock, asset, bezeichnung,
    wertpapier, produkt, libellé, nom, descripción, nombre, descrizione, titolo, nazwa`),
  quantity:
    phrases(`quantity, qty, shares, units, units held, position, anzahl, stück, bestand, quantité,
    cantidad, quantità, aantal, ilość`),
  currency: phrases("currency, ccy, währung, devise, divisa, moneda, valuta, waluta"),
};

const TRANSACTION_HEADERS = phrases(`trade date, settlement date, transaction date, run date,
  activity date, transaction type, transaction, buy sell, buchungstag, transaktion`);

/** The column of each thing that a table of positions may state. */
export type PositionColumns = { value: number } & Partial<Record<keyof typeof HEADERS, number>>;

/** What the table under this row holds, if the row is a header at all. */
export function readPositionsHeader(row: Cell[]): PositionColumns | "transactions" | undefined {
  const words = row.map(headerWords);
  const [value, symbol, description, quantity, currency] = Object.values(HEADERS).map((known) =>
    [...known].map((header) => words.indexOf(header)).find((column) => column >= 0),
  );
  const isDated = words.includes("date") && (words.includes("action") || words.includes("amount"));
  if (symbol === undefined && description === undefined) return undefined;
  if (isDated || words.some((word) => TRANSACTION_HEADERS.has(word))) return "transactions";
  return value === undefined ? undefined : { value, symbol, description, quantity, currency };
}
