import { phrases } from "../files/words";

/** Each list runs from the best header to the worst. An earlier kind has the first pick of columns. */
export const HEADERS = {
  value: phrases(`market value, mkt val, mkt value, market val, current value, cur val,
    current market value, present value, position value, total value, ending value,
    ending market value, mark value, net liq, marktwert, kurswert, aktueller wert, depotwert,
    positionswert, gesamtwert, valeur de marché, valeur boursière, valeur actuelle, valorisation,
    évaluation, valor de mercado, valor actual, valor atual, valoración, valore di mercato,
    controvalore, marktwaarde, huidige waarde, marknadsvärde, markedsværdi, markedsverdi,
    markkina arvo, wartość rynkowa, wycena, tržní hodnota, 評価額, 時価評価額, 市值, 평가금액,
    value, valuation, current balance, balance, wert, valeur, valore, waarde, wartość, värde, værdi,
    verdi, arvo, hodnota, valor, amount, montant, importe`),
  symbol: phrases(`symbol, ticker, ticker symbol, symbol cusip, symbol isin, stock symbol,
    trading symbol, tradingsymbol, security id, epic, tidm, symbole, símbolo, simbolo, symbool,
    symbool isin, kortnamn, kürzel, mnémo, tunnus, code, stock code, security code, asx code, código,
    codice, 銘柄コード, 证券代码, 종목코드, isin, code isin, isin code, isin wkn, wkn isin, cusip, wkn,
    sedol`),
  description: phrases(`description, security description, investment name, security name,
    fund name, stock name, scheme name, instrument name, company name, name, security, investment,
    investments, holding, holdings, instrument, product, fund, stock, company, asset, bezeichnung,
    wertpapierbezeichnung, wertpapier, wertpapiername, produkt, libellé, désignation, nom, produit,
    descripción, descrição, nombre, nome, producto, produto, ativo, descrizione, titolo, prodotto,
    strumento, naam, omschrijving, fonds, namn, navn, värdepapper, verdipapir, handel, nimi, nazwa,
    walor, název, 銘柄, 銘柄名, 证券名称, 종목명, valor, valeur`),
  quantity: phrases(`quantity, qty, shares, units, units held, quantity available, position, anzahl,
    stück, stückzahl, stück nom, stück nominale, bestand, menge, nominal, quantité, qté, cantidad,
    títulos, quantidade, quantità, aantal, antal, antall, volym, määrä, ilość, liczba, počet, 数量,
    保有数量, 수량`),
  price: phrases(`current price, last price, market price, share price, closing price, close price,
    previous closing price, unit price, ltp, last, price, close, nav, aktueller kurs, akt kurs, kurs,
    dernier cours, cours, precio, cotización, preço, cotação, prezzo, koers, slotkoers, siste kurs,
    senaste kurs, senast, seneste kurs, kurssi, cena`),
  currency:
    phrases(`market value currency, value currency, currency, ccy, currency primary, währung,
    devise, divisa, moneda, moeda, valuta, valuutta, waluta, měna, price currency, trading currency`),
  cost: phrases(`cost basis total, total cost basis, cost basis, cost basis money, total cost,
    book cost, book value, cost value, adjusted cost base, cost, purchase value, buy value,
    invested value, amount invested, invested, einstandswert, kaufwert, anschaffungswert,
    anschaffungskosten, valeur d achat, valor de compra, coste, valore di carico, aankoopwaarde,
    anskaffningsvärde, inköpsvärde, kostpris, hankinta arvo, wartość zakupu, 取得金額`),
  unitCost: phrases(`average cost basis, cost basis per share, cost per share, cost share,
    average cost, avg cost, unit cost, cost price, average price, avg price, average buy price,
    price paid, purchase price, buy price, einstandskurs, einstandspreis, kaufkurs, pru,
    prix de revient, prix de revient unitaire, precio medio, prezzo medio di carico,
    prezzo di carico, gav, gak`),
  isin: phrases("isin, isin code, code isin, código isin, isin wkn, wkn isin, cusip, sedol, wkn"),
  exchange: phrases(`exchange, listing exchange, listing exch, market, venue, mic, börse,
    börsenplatz, handelsplatz, place, bourse, mercado, mercato, beurs, marknad, marked`),
  securityType: phrases(`security type, asset type, asset class, asset category, instrument type,
    investment type, product type, wertpapierart, gattung, anlageklasse, type, typ, tipo`),
  multiplier: phrases("multiplier, mult"),
  account: phrases(`account number, account no, account num, account nbr, acct number, acct no,
    acct num, acct nbr, account id, acct id, accountid, accountnumber, client account id, account code,
    custodian account, custodian account number, portfolio number, portfolio id, portfolio code,
    depotnummer, kontonummer, kontonr, numéro de compte, número de cuenta, rekeningnummer, account,
    acct, a c, account name number, account name, depot, konto, compte, cuenta, conto, rekening,
    portfolio, portfolio name`),
  asOf: phrases(`as of date, as of, as at, as at date, as on, as on date, asof, asof date, asofdate,
    valuation date, position date, positions date, holdings date, holding date, statement date,
    report date, snapshot date, snapshot, business date, balance date, effective date, period end,
    period ending, month end, quarter end, month, quarter, period, price date, stichtag,
    bewertungsdatum, peildatum, date de valorisation`),
  date: phrases("date, datum, fecha, data, dato"),
};

export type Heading = keyof typeof HEADERS;

/** Words that make a figure something other than today's value, quantity or price. */
const OTHER_FIGURE =
  /cost|gain|loss|profit|\bp l\b|pnl|change|chg|\b(day|daily|today|beginning|opening|prior|book|par|face|nominal|loan|margin|average|avg|buy|purchase|paid|invested|high|low|target|strike|limit|intrinsic|time|accrued|income|dividend|date|currency|weight|pledged|sold)\b|einstand|kauf|anschaff|nenn|gewinn|verlust|anderung|entwickl|vortag|belan|anskaff|inkop|achat|revient|(plus|moins) value|compra|carico|aankoop|zakup|varia|\bper\b|^unit /;

/** For a header in no list: the word that it must hold, and none of `OTHER_FIGURE`. */
const KEY_WORDS: Partial<Record<Heading, RegExp>> = {
  value:
    /\b(value|valuation|worth|valeur|valor|valore|wartosc|hodnota|arvo|ertek)\b|(wert|waarde|varde|v(æ|ae|e)rdi)\b/,
  symbol: /\b(symbol|ticker|isin|cusip|sedol)\b/,
  description:
    /^(?!.*\b(account|client|owner|portfolio|field)\b).*(\b(name|description)\b|\b(investments?|holdings?|securit(y|ies)|funds?)$)|bezeichnung/,
  quantity: /\b(quantity|qty|shares|units|anzahl|stuck|antall?|aantal|quantite)\b/,
  account: /\b(account|acct) (number|no|id)$/,
  price: /\b(price|cours|precio|prezzo|preco)\b|(kurs|koers)\b/,
};

export function hasKeyWord(heading: Heading, words: string): boolean {
  return words.length <= 40 && !OTHER_FIGURE.test(words) && !!KEY_WORDS[heading]?.test(words);
}

export const TRANSACTION_HEADERS = phrases(`trade date, settlement date, transaction date, run date,
  activity date, date time, transaction type, transaction, buy sell, buchungstag, transaktion,
  transaktionstyp, transaksjonstype, handelsdag, affärsdag, type mutatie, mutatie, mutatiesoort,
  transactiedatum, transactietype, transactiekosten, transaction costs, transaction fee, order id,
  order type, trade id, execution date, trans code, ausführungsdatum, buchungsdatum, umsatzart,
  geschäftsart, date d opération, type d opération, fecha de operación, tipo de operación,
  data operazione, tipo operazione`);

/** A header that only a list of what is held today would have. */
export const SAYS_CURRENT = /^(current|market|mkt|last) (price|val(ue)?)$|unreali[sz]ed/;

export const TRADE_WORD =
  /^(you |market |limit |stop )?(buy|sparplan|sell|bought|sold|purchase|sale|redemption|reinvest(ment)?|(aan|ver)?koop|(ver)?kauf|achat|vente|compra|venta|venda|acquisto|vendita|kop|kopt|salj|salt|kj.p|salg|osto|myynti|kupno|sprzedaz)( (to )?(open|close|shares|order)\b.*)?$|^you (bought|sold) /;

/** What stands between the trades in a list of transactions. */
export const EVENT_WORD =
  /^(div(idende?s?)?|interest|zinsen|fees?|tax|deposit|withdrawal|transfer|split|ausschuttung)\b/;

/** Heads what tells one purchase, or one part of an account, from another. */
export const LOT_HEADER =
  /\b(lot|acquired|acquisition|purchased?|bought|open(ed)?|trade date|term|holding period|cost|paid|type|account|acct|owner|portfolio|sleeve|source|folio|plan|side|grant)\b|kauf|einstand|anschaff|achat|revient|aankoop|compra|carico/;

/** Labels of a figure that a statement gives outside its table. */
export const SUMMARY_LABELS = {
  cash: phrases(`cash, total cash, cash total, cash balance, total cash balance, cash value,
    cash and cash equivalents, cash cash equivalents, cash equivalents, cash cash investments,
    cash money market, cash sweep, cash on account, cash held, uninvested cash, available cash,
    cash available, ending cash, cash and equivalents, cash and sweep, cash account,
 barbestand, barguthaben, guthaben, kontostand, kontosaldo,
    liquidität, verrechnungskonto, liquidités, espèces, solde espèces, efectivo, saldo en efectivo,
    liquidez, liquidità, contanten, kassa, likvida medel, kontanter, käteinen, gotówka`),
  loan: phrases(`margin loan, margin loan balance, margin debit, margin debit balance, margin debt,
    debit balance, net debit, net debit balance, loan, loan balance, outstanding loan, loan outstanding,
    margin borrowed, amount borrowed, borrowed, margin used, lombard loan, overdraft, lombardkredit,
    wertpapierkredit, effektenkredit, sollsaldo`),
  /** A loan if it is negative. Otherwise brokers differ. */
  margin: phrases("margin balance, margin, net margin balance, margin credit debit"),
  total: phrases(`total, totals, grand total, total value, total market value, account total,
    account value, total account value, net account value, portfolio value, total portfolio value,
    portfolio total, total assets, net liquidation value, ending net value, present value,
    current value, closing value, market value, stock value, securities value, total securities,
    investments value, value of investments, total investments, holdings value, total holdings,
    depotwert, gesamtwert, depotgesamtwert, gesamtvermögen, summe, gesamtsumme, gesamt,
    valeur totale, total portefeuille, valorisation totale, valor total, valore totale, totale,
    totale waarde, totaal, totalt, totalt värde, summa, total verdi, yhteensä, razem`),
};

export const CASH_WORD =
  /\b(cash|money market|sweep|guthaben|barbestand|liquidit\w+|liquidez|especes|efectivo|contanten|kassa|kontant\w*|likvida|gotowka)\b/;
