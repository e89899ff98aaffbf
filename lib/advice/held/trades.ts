import { apportion } from "@/lib/format/apportion";
import type { Part } from "@/lib/market/fund-table/on-market";
import { total } from "@/lib/risk/vector";
import { countsAs, type Holding } from "../holdings";
import { purchasesOf, type Advised, type Purchase } from "../investments";
import { classTold } from "./identify";
import { baseOf } from "./kept";
import { wholly } from "./parts";
import type { SymbolTrade, TradeList } from "./trade-list";

/** Where the advice puts money. Any fund of an asset fills its place, and only a model's own fills that fund's. */
interface Place extends Purchase {
  key: string;
}

/** A holding, or an asset that is not yet held, on its way to a trade. */
interface Line extends Pick<Holding, "symbol" | "description" | "asset" | "value" | "costBasis"> {
  parts?: Part[];
  kept: number;
  change: number;
}

const isSameSymbol = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();

function placesOf(target: Advised): Place[] {
  return purchasesOf(target).map((purchase) => {
    const { asset, fund } = purchase;
    // No asset's name starts with a space.
    return { ...purchase, key: fund && target.findings.model?.funds ? ` ${fund.symbol}` : asset };
  });
}

/** A firm may buy one fund for several assets. */
function sharedAmong(places: Place[]): Part[] {
  const used = places.filter(({ weight }) => weight > 0);
  const whole = total(used.map(({ weight }) => weight));
  return used.map(({ key, weight }) => ({ asset: key, share: weight / whole }));
}

/** A fifth of a percent of the amount, to one significant digit. */
export function defaultSmallestTrade(amount: number): number {
  return Math.round(Number((amount / 500).toPrecision(1)));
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

/** An unknown cost may hide any gain, so it goes last. */
const gainShare = ({ value, costBasis }: Line): number =>
  costBasis === null || value <= 0 ? 2 : 1 - costBasis / value;

/** Where one part leaves room for less than this share of a fund, all of it is sold. */
const SLIVER = 0.05;

/**
 * Takes back from the sales as much of each fund as `room` has for all its parts, the one with the
 * most gain first. What is left in `room` has to be bought.
 */
function holdOnTo(funds: { line: Line; within: Part[] }[], room: Map<string, number>): void {
  const saleOrder = funds.toSorted((a, b) => gainShare(a.line) - gainShare(b.line));
  for (const { line, within } of saleOrder.reverse()) {
    const left = (asset: string): number => room.get(asset) ?? 0;
    // Targets are in whole money, and their rounding must not force a sale.
    const fits = within.map(({ asset, share }) => (left(asset) + (share < 1 ? 1 : 0)) / share);
    const most = Math.min(-line.change, Math.round(total([...room.values()])), ...fits);
    const held = Math.max(0, Math.floor(most));
    if (within.length > 1 && held < SLIVER * -line.change) continue;
    line.change += held;
    for (const { asset, share } of within) room.set(asset, left(asset) - held * share);
  }
}

/** The money of a trade that is dropped goes to or from the largest buy, so that the list still adds up. */
function dropSmall(lines: Line[], smallest: number): number {
  for (let skipped = 0; ; skipped++) {
    const open = lines.filter(({ change }) => change !== 0).sort((a, b) => a.change - b.change);
    const [least] = open.toSorted((a, b) => Math.abs(a.change) - Math.abs(b.change));
    if (!least || Math.abs(least.change) >= smallest) return skipped;
    const others = open.filter((line) => line !== least);
    const taker = others.findLast(({ change }) => change > 0) ?? (least.change > 0 && others[0]);
    if (taker) taker.change += least.change;
    least.change = 0;
  }
}

function toTrade({ value, costBasis, kept, change, ...named }: Line): SymbolTrade {
  const isKnown = change < 0 && value > 0 && costBasis !== null;
  const gain = isKnown ? Math.round(-change * (1 - costBasis / value)) : null;
  return { ...named, held: value, change, gain, isKept: kept > 0 };
}

/**
 * From the holdings to a recommendation. What stands in for no asset is sold unless it is kept,
 * since the recommendation's figures are those of whole markets. Buys go to the fund that the advice
 * names, if it names one. Null where nothing is held.
 */
export function tradeList(
  holdings: Holding[],
  target: Advised,
  smallestTrade = defaultSmallestTrade(target.amount),
): TradeList | null {
  if (holdings.length === 0) return null;
  const { assets } = baseOf(target.scenarioSet);
  const cash = assets.filter(({ assetClass }) => assetClass === "cash").map(({ name }) => name);
  const places = placesOf(target);
  const placed = holdings.map((holding) => {
    const { symbol, description, asset, parts, value, costBasis, kind, basis } = holding;
    const isMapped = parts.length > 0;
    const isCash = isMapped
      ? cash.includes(asset)
      : kind === "fund" && classTold(holding) === "cash";
    const kept = keptOf(holding, target);
    const cost = costBasis ?? (isCash ? value : null);
    const counted = isCash && !isMapped ? wholly(cash.at(-1) ?? "") : countsAs(holding);
    const own = places.filter(({ fund }) => fund && isSameSymbol(fund.symbol, symbol));
    const hasPlace = counted.every((part) => places.some(({ key }) => key === part.asset));
    const within = own.length > 0 ? sharedAmong(own) : hasPlace ? counted : [];
    const named = { symbol, description, asset, ...(parts.length > 1 && { parts }) };
    return {
      within,
      // More is bought only of what is known to be the asset: a guess at cash may be one dated bill.
      canBuy: isMapped && basis !== "name" && within.length === 1,
      line: { ...named, value, costBasis: cost, kept, change: kept - value },
    };
  });
  const lines: Line[] = placed.map(({ line }) => line);
  const weights = places.map(({ weight }) => weight);
  const rest = Math.max(0, target.amount - total(lines.map(({ kept }) => kept)));
  const amounts = total(weights) > 0 ? apportion(weights, rest) : weights;
  const room = new Map(places.map(({ key }, i) => [key, amounts[i]]));
  holdOnTo(
    placed.filter(({ within }) => within.length > 0),
    room,
  );
  const wanted = [...room.values()].map((each) => Math.max(0, each));
  const toBuy = Math.round(total([...room.values()]));
  const buys = toBuy > 0 ? apportion(wanted, toBuy) : wanted.map(() => 0);
  places.forEach(({ key, asset, parts, fund }, i) => {
    const alike = placed.filter(({ canBuy, within }) => canBuy && within[0].asset === key);
    const bought = fund
      ? lines.find(({ symbol }) => isSameSymbol(symbol, fund.symbol))
      : alike.map(({ line }) => line).sort((a, b) => b.value - a.value)[0];
    const named = { symbol: fund?.symbol ?? asset, description: fund?.name ?? "", asset };
    const fresh = { ...named, ...(parts.length > 1 && { parts }), value: 0, costBasis: null };
    if (bought) bought.change += buys[i];
    else lines.push({ ...fresh, kept: 0, change: buys[i] });
  });
  const skipped = dropSmall(lines, smallestTrade);
  const group = ({ change }: SymbolTrade): number => (change === 0 ? 2 : Number(change > 0));
  const trades = lines
    .filter(({ value, change }) => value !== 0 || change !== 0)
    .map(toTrade)
    .sort((a, b) => group(a) - group(b) || Math.abs(b.change) - Math.abs(a.change));
  const unknown = trades.filter(({ change, gain }) => change < 0 && gain === null);
  return {
    trades,
    smallestTrade,
    skipped,
    gain: total(trades.map(({ gain }) => gain ?? 0)),
    soldWithoutCost: total(unknown.map(({ change }) => -change)),
    newMoney: total(trades.map(({ change }) => change)),
  };
}
