// What a statement says above a table: whose account it is, and of which day.
import { isNumber } from "../files/numbers";
import { filled, type Cell } from "../files/sheet";
import { fold } from "../files/words";
import { isDate } from "../history/dates";

const LONGEST_TITLE = 200;
const WRITTEN_DATE =
  /\b(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d{4}|\d\d)|\d\d?(st|nd|rd|th|\.)?[- ]\p{L}{3,10}\.?[- ,]+\d{4}|\p{L}{3,10}\.?[- ]\d\d?(st|nd|rd|th)?[-, ]+\d{4})(?!\d)/gu;
const SAYS_AS_OF =
  /\b(as (of|at|on)|(valuation|statement|report|position) date|(positions?|holdings|portfolio|valuation|statement)( (on|at|for))?|period|stichtag|stand|per|au)\b|^date\b/;
const SAYS_OTHER_DATE = /\b(opened|since|birth|printed|generated|created|inception|maturity|due)\b/;

/** The last whole date in a text, as of a period "from … to …". */
export function dateIn(text: Cell): string | undefined {
  return String(text).slice(0, LONGEST_TITLE).match(WRITTEN_DATE)?.findLast(isDate);
}

export function dateOfTitle(cells: Cell[]): string | undefined {
  const text = filled(cells).join(" ");
  const date = filled(cells).length > 4 ? undefined : dateIn(text);
  const words = fold(text);
  if (date === undefined || SAYS_OTHER_DATE.test(words)) return undefined;
  return text === date || SAYS_AS_OF.test(words) ? date : undefined;
}

const ACCOUNT_WORD = "account|acct|a/c|portfolio|depot|konto|compte|cuenta|conto|rekening";
const LABELLED = new RegExp(
  `(?:^|\\bfor |\\t)(?:${ACCOUNT_WORD})(?:[ -]?(?:name/number|number|nummer|name|no|nr|id)\\b\\.?| ?#)?(\\t|:\\s*| )(.+)`,
  "i",
);
const NO_NAME =
  /^(totals?|value|balance|summary|type|information|holdings|positions|overview|statement|details|activity|currency|as (of|at|on))\b/i;
const MASKED = /(?:\.{3}|…|[*•]{2,}|\b[xX]{3,})[-*•xX ]*[A-Z\d]{3,}\b/;
const NUMBER = /\b[A-Z]{0,3}\d[\dA-Z-]{2,}\b/;
const ACCOUNT_KIND =
  /\b(ira|roth|40[13] ?[kb]|529|hsa|isa|sipp|rrsp|tfsa|joint|individual|brokerage|taxable)\b/;

/** "Individual stocks" heads a section. */
const SECTION = /\b(stocks|bonds?|securities|equities|funds|income|services)\b/;

function numberIn(text: string): string | undefined {
  const undated = text.replace(/\b40[13] ?\(?[kb]\)?/gi, "").replace(WRITTEN_DATE, "");
  return (MASKED.exec(undated) ?? NUMBER.exec(undated))?.[0];
}

export interface AccountTitle {
  number: string;
  /** Whether a name stands in for a number. */
  isName: boolean;
}

const titleOf = (name: string): AccountTitle => {
  const number = numberIn(name);
  return { number: number ?? name, isName: number === undefined };
};

/** From "Account number: 0012", "Positions for account IRA ...123 as of …" or "Roth IRA XXXX-1234". */
export function accountOfTitle(cells: Cell[]): AccountTitle | undefined {
  const own = filled(cells);
  if (own.length > 4) return undefined;
  const text = own.join("\t").slice(0, LONGEST_TITLE);
  const [, joint, rest = ""] = LABELLED.exec(text) ?? [];
  const [name] = rest.trim().split(/\t|,? as (?:of|at|on)\b/i);
  const isAmount = isNumber(name) && !/^[\d -]+$/.test(name);
  if (name !== "" && !NO_NAME.test(name) && !isAmount && !/^all\b/i.test(name)) {
    const title = titleOf(name);
    const isYear = /^(19|20)\d\d$/.test(title.number);
    if (joint !== " " || /\bfor /i.test(text) || !(title.isName || isYear)) return title;
  }
  if (own.length > 1 || /total/i.test(text)) return undefined;
  return MASKED.test(text) ||
    (text.length < 60 && ACCOUNT_KIND.test(fold(text)) && !SECTION.test(fold(text)))
    ? titleOf(text)
    : undefined;
}

/** A sheet may be named after its account, as "Roth IRA", or after its day, as "June 2025". */
export function titleOfSheet(name = ""): { account?: string; date?: string } {
  const date =
    dateIn(name) ??
    (/\p{L}.*\d{4}|^20\d\d(-\d\d)?$/u.test(name) && isDate(name) ? name : undefined);
  const isAccount = /^\d{5,}$/.test(name) && !/^20\d{6}$/.test(name);
  return { date, account: isAccount ? name : accountOfTitle([name])?.number };
}
