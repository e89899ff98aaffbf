import type { Cell } from "./sheet";
import { fold, headerWords, phrases } from "./words";

/** What a column holds. Those that can stand for an asset come first, from the best to the worst. */
const FIELD_WORDS = {
  adjusted: phrases(`adj close, adjclose, adjusted close, adjusted, adj, adj price, adjusted price,
    close adj, closeadj, adj close price, adjusted closing price, adjusted nav, adj nav,
    total returns index, value with dividends, reinvested nav, nav reinvested, price adjusted,
    复权净值, 复权单位净值, 分配金再投資基準価額, 基準価額 分配金再投資, 基準価額 分配金再投資 円, 수정종가,
    total return index, tot return index gross dvds, tr index, cierre ajustado, cierre ajus,
    clôture ajustée, cours ajusté, cours de clôture ajusté, adj schluss, bereinigter schlusskurs,
    ber schlusskurs, schlusskurs bereinigt, chiusura aggiustata, chiusura adj, chiusura rettificata,
    fechamento ajustado, fecho ajustado, aangepaste slotkoers, 調整後終値`),
  observation: phrases("obs value, observation value"),
  totalReturn: phrases(`total return, total returns, monthly total return, nav total return,
    net total return, net return, gross total return, gross return,
    monthly total nav return, nav return, gesamtrendite, rendement total`),
  close: phrases(`close, close last, closing, closing price, close price, closing value,
    price close, official close, closing level, settlement price, schlusspreis, anteilwert, anteilspreis,
    inventarwert, nettoinventarwert, clot, vl quota, valor da cota, prezzo di chiusura, 单位净值, 收盤價,
    last,
    last price, last close, px last, settle, nav, nav per share, net asset value, schluss, schlusskurs,
    zuletzt, letzter, rücknahmepreis, clôture, cours de clôture, dernier, valeur liquidative, vl,
    cierre, último, precio de cierre, valor liquidativo, chiusura, ultimo prezzo, valore quota,
    fechamento, fecho, slot, slotkoers, laatste, zamknięcie, ostatnio, kurs zamknięcia, senaste,
    stängningskurs, slutkurs, sidste, lukkekurs, siste, viimeisin, päätöskurssi, závěr, poslední, záró,
    son, şimdi, kapanış, закрытие, τελευταία, κλείσιμο, 終値, 收盘, 收盘价, 收市, 종가`),
  price: phrases(`price, prices, share price, unit price, market price, level, index level,
    index value, price index, kurs, preis, cours, prix, precio, prezzo, preço, cotação, koers, prijs, cena, pris,
    hinta, arvo, árfolyam, indexvalue, indexstand, fiyat, цена, τιμή, 基準価額`),
  return: phrases(`return, returns, ret, return %, daily return, weekly return, monthly return,
    annual return, log return, price return, performance, rentabilidad, retorno, rentabilidade, stopa zwrotu`),
  value: phrases("value, prc, balance, wert, valeur, valor, valore, waarde, wartość"),
  change:
    phrases(`change %, % change, chg %, % chg, pct change, percent change, changepercent, var %,
    % var, variation %, variación %, variazione %, veränderung %, zmiana %, fark %, изм %, diff %, pct chg, 日增长率, 涨跌幅, %`),
  otherPrice:
    phrases(`open, high, low, open price, high price, low price, adj open, adj high, adj low,
    px open, px high, px low, opening price, eröffnungspreis, value without dividends, 累计净值,
    bid, ask, offer, bid price, offer price, vwap, prev close, previous close, eröffnung, eröffnungskurs, erster, hoch, tief, tageshoch,
    tagestief, ausgabepreis, ouverture, ouv, haut, bas, plus haut, plus bas, apertura, máximo, mínimo,
    massimo, abertura, máxima, mínima, opening, hoog, laag, otwarcie, najwyższy, najniższy, max, min,
    öppen, högsta, lägsta, açılış, yüksek, düşük, откр, макс, мин, 始値, 高値, 安値, 开盘, 高, 低,
    시가, 고가, 저가`),
  unrelated: phrases(`volume, vol, adj volume, volumen, volumi, wolumen, volym, umsatz, stücke, hac,
    объём, 出来高, 交易量, 成交量, 거래량, turnover, trades, open interest, openint, dividend, dividends,
    dividend amount, ex dividend, ex dividends, divcash, capital gains, stock splits, split ratio,
    split coefficient, splitfactor, shares outstanding, total net assets, market cap, change, chg,
    daily nav change, nav change, year, month, day, quarter, week, weekday, time, per,
    ytd, mtd, aum, fund size, actif net, encours, patrimonio, nettó eszközérték, distribution, distributions,
    ausschüttung, dividende, dividendo, 純資産総額, 分配金`),
};

/** No asset's name starts or ends like these. */
const UNRELATED =
  /(volumen?|umsatz\d?|turnover|net assets|outstanding|under management)$|^(nr|no of|number of|nombre de|anzahl) /;

export type Field = keyof typeof FIELD_WORDS;

const KNOWN_FIELDS = new Map(
  (Object.keys(FIELD_WORDS) as Field[])
    .flatMap((field) => [...FIELD_WORDS[field]].map((words) => ({ words, field })))
    .map(({ words, field }, rank) => [words, { field, rank }] as const)
    .reverse(),
);

/** A header may be numbered, as "5. adjusted close", or be pasted with its tooltip's sentence. */
function bareWords(header: Cell): string {
  const explained = /^(\p{L}[\p{L} ]{1,20}?) \p{Lu}\p{Ll}+(?: [\p{Ll}/]+){4,}\.$/u.exec(
    String(header),
  );
  return headerWords(explained?.[1] ?? String(header).replace(/^\d[a-z]?\. ?(?=\p{L})/u, ""));
}

const ADJUSTED_WORD =
  /\b(adj|adjusted|ajust\w+|bereinigt\w*|berichtigt\w*|rettificat\w|aggiustat\w|aangepaste?|gecorrigeerde?|justerad|justert|skorygowan\w)\b/;

/** A closing price with a word for "adjusted", on either side or in brackets. */
function isAdjusted(header: Cell): boolean {
  const words = fold(header);
  if (!ADJUSTED_WORD.test(words)) return false;
  const field = KNOWN_FIELDS.get(headerWords(words.replace(ADJUSTED_WORD, "")))?.field;
  return field === "close" || field === "price";
}

function lookUp(header: Cell): { field: Field; rank: number } | undefined {
  return (
    KNOWN_FIELDS.get(fold(header)) ??
    KNOWN_FIELDS.get(isAdjusted(header) ? "adjusted" : bareWords(header))
  );
}

export function fieldOf(header: Cell): Field | undefined {
  return lookUp(header)?.field ?? (UNRELATED.test(bareWords(header)) ? "unrelated" : undefined);
}

/** The lower, the better the header stands for an asset: "Close" comes before "Last". */
export function rankOf(header: Cell): number {
  return lookUp(header)?.rank ?? Number.MAX_SAFE_INTEGER;
}

export function canStandForAsset(field: Field | undefined): boolean {
  return field !== undefined && field !== "otherPrice" && field !== "unrelated";
}

function matcher(list: string): (cell: Cell) => boolean {
  const known = phrases(list);
  return (cell) => known.has(headerWords(cell));
}

export const isYearHeader = matcher("year, yr, jahr, année, año, anno, ano, jaar, rok, år, год");
export const isMonthHeader = matcher("month, monat, mois, mes, mese, maand, miesiąc, månad, месяц");
export const isDayHeader = matcher("day, tag, jour, día, giorno, dag, dzień, день");
export const isQuarterHeader = matcher("quarter, qtr, quartal, trimestre, kwartaal, kwartał");

const isOtherDateHeader =
  matcher(`dates, datetime, timestamp, time, period, time period, week, as of,
  month end, dt, caldt, yyyymm, yyyymmdd, datum, stichtag, fecha, data, dato, période, periodo, päivä, päivämäärä, tarih, дата,
  ημερομηνία, 日付, 日付け, 日期, 날짜`);

export function isDateHeader(cell: Cell): boolean {
  const tests = [isOtherDateHeader, isYearHeader, isMonthHeader, isDayHeader, isQuarterHeader];
  return (
    /\b(data|trade|price|nav|value|asof)?date\b/.test(fold(cell)) ||
    tests.some((test) => test(cell))
  );
}

const isNameHeader = matcher(`symbol, symbols, ticker, tickers, tic, name, asset, fund, security,
  instrument, stock, variable, title, titre, titel, fund name, scheme name, index name, indexname,
  security name, company name, country name, symbole, símbolo, nom, nombre, nome, nazwa, walor`);

export const isCodeHeader =
  matcher(`code, id, series, series id, scheme code, fund code, permno, gvkey,
  isin, wkn, cusip, sedol, key`);

export const isCurrencyHeader = matcher(`currency, currency code, ccy, cur, crncy, price currency,
  nav currency, fund currency, base currency, währung, devise, divisa, moneda, moeda, valuta, waluta`);

export function isSymbolHeader(cell: Cell): boolean {
  return isNameHeader(cell) || isCodeHeader(cell);
}

export function isTotalLabel(cell: Cell): boolean {
  return /^((grand|sub|account|portfolio) ?)?(totals?|totale|totaal|sum|summe|suma|gesamt|razem|average|mean)( (account|portfolio|value|holdings|positions))*$/.test(
    fold(cell),
  );
}

export function isKnownHeader(cell: Cell): boolean {
  return fieldOf(cell) !== undefined || isDateHeader(cell);
}
