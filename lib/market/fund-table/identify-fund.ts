import type { StandardId } from "../standard-assets";
import { fundOrCompany } from "./fund-or-company";
import { targetDateShares } from "./glide-path";
import { splitHouse } from "./houses";
import { isSpecialised, readBond, readName } from "./read-name";
import { CASH, entriesOf, type Shares } from "./shares";
import { FUND_TABLE, TABLE_YEAR, type ListedFund } from "./table";
import { isMoneyMarket, isMutualFund, readTicker } from "./tickers";
import { wordsOf } from "./words";

export interface IdentifiedFund {
  shares: Shares;
  /** What comes from the name is a suggestion, to be confirmed. */
  basis: "table" | "name";
  /** The table's name for it. */
  name?: string;
  /** It holds one industry, country or commodity. */
  isSpecialised: boolean;
}

interface Named {
  symbol: string;
  description?: string;
}

const BY_TICKER = new Map<string, ListedFund[]>();
for (const fund of FUND_TABLE) {
  for (const ticker of fund.tickers)
    BY_TICKER.set(ticker, [...(BY_TICKER.get(ticker) ?? []), fund]);
}

const SHARE_CLASS =
  /^(fund|etf|index|trust|ucits|the|of|and|class|cl|shares?|shs|admiral|adm|admr|investor|inv|institutional|inst|instl|acc|dist|[a-z]|[rf][1-6]?|[1-6])$/;

/** The same for every share class of a fund. */
function nameKey(words: string): string {
  const { house, rest } = splitHouse(words);
  const telling = rest.split(" ").filter((word) => !SHARE_CLASS.test(word));
  return [house === "Other" ? words.split(" ")[0] : house, ...telling].join(" ");
}
const BY_NAME = new Map(FUND_TABLE.toReversed().map((fund) => [nameKey(wordsOf(fund.name)), fund]));

/** A ticker may be another's on another exchange, so the description has to allow it. */
function byTicker(symbol: string, words: string): ListedFund | undefined {
  const { ticker, region } = readTicker(symbol);
  const { house } = splitHouse(words);
  const here = (key: string): ListedFund[] =>
    (BY_TICKER.get(key) ?? []).filter((fund) => fund.region === (region ?? fund.region));
  const [plain, shared] = [here(ticker), here(`${ticker}?`)];
  const isAbroad = /\bucits\b/.test(words);
  const ofHouse = [...plain, ...shared].filter((fund) => fund.house === house);
  if (ofHouse.length > 0)
    return ofHouse.find((fund) => (fund.region !== "us") === isAbroad) ?? ofHouse[0];
  if (isMutualFund(ticker)) return plain[0];
  if (fundOrCompany(words) === "company" || (house && house !== "Other")) return undefined;
  return plain[0] ?? (region && shared[0]);
}

function listed(fund: ListedFund, basis: IdentifiedFund["basis"], year: number): IdentifiedFund {
  const { holds, house, name } = fund;
  return {
    shares: typeof holds === "number" ? targetDateShares(holds - year, house) : holds,
    basis,
    name,
    isSpecialised: isSpecialised(wordsOf(name)),
  };
}

function byName(words: string, year: number): IdentifiedFund | undefined {
  const { house } = splitHouse(words);
  const sibling = house && BY_NAME.get(nameKey(words));
  if (sibling) return listed(sibling, "name", year);
  const shares = readName(words, year, house);
  return shares && { shares, basis: "name", isSpecialised: isSpecialised(words) };
}

/**
 * What a holding is, as shares of the standard assets. Undefined for a company, and for a fund whose
 * name does not tell. `year` places a target-date fund on its glide path.
 */
export function identifyFund(
  { symbol, description = "" }: Named,
  year = TABLE_YEAR,
): IdentifiedFund | undefined {
  const words = wordsOf(description);
  const known = byTicker(symbol, words);
  if (known) return listed(known, "table", year);
  const { ticker } = readTicker(symbol);
  const told = isMutualFund(ticker) ? "fund" : fundOrCompany(words);
  const suggested = (shares?: Shares): IdentifiedFund | undefined =>
    shares && { shares, basis: "name", isSpecialised: false };
  if (isMoneyMarket(ticker)) return suggested(CASH);
  const bond = TARGET_OR_MIX.test(words)
    ? undefined
    : readBond(description || symbol, words || wordsOf(symbol), year);
  if (bond) return suggested(bond);
  if (told === "company") return undefined;
  const isNamedByHouse = splitHouse(words).house && BY_NAME.has(nameKey(words));
  const read = told || isNamedByHouse ? byName(words, year) : undefined;
  // People type a name where the symbol goes. Beside a description, a bare word is a ticker: GOLD, CASH.
  const typed = wordsOf(symbol);
  const isName = words === "" || /[a-z ]/.test(symbol);
  return read ?? (isName && fundOrCompany(typed) === "fund" ? byName(typed, year) : undefined);
}

const TARGET_OR_MIX = /\b(fund|etf|lifestrategy)\b/;

/** The same for a market's asset, whose name is often a bare "US_small" or "Emerging". */
export function identifyAsset(name: string): IdentifiedFund | undefined {
  const words = wordsOf(name.replace(/(?<=[a-z])(?=[A-Z][a-z])/g, " "));
  const known = [name, ...(/\b[A-Z]{3,5}\b(?=\)|:| -)/.exec(name) ?? [])]
    .map((symbol) => byTicker(symbol, ""))
    .find(Boolean);
  if (known) return listed(known, "table", TABLE_YEAR);
  const asFund = identifyFund({ symbol: name });
  return asFund ?? (fundOrCompany(words) === "company" ? undefined : byName(words, TABLE_YEAR));
}

/** With this much in one standard asset, a fund can stand for it: VTI for US large companies. */
const MOSTLY = 0.6;

/** The standard asset that a market's asset is, by its name or ticker. None for a world or mixed fund. */
export function standardOf(name: string): StandardId | undefined {
  const entries = entriesOf(identifyAsset(name)?.shares ?? {});
  const [id, share] = entries.toSorted((a, b) => b[1] - a[1])[0] ?? [];
  const isWorldOrMixed = id === "usLarge" && share < 0.8;
  return share >= MOSTLY && !isWorldOrMixed ? id : undefined;
}
