import { splitHouse, type House } from "./houses";
import { anyOf } from "./words";

const FUND = anyOf(
  "fund|etf|index|ucits|sicav|oeic|icvc|trackers?|money market|(?<=. )(admiral|adm|cit|[rk] [1-6]|instl?|acc)$|commingled|collective",
  "target (date|retirement)|unit trust|ishares|spdr|contrafund|europacific|lifepath",
);
const LEGAL_FORM = anyOf(
  "inc|incorporated|corp|corporation|plc|limited(?! (term|duration|maturity))|co|cos|company|companies",
  "holdings|hldgs?|group|grp|ag|se|sa|nv|llc|lp|adr|ads|bancorp|sp global$|employer|rsus?|espp|common equity|com",
);

/** No listed company's name starts with these. Other houses' names are also companies', or parts of them. */
const ONLY_FUNDS: (House | undefined)[] = [
  "Vanguard",
  "American Funds",
  "PIMCO",
  "Dodge & Cox",
  "Dimensional",
  "Avantis",
  "Xtrackers",
];

const OTHER_BUSINESS = /^(van|af|vg) (?!.*\b(20\d\d|r [1-6])\b)|\b(llc|corp|corporation|limited)$/;

/** A name that has one of these, and otherwise only `QUALIFIERS`, describes a kind of asset. */
const ASSETS =
  "equity|shares|bond|cash|gold|treasury|bill|gilts?|bunds?|tips|cap|market|reit|estate|commodity|500|2000|" +
  "eafe|acwi|emerging|developed|balanced|municipal|sweep|deposits?|savings|checking|cd|yield|fixed|stable|" +
  "retirement|allocation|lifestrategy|freedom|aggregate|money";
const QUALIFIERS =
  "us|uk|ex|international|global|world|all|europe|euro|japan|pacific|total|core|large|mid|small|short|long|" +
  "intermediate|term|growth|value|blend|dividend|income|high|real|government|corporate|investments?|grade|" +
  "inflation|protected|linked|sp|russell|msci|ftse|and|of|in|the|account|bank|insured|fdic|balance|held|" +
  "reserves|equivalents?|alternatives|usd|gbp|eur|dollars?|physical|bullion|target|year|month|moderate|" +
  "futures|due|cpn|mtd|dtd|conservative|aggressive|portfolio|trust|pool|program|tax|exempt|federal|note|interest|plus|\\d+|[a-z]";
const HAS_ASSET = anyOf(ASSETS);
const PLAIN_WORD = new RegExp(`^(${ASSETS}|${QUALIFIERS})$`);
/** After a house's name, these make a fund: "Schwab US Dividend", but not "Fidelity National Financial". */
const AFTER_HOUSE = anyOf(
  ASSETS,
  "growth|value|dividend|income|portfolio|international|large|mid|small|sp|msci|ftse|qqq|20[1-7][05]",
  "lifepath|smartretirement|duration|total return|manager|select",
);
const CASH_AT_A_BANK = anyOf(
  "sweep|fdic|cash management|bank deposit|deposit account|certificate of deposit",
);

/** What a name shows itself to be, if it does. `words` come from `wordsOf`. */
export function fundOrCompany(words: string): "fund" | "company" | undefined {
  const { house, rest } = splitHouse(words);
  // In a workplace plan, "Acme stock fund" holds only Acme.
  const [, employer] = /^(.+) equity fund$/.exec(words) ?? [];
  if (employer && !house && !employer.split(" ").some((word) => PLAIN_WORD.test(word)))
    return "company";
  if (FUND.test(words) || CASH_AT_A_BANK.test(words)) return "fund";
  if (ONLY_FUNDS.includes(house) && !OTHER_BUSINESS.test(words)) return "fund";
  if (LEGAL_FORM.test(rest)) return "company";
  if (house && AFTER_HOUSE.test(rest)) return "fund";
  const isPlain = HAS_ASSET.test(words) && words.split(" ").every((word) => PLAIN_WORD.test(word));
  return isPlain ? "fund" : undefined;
}

const NO_COMPANY = anyOf("small|large|cap|emerging|developed|bond|corporate|treasury|bill");

/** "US small" and "Baa corporates" name a kind of asset. "International Paper" and "Barrick Gold" do not. */
export function isKindOfAsset(words: string): boolean {
  const told = fundOrCompany(words);
  if (told) return told === "fund";
  const all = words.split(" ");
  const plain = all.filter((word) => PLAIN_WORD.test(word)).length / all.length;
  return (plain === 1 && !/\bbank\b/.test(words)) || (plain >= 1 / 3 && NO_COMPANY.test(words));
}
