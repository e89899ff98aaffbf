import { total } from "@/lib/risk/vector";
import type { AssetClass } from "../settings";
import { STANDARD_ASSETS, STANDARD_IDS, type StandardId } from "../standard-assets";
import { fundOrCompany } from "./fund-or-company";
import { identifyAsset, standardOf, type IdentifiedFund } from "./identify-fund";
import { entriesOf, type Shares } from "./shares";
import { isMutualFund, looksLikeTicker } from "./tickers";
import { wordsOf } from "./words";

/** A share of a fund that counts as one of a market's assets. */
export interface Part {
  asset: string;
  share: number;
}

interface MarketAsset {
  name: string;
  assetClass: AssetClass;
  standard?: StandardId;
}

/** What stands for an asset that a market lacks, nearest first. Null is a broad asset that is none of them. */
const NEAREST: Partial<Record<StandardId, (StandardId | null)[]>> = {
  usLarge: [null, "developed", "usSmall"],
  usSmall: ["usLarge", null, "developed"],
  developed: [null, "usLarge"],
  emerging: ["developed", null, "usLarge"],
  usBonds: [null, "internationalBonds", "inflationBonds", "longTreasuries", "shortBonds"],
  shortBonds: ["usBonds", null, "internationalBonds"],
  inflationBonds: ["usBonds", null, "internationalBonds"],
  highYield: ["usBonds", null, "longTreasuries"],
  internationalBonds: [null, "usBonds"],
  longTreasuries: ["usBonds", null],
};
/** More alike than this, and they are a list of companies, which no fund counts as. */
const MOST_ALIKE = 6;
/** A fund may have this much in classes that the market lacks. The rest is scaled up. */
const MOST_LEFT_OUT = 0.15;

/** The assets that stand for each standard one, and for each fund of the table that is one of them. */
type Places = Map<string, string[]>;

function mayBeCompany({ name, standard }: MarketAsset): boolean {
  if (standard || identifyAsset(name)) return false;
  return (
    (looksLikeTicker(name) && !isMutualFund(name)) || fundOrCompany(wordsOf(name)) === "company"
  );
}

function placesIn(assets: MarketAsset[]): Places {
  const funds = assets.filter((each) => each.assetClass !== "stocks" || !mayBeCompany(each));
  const told = funds.map(({ name, assetClass, standard }) => {
    const id = standard ?? standardOf(name);
    // The advisor's class outranks a name.
    const isRight = standard !== undefined || (id && STANDARD_ASSETS[id].assetClass === assetClass);
    const fund = identifyAsset(name);
    const isBroad = standard !== undefined || !fund?.isSpecialised;
    return {
      name,
      assetClass,
      fund,
      id: isRight ? id : null,
      isBroad,
      isStated: standard !== undefined,
    };
  });
  const places: Places = new Map(
    STANDARD_IDS.map((id) => {
      const inClass = told.filter(
        ({ assetClass }) => assetClass === STANDARD_ASSETS[id].assetClass,
      );
      const broad = inClass.filter(({ isBroad }) => isBroad);
      const choices = [
        told.filter((each) => each.id === id && each.isStated),
        ...[id, ...(NEAREST[id] ?? [])].map((near) => broad.filter((each) => each.id === near)),
        broad,
        inClass,
      ];
      const chosen = choices.find(({ length }) => length > 0 && length <= MOST_ALIKE) ?? [];
      return [id, chosen.map(({ name }) => name)];
    }),
  );
  for (const { name, fund } of told) if (fund?.name) places.set(fund.name, [name]);
  return places;
}

const known = new WeakMap<MarketAsset[], Places>();

function placesOf(assets: MarketAsset[]): Places {
  const places = known.get(assets) ?? placesIn(assets);
  known.set(assets, places);
  return places;
}

/**
 * A fund's shares as parts of a market's assets, largest first. Each goes to the asset that says it is
 * that standard one, or whose name does, or else to the nearest of its class. Empty where the market
 * lacks the fund's classes, as one of stocks and bonds lacks gold.
 */
export function onMarket(shares: Shares, assets: MarketAsset[]): Part[] {
  const places = placesOf(assets);
  const placed = new Map<string, number>();
  for (const [id, share] of entriesOf(shares)) {
    const names = places.get(id) ?? [];
    for (const name of names) placed.set(name, (placed.get(name) ?? 0) + share / names.length);
  }
  const whole = total([...placed.values()]);
  if (whole < 1 - MOST_LEFT_OUT) return [];
  return [...placed]
    .map(([asset, share]) => ({ asset, share: share / whole }))
    .sort((a, b) => b.share - a.share);
}

/** As `onMarket`, but a market that has the fund in any share class needs no stand-in for it. */
export function placeFund({ name = "", shares }: IdentifiedFund, assets: MarketAsset[]): Part[] {
  const [asset] = placesOf(assets).get(name) ?? [];
  return asset ? [{ asset, share: 1 }] : onMarket(shares, assets);
}
