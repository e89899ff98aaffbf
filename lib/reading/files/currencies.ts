import type { Cell } from "./sheet";
import { fold, isCurrency } from "./words";

/** The unit of an amount of money. */
export interface Currency {
  /** As written, such as "£" or "GBX". */
  mark: string;
  /** ISO 4217. Absent where several currencies share the mark, as with "$" and "kr". */
  code?: string;
  /** Whether amounts are in hundredths, as pence are. */
  isMinor?: boolean;
}

const SIGNS = new Map(
  Object.entries({
    "£": "GBP",
    "€": "EUR",
    "₹": "INR",
    "₩": "KRW",
    "₪": "ILS",
    "₺": "TRY",
    "₽": "RUB",
    円: "JPY",
    zł: "PLN",
    Kč: "CZK",
    US$: "USD",
    C$: "CAD",
    CA$: "CAD",
    A$: "AUD",
    AU$: "AUD",
    NZ$: "NZD",
    HK$: "HKD",
    S$: "SGD",
    R$: "BRL",
  }),
);
const SHARED_SIGNS = new Map([
  ["$", /D$|^(MXN|CLP|ARS|COP)$/],
  ["¥", /^(JPY|CNY)$/],
  ["kr", /^(SEK|NOK|DKK|ISK)$/],
]);
const NAMES = new Map(
  Object.entries({
    euro: "EUR",
    euros: "EUR",
    pounds: "GBP",
    sterling: "GBP",
    "pound sterling": "GBP",
    "us dollar": "USD",
    "us dollars": "USD",
    franken: "CHF",
    yen: "JPY",
  }),
);
const MINOR_UNITS: [RegExp, string | undefined][] = [
  [/^(GBp|GB[Xx]|gbx|p|[Pp]ence|PENCE)$/, "GBP"],
  [/^ZA[cC]$/, "ZAR"],
  [/^(ILA|[Aa]gorot)$/, "ILS"],
  [/^US[cX]$/, "USD"],
  [/^(¢|[Cc]ents?)$/, undefined],
];
/** ALL, AMD, BND and many more codes are tickers too, so only these count within a header. */
const MAJOR_CODES =
  /(?<![A-Za-z])(USD|EUR|GB[PpXx]|JPY|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|HKD|SGD|CNY|KRW|INR|ZA[RcC]|BRL|MXN|IL[SA]|TRY|RUB|RON|ISK|THB|TWD|IDR|MYR|AED|SAR)(?![A-Za-z])/g;
const SIGN = /(?:\b[A-Z]{1,2})?\p{Sc}/u;

/** The currency that a whole text names, as in a column of currencies. */
export function currencyNamed(text: Cell): Currency | undefined {
  const mark = String(text).trim();
  const minor = MINOR_UNITS.find(([form]) => form.test(mark));
  if (minor) return { mark, code: minor[1], isMinor: true };
  if (/^(\p{Sc}|kr)$/u.test(mark)) return { mark, code: SIGNS.get(mark) };
  const code = isCurrency(mark) ? mark.toUpperCase() : (SIGNS.get(mark) ?? NAMES.get(fold(mark)));
  return code === undefined ? undefined : { mark, code };
}

/** Of an amount such as "£4.50", "450p" or "EUR 4,50". */
export function currencyOfAmount(cell: Cell): Currency | undefined {
  if (typeof cell === "number") return undefined;
  const marks = cell.match(/[\p{L}\p{Sc}]+/gu) ?? [];
  const found = marks.flatMap((mark) => currencyNamed(mark) ?? []);
  return found.find(({ code }) => code) ?? found.at(0);
}

/** Of a header such as "Oak (USD)", "Verdi NOK", "Value £" or "Kurswert in Euro". */
export function currencyOfHeader(cell: Cell): Currency | undefined {
  const text = String(cell).slice(0, 300);
  const codes: string[] = text.match(MAJOR_CODES) ?? [];
  // A pair is an exchange rate, and a code alone may be a ticker.
  if (/\b[A-Z]{3}\W?[A-Z]{3}\b/.test(text) && new Set(codes).size > 1) return undefined;
  const isDoubtful = (word: string): boolean =>
    isCurrency(word) && !word.toUpperCase().match(MAJOR_CODES);
  return [
    ...Array.from(text.matchAll(/[([](?:in )?([^()[\]]+)[)\]]/gi), ([, inner]) => inner),
    /\s(?:in|en|em|i|w) (\S+)$/i.exec(text)?.[1],
    /[\s_]([Pp]ence|p|[Cc]ents|kr)$/.exec(text)?.[1],
    /_([a-z]{3})$/.exec(text)?.[1],
    codes.includes(text) ? undefined : codes.at(-1),
    SIGN.exec(text)?.[0],
  ]
    .flatMap((word = "") => (isDoubtful(word) ? [] : (currencyNamed(word) ?? [])))
    .at(0);
}

/** "$" may be USD, so they do not differ. Nor do pence and pounds. */
export function mayBeSame(one: Currency, other: Currency): boolean {
  if (one.code && other.code) return one.code === other.code;
  const [vague, rest] = one.code ? [other, one] : [one, other];
  if (vague.isMinor || rest.mark === vague.mark) return true;
  return SHARED_SIGNS.get(vague.mark)?.test(rest.code ?? "") ?? false;
}

export function distinctCurrencies(all: Iterable<Currency | undefined>): Currency[] {
  const distinct: Currency[] = [];
  for (const currency of all) {
    if (currency === undefined) continue;
    const at = distinct.findIndex((other) => mayBeSame(currency, other));
    if (at < 0) distinct.push(currency);
    else if (distinct[at].code === undefined) distinct[at] = currency;
  }
  return distinct;
}

export function inMajorUnits(amount: number, currency?: Currency): number {
  return currency?.isMinor ? amount / 100 : amount;
}
