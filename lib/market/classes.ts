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
const NARROW_TICKERS = "VB VO IWM IJR IJH VBR VWO EEM IEMG VEMAX VEIEX VSMAX NAESX HYG JNK EMB SLV";

/** Only the largest US index funds. Any other ticker is asked about. */
const CLASS_TICKERS: [AssetClass, string][] = [
  ["cash", "BIL SGOV SHV VMFXX"],
  ["bonds", "AGG BND BNDX BSV BIV TLT IEF SHY GOVT TIP VTIP LQD MUB HYG JNK EMB VBTLX VBMFX VFISX"],
  ["property", "VNQ VNQI IYR SCHH VGSLX VGSIX"],
  ["commodities", "GLD IAU GLDM SLV DBC GSG PDBC"],
  [
    "stocks",
    "SPY IVV VOO VTI ITOT VT QQQ VTV VUG VEA VXUS VEU EFA IEFA IXUS VB VO IWM IJR IJH VBR VWO EEM " +
      "IEMG VTSAX VTSMX VFIAX VFINX VTIAX VGTSX VTMGX VEMAX VEIEX VSMAX NAESX",
  ],
];

/** In a long list of companies, the odd "Simon Property" or "Barrick Gold" is no fund. */
const LONG_LIST = 30;
const FEWEST_TOLD = 0.1;

const wordsOf = (name: string): string => name.replace(/[_.-]+/g, " ");
const lists = (tickers: string, name: string): boolean =>
  tickers.split(" ").includes(name.trim().toUpperCase());

function classOf(name: string): AssetClass | undefined {
  const match =
    CLASS_TICKERS.find(([, tickers]) => lists(tickers, name)) ??
    CLASS_WORDS.find(([, words]) => words.test(wordsOf(name)));
  return match?.[0];
}

/** Each name's class, or undefined where the name does not tell. */
export function classesOf(names: string[]): (AssetClass | undefined)[] {
  const classes = names.map(classOf);
  const told = classes.filter((assetClass) => assetClass !== undefined).length;
  if (names.length < LONG_LIST || told >= FEWEST_TOLD * names.length) return classes;
  return classes.map((assetClass) => (assetClass === "cash" ? assetClass : undefined));
}

/** The first match within the name's class wins. */
const STANDARD_WORDS: [StandardId, RegExp][] = [
  ["emerging", /\bemerging\b/i],
  ["developed", /\b(developed|eafe|ex us|international)\b/i],
  ["usSmall", /\b(small|russell 2000)\b/i],
  ["usLarge", /\b(us (stocks|equity|equities|large)|s&p 500|sp ?500)\b/i],
  ["highYield", /\bhigh yield\b/i],
  ["inflationBonds", /\b(tips|inflation)\b/i],
  ["shortBonds", /\bshort\b/i],
  ["longTreasuries", /\blong\b/i],
  ["usBonds", /\b(us bonds|aggregate)\b/i],
  ["realEstate", /\breits?\b/i],
  ["gold", /\bgold\b/i],
];

export function standardOf(name: string): StandardId | undefined {
  return STANDARD_WORDS.find(
    ([id, words]) => STANDARD_ASSETS[id].assetClass === classOf(name) && words.test(wordsOf(name)),
  )?.[0];
}

export function isNarrow(name: string): boolean {
  return NARROW_WORDS.test(wordsOf(name)) || lists(NARROW_TICKERS, name);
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
