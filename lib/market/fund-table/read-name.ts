import { targetDateShares } from "./glide-path";
import type { House } from "./houses";
import * as mix from "./shares";
import type { Shares } from "./shares";
import { anyOf, wordsOf } from "./words";

/** The first rule that matches decides. */
type Rules = [RegExp, Shares][];
const first = (rules: Rules, words: string): Shares | undefined =>
  rules.find(([pattern]) => pattern.test(words))?.[1];

/** No mix of the standard assets behaves as these do. */
const UNLIKE_ANY = anyOf(
  "[1-5] ?x|leveraged(?! loan)|inverse|ultrapro|bull|bear|short (sp|qqq|dow|russell|msci)",
  "bitcoin|ethereum|ether|crypto\\w*|solana|vix|managed futures|market neutral|long short",
  "arbitrage|merger|yieldmax|(?<!cash )alternatives?|hedge fund|private (equity|credit)|buffer|absolute return",
);

const INDUSTRY = anyOf(
  "technology|semiconductors?|semicond\\w*|software|internet|cyber\\w*|robotics|innovation|biotech\\w*",
  "health\\w*|hlth|pharma\\w*|medical|financials?|finl|banks?|banking|insurance|energy|utilities|industrials|industrial select",
  "materials|staples|discretionary|consumer|communication\\w*|telecom\\w*|aerospace|defense|mlp",
  "infrastructure|miners|mining|(natural )?resources|uranium|solar|water|homebuilders|transportation",
  "qqq|nasdaq",
);
const EMERGING_COUNTRY =
  "china|india|brazil|mexico|korea|taiwan|latin america|south africa|indonesia|vietnam|frontier";
const DEVELOPED_COUNTRY =
  "japan|nikkei|topix|germany|dax|france|cac|switzerland|swiss|canada|tsx|australia|asx";
const COUNTRY = new RegExp(`(?<!\\bex )\\b(${EMERGING_COUNTRY}|${DEVELOPED_COUNTRY})\\b`);
const SINGLE_COMMODITY = "silver|platinum|palladium|copper|crude|oil|natural gas|agriculture";

/** One industry, country or commodity, which swings more than the asset that it counts as. */
export function isSpecialised(words: string, shares: Shares): boolean {
  if (shares.commodities) return anyOf(SINGLE_COMMODITY).test(words);
  const isStocks = shares.usLarge ?? shares.usSmall ?? shares.developed ?? shares.emerging;
  return isStocks !== undefined && (INDUSTRY.test(words) || COUNTRY.test(words));
}

const CASH = anyOf(
  "money( market)?|cash(?! (flow|cows))|sweep|deposits?|fdic|savings(?! bond)|checking|liquidity",
  "bill|risk free|rf|0 [13] (month|mnth|mo|m)|0 1 year|overnight|(treasury|government) (reserves|obligations)",
  "treasury floating( rate)?|floating rate treasury",
);
const BOND = anyOf(
  "bond|treasury|gilts?|bunds?|fixed|fxd|core income|tips|aggregate|municipal|tax exempt",
  "corporate|credit|debt|mortgage(?! (reit|real))|investment grade|government|inflation|linked|loans?",
  "floating|duration|maturity|ultra short|core plus|(total|real) return|jpmorgan usd|clo|ibonds|bulletshares|preferred",
  "(short|limited|intermediate) term|stable value|(strategic|multi ?sector|high) income|high yield|cd",
);
const STOCK = anyOf("equity|dividend|cap");
const FOREIGN_BOND = anyOf("international|ex us|euro?|europe|uk|gilts?|bunds?|sterling|gbp|japan");

const BOND_RULES: Rules = [
  [anyOf("stable value"), mix.ULTRASHORT],
  [/^(?=.*\b(municipal|tax exempt)\b).*\bhigh (yield|income)\b/, mix.HIGH_YIELD_MUNICIPAL],
  [anyOf("loans?|floating rate( (high )?income| fund|$)"), mix.LOANS],
  [anyOf("high (yield|income)|fallen angels?|preferred"), mix.HIGH_YIELD],
  [anyOf("emerging"), mix.EMERGING_BONDS],
  [/^(?=.*\b(tips|inflation)\b).*\b(short|0 5|1 5)\b/, mix.SHORT_TIPS],
  [anyOf("tips|inflation|linked|real return"), mix.TIPS],
  [anyOf("ultra short|floating|short maturity|clo"), mix.ULTRASHORT],
  [anyOf("short|limited|low duration|[01] [235]( year)?|[12] year|cd"), mix.SHORT],
  [FOREIGN_BOND, mix.FOREIGN_BONDS],
  [anyOf("global|world"), mix.WORLD_BONDS],
  [anyOf("municipal|tax exempt"), mix.BONDS],
  [/^(?=.*\b(corporate|credit|grade)\b).*\b(long|10 plus)\b/, mix.LONG_CREDIT],
  [anyOf("long|extended|(20|25|30)( plus)? year|(20|25) plus|10 20|strips|zero coupon"), mix.LONG],
  [anyOf("strategic income|multi ?sector|unconstrained|flexible"), mix.MULTISECTOR],
  [anyOf("corporate|credit|investment grade|core plus"), mix.CREDIT],
];

const EX_US = "ex us|international|eafe";
const STOCK_RULES: Rules = [
  [anyOf(`emerging|(?<!ex )(${EMERGING_COUNTRY})|asia ex japan`), mix.EMERGING],
  [/^(?=.*\b(ex us|international)\b).*\b(total|all world|acwi|all country)\b/, mix.OUTSIDE_US],
  [/^(?=.*\b(ex us)\b).*\bglobal\b/, mix.OUTSIDE_US],
  [
    /^(?!.*\bex us\b).*\b(developed world|world developed|msci world(?! small)|world ex uk)\b/,
    mix.DEVELOPED_WORLD,
  ],
  [
    anyOf(
      `developed|eafe|europe|euro|emu|stoxx|pacific|ftse (100|250|all share)|(?<!ex )(uk|${DEVELOPED_COUNTRY})`,
    ),
    mix.DEVELOPED,
  ],
  [anyOf("international index|world ex us"), mix.DEVELOPED],
  [anyOf(`${EX_US}|euro ?pacific|europac\\w*|eupac`), mix.FOREIGN],
  [/^(?=.*\b(global|world)\b).*\bsmall\b/, mix.WORLD_SMALL],
  [anyOf("global|world|worldwide|acwi|all country"), mix.WORLD],
  [anyOf("extended|completion|smid|small (and )?mid|2500"), mix.EXTENDED],
  [anyOf("small|micro|russell 2000|600"), mix.SMALL],
  [anyOf("large|mega|500|russell 1000|sp 100|dow|blue chip"), mix.LARGE],
  [anyOf("mid|400"), mix.MID],
  [anyOf("total (us )?(equity|market)|broad market|3000|1500|5000|all cap"), mix.US_MARKET],
  [
    anyOf(
      "equity|sp|growth|value|dividend|quality|momentum|(low|min|minimum) vol\\w*|appreciation",
    ),
    mix.LARGE,
  ],
  [INDUSTRY, mix.LARGE],
  [anyOf("us|north america|1000|inst(l|itutional)? index"), mix.LARGE],
];

const TARGET_DATE = anyOf(
  "target|retirement|freedom|lifepath|life ?cycle|lifetime|smartretirement|one choice|td|tdf|date|tsp",
);
const FOR_THE_RETIRED = anyOf(
  "(target|retirement|freedom( index| blend)?|lifecycle( index)?|smartretirement) income",
  "lifepath( index)? retirement",
);
const MIXED = anyOf(
  "balanced|allocation|lifestrategy|lifestyle|asset manager|multi asset|target risk|markettrack|investor growth|equity and income",
  "conservative|moderate|aggressive|cautious|income builder|(equity|stocks) and bond",
);
const STOCKS_BY_WORD: [RegExp, number][] = [
  [anyOf("conservative growth"), 40],
  [anyOf("conservative|cautious|defensive"), 30],
  [anyOf("moderate|balanced"), 60],
  [anyOf("aggressive|adventurous|growth"), 80],
  [anyOf("lifestrategy income"), 20],
  [anyOf("income"), 45],
];

function mixedShares(words: string): Shares | undefined {
  const pair = /\b([1-9][05]) ([1-9][05])\b/.exec(words);
  const isPair = pair !== null && Number(pair[1]) + Number(pair[2]) === 100;
  if (!isPair && !MIXED.test(words)) return undefined;
  const stated = isPair ? pair[1] : /\b([1-9][05]|100)\b/.exec(words)?.[1];
  const isOneClass = anyOf(
    "bond|municipal|cap|duration|conservative income|(?<!(portfolio|strategy) )aggressive growth(?! (allocation|portfolio))",
  ).test(words);
  if (!stated && isOneClass && !/\band bond\b/.test(words)) return undefined;
  const stocks = Number(stated ?? STOCKS_BY_WORD.find(([each]) => each.test(words))?.[1] ?? 60);
  if (anyOf("acc|ucits|gbp|eur|\\d+ equity").test(words)) return mix.europeanAllocation(stocks);
  const isAtHome = anyOf("balanced").test(words) && !anyOf("global|world").test(words);
  return isAtHome ? mix.balanced(stocks) : mix.allocation(stocks);
}

/** The federal employees' plan names its funds by letter. */
const THRIFT_PLAN: Record<string, Shares> = {
  g: mix.CASH,
  f: mix.BONDS,
  c: mix.LARGE,
  s: mix.EXTENDED,
  i: mix.OUTSIDE_US,
};

/** What a fund's name says that it holds. `words` come from `wordsOf`. */
export function readName(words: string, year: number, house?: House): Shares | undefined {
  const thrift = /^tsp ([gfcsi])\b/.exec(words)?.[1];
  if (thrift) return THRIFT_PLAN[thrift];
  const isGeared = /^proshares\b.*\b(ultra|short(?! term))\b/.test(words);
  if (UNLIKE_ANY.test(words) || isGeared) return undefined;
  const target = /\b20[0-7][05]\b/.exec(words.replace("russell 2000", ""))?.[0];
  const isBond = BOND.test(words);
  if (target && target !== "2000" && !isBond && (TARGET_DATE.test(words) || house)) {
    return targetDateShares(Number(target) - year, house);
  }
  // A fund of bonds that are all due in one year.
  const due = /\b(?:ibonds|bulletshares)\b.*\b(20\d\d)\b/.exec(words)?.[1];
  if (due && Number(due) - year <= 3 && !/high yield|tips/.test(words)) return mix.SHORT;
  if (FOR_THE_RETIRED.test(words)) return targetDateShares(undefined, house);
  const mixed = mixedShares(words);
  if (mixed) return mixed;
  const isStock = STOCK.test(words);
  if (
    CASH.test(words) &&
    !isStock &&
    !anyOf("bond").test(words.replace(/treasury bond|bond etf/, ""))
  ) {
    return mix.CASH;
  }
  if (anyOf("convertible").test(words)) return mix.CONVERTIBLES;
  if (anyOf("reit|real estate|realty|property|properties").test(words)) return mix.PROPERTY;
  const isMiners = anyOf("miners|mining|producers|exploration|services").test(words);
  if (!isStock && !isMiners) {
    if (anyOf("gold|bullion|precious metals").test(words)) return mix.GOLD;
    if (anyOf(`commodity|gsci|${SINGLE_COMMODITY}`).test(words)) return mix.COMMODITIES;
  }
  if (isBond && (!isStock || anyOf("bond").test(words)))
    return first(BOND_RULES, words) ?? mix.BONDS;
  if (isMiners && anyOf("gold|silver").test(words)) return mix.FOREIGN;
  const isIncome = anyOf("income").test(words) && !isStock && !anyOf("growth|premium").test(words);
  return isIncome ? mix.MULTISECTOR : first(STOCK_RULES, words);
}

/** One bond, note or certificate of deposit, told by its coupon and the date that it is due. */
export function readBond(description: string, year: number): Shares | undefined {
  const due = /\d ?%.*?\b(?:\d\d?[/-]\d\d?[/-](?:20)?|\d\d? ?[a-z]{3} ?(?:20)?|20)(\d\d)\b/i.exec(
    description,
  );
  const words = wordsOf(description);
  if (!due || anyOf("fund|etf|lifestrategy").test(words)) return undefined;
  const yearsLeft = 2000 + Number(due[1]) - year;
  if (anyOf("tips|inflation|linked").test(words)) return mix.TIPS;
  if (anyOf("bill").test(words)) return mix.CASH;
  if (yearsLeft <= 3) return mix.SHORT;
  if (yearsLeft >= 15) return anyOf("treasury|gilt").test(words) ? mix.LONG : mix.LONG_CREDIT;
  return anyOf("gilt|bund").test(words) ? mix.FOREIGN_BONDS : mix.BONDS;
}
