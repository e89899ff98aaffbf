import type { Part } from "@/lib/market/fund-table/on-market";
import { total } from "@/lib/risk/vector";
import { countsAs, keptName, type Holding } from "../holdings";
import { purchasesOf, type Advised, type Purchase } from "../investments";
import { classTold } from "./identify";
import { baseOf } from "./kept";
import { wholly } from "./parts";
import { isSheltered, type TradingAccount } from "./trade-list";

export interface HeldAccount extends Omit<TradingAccount, "newMoney"> {
  positions: Pick<Holding, "symbol" | "value" | "costBasis">[];
}

/** What money counts as, from the finest grain to the coarsest. Each part's `asset` is a key of that grain. */
export interface Grains {
  places: Part[];
  assets: Part[];
  classes: Part[];
}

/** Where the advice puts money. Any fund of an asset fills its place, and only a model's own fills that fund's. */
export interface Place extends Omit<Purchase, "weight"> {
  key: string;
  target: number;
  grains: Grains;
}

/** One account's position in one symbol. */
export interface Lot {
  account: number;
  holding: Holding;
  value: number;
  /** The share of a sale that is gain. Null where that is unknown. */
  gainShare: number | null;
  isTaxed: boolean;
  grains: Grains;
  /** The one place that it is known to fill. */
  fills?: string;
}

export interface TradeProblem {
  accounts: HeldAccount[];
  lots: Lot[];
  places: Place[];
  /** How much of each holding must stay, over all the accounts. */
  kept: Map<Holding, number>;
  /** What the mix needs beyond the holdings. Negative where money is taken out. */
  newMoney: number;
}

/** The place of whatever the mix has no room for. No asset's name is empty. */
const NOWHERE = "";

const isSameSymbol = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();

/** A buy goes to the fund that the advice names, if it names one. */
export function canTake({ holding, fills }: Lot, { key, fund }: Place): boolean {
  return fund ? isSameSymbol(fund.symbol, holding.symbol) : fills === key;
}

/** A position that is kept whole stays whole as its price moves. An override may keep more or less. */
function keptOf(holding: Holding, { scenarioSet, weights }: Advised): number {
  const { kept = [] } = scenarioSet;
  const k = kept.findIndex(({ symbol }) => isSameSymbol(symbol, holding.symbol));
  if (k < 0) return 0;
  const chosen = weights[weights.length - kept.length + k];
  // The form for an override holds shares to a tenth of a percent.
  const scale = Math.abs(chosen - kept[k].weight) <= 0.001 ? 1 : chosen / kept[k].weight;
  return Math.round(Math.max(0, holding.value) * holding.keptShare * scale);
}

function classesOf(parts: Part[], { scenarioSet }: Advised): Part[] {
  return parts.map(({ asset, share }) => ({
    asset: scenarioSet.assets.find(({ name }) => name === asset)?.assetClass ?? "other",
    share,
  }));
}

function placesOf(target: Advised, kept: Map<Holding, number>): Place[] {
  const purchases = purchasesOf(target);
  const whole = total(purchases.map(({ weight }) => weight));
  const rest = Math.max(0, target.amount - total([...kept.values()]));
  const advised = purchases.map(({ weight, ...purchase }) => ({
    ...purchase,
    // No asset's name starts with a space.
    key:
      purchase.fund && target.findings.model?.funds ? ` ${purchase.fund.symbol}` : purchase.asset,
    target: whole > 0 ? (rest * weight) / whole : 0,
  }));
  const topUps = [...kept]
    .filter(([{ value }, amount]) => amount > value)
    .map(([{ symbol, description: name, asset, parts, value }, amount]) => ({
      asset,
      parts,
      fund: { symbol, name, fee: null },
      key: keptName(symbol),
      target: amount - value,
    }));
  return [...advised, ...topUps].map((place) => ({
    ...place,
    grains: {
      places: wholly(place.key),
      assets: place.parts,
      classes: classesOf(place.parts, target),
    },
  }));
}

function blended(shares: { place: Place; share: number }[]): Grains {
  const at = (grain: keyof Grains): Part[] =>
    shares.flatMap(({ place, share }) =>
      place.grains[grain].map((part) => ({ ...part, share: share * part.share })),
    );
  return { places: at("places"), assets: at("assets"), classes: at("classes") };
}

/** The places that a holding fills. None if the mix lacks any part of it. */
function sharesOf(
  symbol: string,
  counted: Part[],
  places: Place[],
): { place: Place; share: number }[] {
  // A firm may buy one fund for several assets.
  const own = places.filter(({ fund }) => fund && isSameSymbol(fund.symbol, symbol));
  const whole = total(own.map(({ target }) => target));
  if (whole > 0) return own.map((place) => ({ place, share: place.target / whole }));
  const shares = counted.flatMap(({ asset, share }) =>
    places.filter(({ key }) => key === asset).map((place) => ({ place, share })),
  );
  return shares.length === counted.length ? shares : [];
}

function count(
  holding: Holding,
  places: Place[],
  target: Advised,
): Pick<Lot, "holding" | "grains" | "fills"> & { isCash: boolean } {
  const { symbol, asset, parts, kind, basis } = holding;
  const { assets } = baseOf(target.scenarioSet);
  const cash = assets.filter(({ assetClass }) => assetClass === "cash").map(({ name }) => name);
  const isMapped = parts.length > 0;
  const isCash = isMapped ? cash.includes(asset) : kind === "fund" && classTold(holding) === "cash";
  const counted = isCash && !isMapped ? wholly(cash.at(-1) ?? "") : countsAs(holding);
  const shares = sharesOf(symbol, counted, places);
  const nowhere = [{ asset: NOWHERE, share: 1 }];
  const stray = {
    places: nowhere,
    assets: isMapped ? parts : nowhere,
    classes: isMapped ? classesOf(parts, target) : wholly(classTold(holding) ?? "stocks"),
  };
  // More is bought only of what is known to be the asset: a guess at cash may be one dated bill.
  const canBuy = isMapped && basis !== "name" && shares.length === 1;
  return {
    holding,
    isCash,
    grains: shares.length > 0 ? blended(shares) : stray,
    fills: canBuy ? shares[0].place.key : undefined,
  };
}

/** `holdings` are the accounts' positions, added up by symbol. */
export function tradeProblem(
  holdings: Holding[],
  accounts: HeldAccount[],
  target: Advised,
): TradeProblem {
  const kept = new Map(holdings.map((each) => [each, keptOf(each, target)] as const));
  for (const [holding, amount] of kept) if (amount === 0) kept.delete(holding);
  const places = placesOf(target, kept);
  const counted = new Map(
    holdings.map((each) => [each.symbol.toUpperCase(), count(each, places, target)]),
  );
  const lots = accounts.flatMap(({ positions, type }, account) =>
    positions.flatMap(({ symbol, value, costBasis }) => {
      const found = counted.get(symbol.toUpperCase());
      if (!found) return [];
      const { isCash, ...lot } = found;
      const cost = costBasis ?? (isCash ? value : null);
      const gainShare = cost === null || value <= 0 ? null : 1 - cost / value;
      return { ...lot, account, value, gainShare, isTaxed: !isSheltered(type) };
    }),
  );
  for (const [holding, amount] of kept) kept.set(holding, Math.min(amount, holding.value));
  const after = total([...kept.values(), ...places.map((place) => place.target)]);
  const newMoney = Math.round(after - total(lots.map(({ value }) => value)));
  return { accounts, lots, places, kept, newMoney };
}
