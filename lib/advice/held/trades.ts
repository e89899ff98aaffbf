import { riskLevel } from "@/lib/profile/risk-level";
import { total } from "@/lib/risk/vector";
import type { Holding } from "../holdings";
import type { Advised } from "../investments";
import { baseOf } from "./kept";
import { checkOrders, toOrders, type Order, type Orders } from "./orders";
import { placeMix, type Placement } from "./placement";
import { heldRisk, modelHoldings } from "./standing";
import { defaultSmallestTrade, type SymbolTrade, type TradeList } from "./trade-list";
import { tradeProblem, type HeldAccount, type TradeProblem } from "./trade-problem";

export interface TradeTerms {
  /** By default, one account of no stated type. */
  accounts?: HeldAccount[];
  smallestTrade?: number;
  gainsCap?: number;
}

/** Where one part leaves room for less than this share of a fund, all of it is sold. */
const SLIVER = 0.05;

/** Null for a buy, an untaxed sale or an unknown cost. */
function gainOf({ change, isTaxed, gainShare }: Order): number | null {
  return change < 0 && isTaxed && gainShare !== null ? Math.round(-change * gainShare) : null;
}

function gainsOf(orders: Order[]): Pick<TradeList, "gain" | "soldWithoutCost"> {
  const unknown = orders.filter((o) => o.change < 0 && o.isTaxed && o.gainShare === null);
  return {
    gain: total(orders.map((order) => gainOf(order) ?? 0)),
    soldWithoutCost: total(unknown.map(({ change }) => -change)),
  };
}

function mostGain({ orders }: Orders): number {
  const { gain, soldWithoutCost } = gainsOf(orders);
  return gain + soldWithoutCost;
}

/** A sliver is not worth holding on to, unless that spares a gain. */
function placeWithoutSlivers(problem: TradeProblem): Placement {
  const first = placeMix(problem);
  const slivers = problem.lots.filter(({ value, grains, holding, isTaxed, gainShare }, l) => {
    const left = value - first.sales[l];
    const isSpared = problem.kept.has(holding) || (isTaxed && (gainShare ?? 0) > 0);
    return grains.places.length > 1 && left >= 0.5 && left < SLIVER * value && !isSpared;
  });
  return slivers.length > 0 ? placeMix(problem, { cleared: new Set(slivers) }) : first;
}

/**
 * Rounding can lift the gain over the cap, and so can a loss that proves too small to trade: then it
 * tries again without. Only sales that a debt or a withdrawal forces can break the cap.
 */
function ordersUnder(
  cap: number,
  problem: TradeProblem,
  full: Placement,
  smallest: number,
): Orders {
  const tried: Orders[] = [];
  for (const lossesOf of [full, undefined]) {
    for (const gain of [cap, cap - problem.lots.length]) {
      const found = toOrders(problem, placeMix(problem, { cap: { gain, lossesOf } }), smallest);
      if (mostGain(found) <= cap) return found;
      tried.push(found);
    }
  }
  return tried.sort((a, b) => mostGain(a) - mostGain(b))[0];
}

function undoneBy(capped: Order[], full: Order[], target: Advised): TradeList["undone"] {
  const sum = (orders: Order[], holding: Holding, of: (order: Order) => number): number =>
    total(orders.map((order) => (order.holding === holding ? of(order) : 0)));
  const taxedSale = ({ isTaxed, change, gainShare }: Order): number =>
    isTaxed && (gainShare ?? 1) > 0 ? Math.max(0, -change) : 0;
  const holdings = [...new Set(capped.map(({ holding }) => holding))];
  const after = holdings
    .map((each) => ({ ...each, value: sum(capped, each, (o) => o.value + o.change) }))
    .filter(({ value }) => value !== 0);
  const set = baseOf(target.scenarioSet);
  const held = modelHoldings(after, set);
  const mixLevel = riskLevel(target.scenarioSet, target.weights);
  return {
    unsold: holdings
      .map((each) => ({
        symbol: each.symbol,
        amount: sum(full, each, taxedSale) - sum(capped, each, taxedSale),
      }))
      .filter(({ amount }) => amount > 0)
      .sort((a, b) => b.amount - a.amount),
    gain: gainsOf(full).gain,
    level: held ? heldRisk(held, set).level : mixLevel,
    mixLevel,
  };
}

function toTrade(order: Order, { accounts, kept }: TradeProblem): SymbolTrade {
  const { holding, value: held, change } = order;
  const { symbol, description, asset, parts } = holding;
  return {
    custodyAccountId: accounts[order.account].id,
    symbol,
    description,
    asset,
    ...(parts.length > 1 && { parts }),
    held,
    change,
    gain: gainOf(order),
    isKept: kept.has(holding),
  };
}

/**
 * From the holdings to a recommendation, account by account. What stands in for no asset is sold unless
 * it is kept, since the recommendation's figures are those of whole markets. Null where nothing is held.
 */
export function tradeList(
  holdings: Holding[],
  target: Advised,
  {
    accounts = [{ id: "", title: "", number: null, type: null, positions: holdings }],
    smallestTrade = defaultSmallestTrade(target.amount),
    gainsCap,
  }: TradeTerms = {},
): TradeList | null {
  if (holdings.length === 0) return null;
  const problem = tradeProblem(holdings, accounts, target);
  const placement = placeWithoutSlivers(problem);
  const full = toOrders(problem, placement, smallestTrade);
  const isCapped = gainsCap !== undefined && mostGain(full) > gainsCap;
  const made = isCapped ? ordersUnder(gainsCap, problem, placement, smallestTrade) : full;
  checkOrders(problem, made, !isCapped);
  const { orders, dropped } = made;
  const sumOf = (some: Order[]): number => total(some.map(({ change }) => change));
  const group = ({ change }: Order): number => (change === 0 ? 2 : Number(change > 0));
  return {
    trades: orders
      .filter(({ value, change }) => value !== 0 || change !== 0)
      .sort(
        (a, b) =>
          a.account - b.account || group(a) - group(b) || Math.abs(b.change) - Math.abs(a.change),
      )
      .map((order) => toTrade(order, problem)),
    smallestTrade,
    skipped: dropped.length,
    ...gainsOf(orders),
    newMoney: sumOf(orders),
    custodyAccounts: accounts.map(({ id, title, number, type }, a) => ({
      id,
      title,
      number,
      type,
      newMoney: sumOf(orders.filter(({ account }) => account === a)),
    })),
    gainsCap,
    undone: isCapped ? undoneBy(orders, full.orders, target) : undefined,
  };
}
