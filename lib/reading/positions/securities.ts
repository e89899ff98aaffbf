// What a row's kind and side say about its figures.
import { hasPercentSign } from "../files/numbers";
import { fold, phrases } from "../files/words";
import { wordsOf, type Header } from "./header";
import { cellOf, labelOf, type Line } from "./lines";
import { SUMMARY_LABELS } from "./vocabulary";

const FUND =
  /\b(etfs?|etc|\w*fonds|funds?|ucits|index|portfolio|ishares|spdr|sicav|pfd|preferred)\b/;
const BOND =
  /\b(bonds?|fixed (income|interest)|treasur(y|ies)|gilts?|municipals?|munis?|corporates?|notes?|bills?|cds?|certificates? of deposit|debentures?|\w*anleihen?|renten|obliga\w+|obbligazion\w+|bonos?)\b/;
const COUPON = /\d ?%|\b(cpn|due|mtd)\b/i;
const MATURITY = /\b20\d\d\b|\d\/\d\d/;
const OPTION = /\b(options?|calls?|puts?)\b/;
/** As the OCC writes them, "OAK 250620C00050000", or as brokers do, "OAK 06/20/2025 50.00 C". */
const OPTION_SYMBOL = /^-?[A-Z.]{1,6} *(\d{6}[CP][\d.]+|\d\d\/\d\d\/\d{2,4} [\d.]+ [CP])$/;
const SHARES_A_CONTRACT = 100;

/** Bond funds are classed as bonds too, but are priced by the share. */
function isPricedPerHundred(line: Line, quantity: number, price: number): boolean {
  const [type, symbol] = [fold(cellOf(line, "securityType")), String(cellOf(line, "symbol"))];
  const name = `${symbol} ${cellOf(line, "description")}`;
  if (FUND.test(`${type} ${fold(name)}`) || /^[A-Z]{1,5}$/.test(symbol) || price > 250)
    return false;
  const isFaceValue =
    Math.abs(quantity) >= 1000 && quantity % 100 === 0 && price >= 50 && price <= 150;
  if (BOND.test(type))
    return isFaceValue || (price > 5 && (COUPON.test(name) || MATURITY.test(name)));
  return isFaceValue && COUPON.test(name) && MATURITY.test(name);
}

/** What the quantity times the price must be multiplied by, in a table that states no values. */
export function scaleOf(line: Line, quantity: number, price: number): number {
  const { columns } = line.header;
  if (columns.value !== undefined || cellOf(line, "multiplier") !== "") return 1;
  const isPercent =
    hasPercentSign(cellOf(line, "price")) ||
    line.sheet.formatAt?.(line.row, columns.price ?? -1)?.percentScale === 100;
  if (isPercent) return 1;
  const type = fold(cellOf(line, "securityType"));
  const isOption = OPTION.test(type) && !FUND.test(type) && !/employee|grant|covered/.test(type);
  if (isOption || OPTION_SYMBOL.test(labelOf(line))) return SHARES_A_CONTRACT;
  return isPricedPerHundred(line, quantity, price) ? 0.01 : 1;
}

/** Not "Term" or "Duration", under which "Short" means something else. */
const SIDE_HEADERS = phrases(`side, long short, long or short, short long, l s, ls, direction,
  position, position type, position side, long short indicator, long short code, type, account type,
  acct type, sub account, richtung, sens`);
const sideColumns = new WeakMap<Header, [column: number, saysShort: RegExp][]>();

function saysShort({ header, cells }: Line): boolean {
  const columns =
    sideColumns.get(header) ??
    header.cells.map(wordsOf).flatMap((words, column): [number, RegExp][] => {
      if (/^(is )?short( position)?$/.test(words)) return [[column, /^(y|yes|true|x)$/i]];
      if (!SIDE_HEADERS.has(words)) return [];
      return [
        [
          column,
          /^(account |acct )?type$/.test(words)
            ? /^short$/i
            : /^(s|short( sale)?|sell|sold short)$/i,
        ],
      ];
    });
  sideColumns.set(header, columns);
  return columns.some(([column, test]) => test.test(String(cells[column] ?? "")));
}

/** Whether the row is owed, whatever sign its value was written with. */
export function isOwed(line: Line, quantity: number): boolean {
  if (quantity < 0 || saysShort(line)) return true;
  if (Number.isNaN(quantity)) return SUMMARY_LABELS.loan.has(fold(labelOf(line)));
  return /^short (positions?|sales|stocks?|holdings)$/i.test(line.title ?? "");
}
