import { identifyFund } from "@/lib/market/fund-table/identify-fund";
import { placeFund, type Part } from "@/lib/market/fund-table/on-market";
import type { Scenarios } from "@/lib/market/scenarios";
import type { Counted, HoldingKind } from "../holdings";
import { guessKind, isSteady, type Named } from "./identify";
import { wholly } from "./parts";

type Assets = Scenarios["assets"];

/** What a firm has said of a symbol. With no parts, it has said that nothing stands for it. */
export interface Choice {
  parts: Part[];
  kind: HoldingKind | null;
}

/** Programs that know one asset a holding send it back as their choice, so it must be nearly the whole truth. */
const NEARLY_ALL = 0.7;

/** The asset of that name, or else the one for which the firm has chosen to buy that fund. */
function assetBoughtAs(symbol: string, assets: Assets): Assets[number] | undefined {
  const isSame = (other: string): boolean => other.toUpperCase() === symbol.toUpperCase();
  const bought = assets.filter(({ fund }) => fund && !fund.isSuggested && isSame(fund.symbol));
  // One world fund may be bought for several assets, and is then none of them.
  return assets.find(({ name }) => isSame(name)) ?? (bought.length === 1 ? bought[0] : undefined);
}

function sourceOf(
  position: Named,
  choice: Choice | undefined,
  assets: Assets,
  year?: number,
): Pick<Counted, "parts" | "basis" | "isSpecialised"> {
  const plain = { isSpecialised: false };
  // A choice lapses while the market lacks an asset that it names.
  if (choice?.parts.every(({ asset }) => assets.some(({ name }) => name === asset))) {
    return { ...plain, parts: choice.parts, basis: "firm" };
  }
  const itself = assetBoughtAs(position.symbol, assets);
  if (itself) return { ...plain, parts: wholly(itself.name), basis: "market" };
  const fund = identifyFund(position, year);
  const parts = fund ? placeFund(fund, assets) : [];
  if (!fund || parts.length === 0) return { ...plain, parts, basis: "none" };
  return { parts, basis: fund.basis, isSpecialised: fund.isSpecialised };
}

/** The firm's choice comes first, then the market's asset of that name, the table of funds, and the name. */
export function countPosition(
  position: Named,
  choice: Choice | undefined,
  assets: Assets,
  year?: number,
): Counted {
  const source = sourceOf(position, choice, assets, year);
  const [largest] = source.parts;
  const classes = new Set(
    source.parts.map(({ asset }) => assets.find(({ name }) => name === asset)?.assetClass),
  );
  const asset = classes.size === 1 && largest.share >= NEARLY_ALL ? largest.asset : "";
  // Where the market has the security itself, its history already holds all its risk.
  const isItself =
    source.basis === "market" || asset.toUpperCase() === position.symbol.toUpperCase();
  const isPlain = classes.size > 0 && (isItself || [...classes].every(isSteady));
  return { ...source, asset, kind: isPlain ? "fund" : (choice?.kind ?? guessKind(position)) };
}
