import type { StandardId } from "../standard-assets";
import { fundOrCompany, isKindOfAsset } from "./fund-or-company";
import { targetDateShares } from "./glide-path";
import { splitHouse } from "./houses";
import { isSpecialised, readBond, readName } from "./read-name";
import { CASH, entriesOf, type Shares } from "./shares";
import { FUND_TABLE, TABLE_YEAR, type ListedFund } from "./table";
import { isMoneyMarket, isMutualFund, looksLikeTicker, readTicker } from "./tickers";
import { guessWords, wordsOf } from "./words";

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
  /^(fund|etf|index|trust|ucits|the|of|and|class|cl|shares?|shs|admiral|adm|admr|investor|inv|institutional|inst|instl|investors|pool|commingled|cit|unit|acc|dist|[a-z]|[rf][1-6]?|[1-6])$/;

/** The same for every share class of a fund. */
function nameKey(words: string): string {
  const { house, rest } = splitHouse(words);
  const telling = rest.split(" ").filter((word) => !SHARE_CLASS.test(word));
  return [house === "Other" ? words.split(" ")[0] : house, ...telling].join(" ");
}
const BY_NAME = new Map(
  FUND_TABLE.toReversed()
    .map((fund) => [nameKey(guessWords(wordsOf(fund.name))), fund] as const)
    .filter(([key, { house }]) => key !== house),
);

/** Custodians put the legal trust before the fund, as in "VANGUARD WORLD FDS INF TECH". */
const TRUST =
  /(?<=^vanguard )(international equity index f(und)?|(bond index|index|world|star|tax managed|municipal bond) fund) (?=\w+ \w+)|(?<=^schwab )strategic trust /;

/** A ticker may be another's on another exchange, so the description has to allow it. */
function byTicker(symbol: string, words: string): ListedFund | undefined {
  const { ticker, region: exchange } = readTicker(symbol);
  const region = exchange ?? (/\bucits\b/.test(words) ? "europe" : undefined);
  const [fund] = [ticker, ...(region ? [`${ticker}?`] : [])]
    .flatMap((key) => BY_TICKER.get(key) ?? [])
    .filter((each) => each.region === (region ?? each.region));
  const { house = "Other" } = splitHouse(words);
  if (!fund || isMutualFund(ticker)) return fund;
  const isItsHouse = house === fund.house || words.includes(wordsOf(fund.house));
  if (isItsHouse && fund.house !== "Other") return fund;
  return house === "Other" && fundOrCompany(words) !== "company" ? fund : undefined;
}

function listed(fund: ListedFund, basis: IdentifiedFund["basis"], year: number): IdentifiedFund {
  const { holds, house, name } = fund;
  const shares = typeof holds === "number" ? targetDateShares(holds - year, house) : holds;
  return { shares, basis, name, isSpecialised: isSpecialised(wordsOf(name), shares) };
}

const siblingOf = (words: string): ListedFund | undefined =>
  BY_NAME.get(nameKey(guessWords(words)));

function byName(given: string, year: number): IdentifiedFund | undefined {
  const sibling = siblingOf(given);
  if (sibling) return listed(sibling, "name", year);
  const words = guessWords(given.replace(TRUST, ""));
  const { house } = splitHouse(words);
  const shares = readName(words, year, house) ?? readName(given, year, house);
  return shares && { shares, basis: "name", isSpecialised: isSpecialised(words, shares) };
}

/**
 * What a holding is, as shares of the standard assets. Undefined for a company, and for a fund whose
 * name does not tell. `year` places a target-date fund on its glide path.
 */
export function identifyFund(
  { symbol, description = "" }: Named,
  year = TABLE_YEAR,
): IdentifiedFund | undefined {
  // A file with no descriptions may repeat the symbol in their place.
  const words = description === symbol || looksLikeTicker(description) ? "" : wordsOf(description);
  const known = byTicker(symbol, words);
  if (known) return listed(known, "table", year);
  const { ticker } = readTicker(symbol);
  const told = isMutualFund(ticker) ? "fund" : fundOrCompany(words);
  const suggested = (shares?: Shares): IdentifiedFund | undefined =>
    shares && { shares, basis: "name", isSpecialised: false };
  if (isMoneyMarket(ticker)) return suggested(CASH);
  const bond = readBond(description || symbol, year);
  if (bond) return suggested(bond);
  if (told === "company") return undefined;
  const read = told || siblingOf(words) ? byName(words, year) : undefined;
  // People type a name where the symbol goes. Beside a description, a bare word is a ticker: GOLD, CASH.
  const typed = wordsOf(symbol);
  const isName = !looksLikeTicker(symbol) && (words === "" || /[a-z ]/.test(symbol));
  return read ?? (isName && fundOrCompany(typed) === "fund" ? byName(typed, year) : undefined);
}

/** The same for a market's asset, whose name is often a bare "US_small" or "Emerging". */
export function identifyAsset(name: string): IdentifiedFund | undefined {
  const words = wordsOf(name.replace(/(?<=[a-z])(?=[A-Z][a-z])/g, " "));
  const known = [name, ...(/\b[A-Z]{3,5}\b(?=\)|:| -)/.exec(name) ?? [])]
    .map((symbol) => byTicker(symbol, ""))
    .find(Boolean);
  if (known) return listed(known, "table", TABLE_YEAR);
  const asFund = identifyFund({ symbol: name });
  if (asFund || looksLikeTicker(name)) return asFund;
  const isKind = isKindOfAsset(words) || isKindOfAsset(wordsOf(name.replace(/\(.*/, "")));
  return isKind ? byName(words, TABLE_YEAR) : undefined;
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
