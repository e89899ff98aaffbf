import { total } from "@/lib/risk/vector";
import { identifyAsset, type IdentifiedFund } from "./fund-table/identify-fund";
import { entriesOf } from "./fund-table/shares";
import type { AssetClass } from "./settings";
import { STANDARD_ASSETS, type StandardId } from "./standard-assets";

/** The first match wins, so that "Treasury bills" are cash and "emerging bonds" are bonds. */
const CLASS_WORDS: [AssetClass, RegExp][] = [
  ["cash", /\b(cash|bills?|tbills?|money market|rf|risk free|deposits?)\b/i],
  [
    "bonds",
    /\b(bonds?|treasury|treasuries|gilts?|bunds?|corporates?|fixed income|tips|aggregate|high yield|investment grade|municipals?|inflation (linked|protected)|debt)\b/i,
  ],
  ["property", /\b(reits?|real estate|property|home prices|housing)\b/i],
  ["commodities", /\b(gold|silver|commodity|commodities|precious metals|crude)\b/i],
  [
    "stocks",
    /\b(stocks?|equity|equities|shares|s&p|sp ?500|msci|small|large|(small|mid|large) ?caps?|emerging|developed|eafe|acwi|nasdaq|russell|ftse|stoxx|dax|nikkei|topix)\b/i,
  ],
];

/** Narrow parts of their class, which the world's markets hold far less of than the broad ones. */
const NARROW_WORDS = /\b(small|(small|mid|micro) ?caps?|emerging|frontier|high yield|silver)\b/i;
const NARROW: StandardId[] = ["usSmall", "emerging", "highYield"];
/** A fund with a share of stocks between these is of no one class. */
const MIXED = { from: 0.1, to: 0.9 };

/** In a long list of companies, the odd "Simon Property" or "Barrick Gold" is no fund. */
const LONG_LIST = 30;
const FEWEST_TOLD = 0.1;

const wordsOf = (name: string): string => name.replace(/[_.-]+/g, " ");

function shareOf({ shares }: IdentifiedFund, isCounted: (id: StandardId) => boolean): number {
  return total(entriesOf(shares).map(([id, share]) => (isCounted(id) ? share : 0)));
}

function classOfFund(fund: IdentifiedFund): AssetClass | undefined {
  const stocks = shareOf(fund, (id) => STANDARD_ASSETS[id].assetClass === "stocks");
  if (stocks > MIXED.from && stocks < MIXED.to) return undefined;
  const [[largest]] = entriesOf(fund.shares).sort((a, b) => b[1] - a[1]);
  return STANDARD_ASSETS[largest].assetClass;
}

/** Outside the table a name must have a class's word, or "Duke Energy" would be a fund. */
function classOf(name: string): AssetClass | undefined {
  const fund = identifyAsset(name);
  const byWord = CLASS_WORDS.find(([, words]) => words.test(wordsOf(name)))?.[0];
  return fund && (byWord || fund.basis === "table") ? classOfFund(fund) : byWord;
}

/** Each name's class, or undefined where the name does not tell. */
export function classesOf(names: string[]): (AssetClass | undefined)[] {
  const classes = names.map(classOf);
  const told = classes.filter((assetClass) => assetClass !== undefined).length;
  if (names.length < LONG_LIST || told >= FEWEST_TOLD * names.length) return classes;
  return classes.map((assetClass) => (assetClass === "cash" ? assetClass : undefined));
}

/** One industry, country or commodity is no standard asset, though holdings may count it as one. */
export function isSpecialised(name: string): boolean {
  return identifyAsset(name)?.isSpecialised ?? false;
}

/** For a name that tells another class first, such as "Gold Miners". */
export function hintsAtStocks(name: string): boolean {
  return /\b(stocks?|equity|equities|miners|mining|dividends?|growth|inc|corp|plc|ltd)\b/i.test(
    wordsOf(name),
  );
}

export function isNarrow(name: string): boolean {
  if (NARROW_WORDS.test(wordsOf(name))) return true;
  const fund = identifyAsset(name);
  if (fund?.basis !== "table") return false;
  return NARROW_WORDS.test(fund.name ?? "") || shareOf(fund, (id) => NARROW.includes(id)) >= 0.5;
}

/**
 * Whether "Other" is a few alternatives beside the usual classes. If not, it is where the
 * market's stocks and bonds are, under names that did not tell.
 */
export function areOthersAlternatives(assets: { assetClass: AssetClass }[]): boolean {
  const countOf = (wanted: AssetClass): number =>
    assets.filter(({ assetClass }) => assetClass === wanted).length;
  return countOf("stocks") > 0 && countOf("other") <= assets.length / 3;
}
