import { BallastError } from "@/lib/errors";
import { apportion } from "@/lib/format/apportion";
import { total } from "@/lib/risk/vector";
import type { Holding } from "../holdings";
import { shareIn } from "./parts";
import type { Placement } from "./placement";
import { canTake, type Lot, type Place, type TradeProblem } from "./trade-problem";

/** A lot, which may be empty as yet, and its trade in whole money. */
export interface Order extends Lot {
  change: number;
}

export interface Orders {
  orders: Order[];
  /** The size of each trade that was too small to make. */
  dropped: number[];
}

/** Without a fund of the firm's, an account buys what another holds of the asset. Its cash is its own. */
function emptyLot({ lots }: TradeProblem, place: Place, account: number): Lot {
  const { asset, parts, fund, grains, key } = place;
  const isCash = shareIn(grains.classes, "cash") === 1;
  const [elsewhere] = lots
    .filter((lot) => (fund || !isCash) && canTake(lot, place))
    .sort((a, b) => b.value - a.value);
  const holding: Holding = elsewhere?.holding ?? {
    symbol: fund?.symbol ?? asset,
    description: fund?.name ?? "",
    asset,
    parts,
    basis: "market",
    kind: "fund",
    isSpecialised: false,
    value: 0,
    costBasis: null,
    keptShare: 0,
  };
  return { account, holding, value: 0, gainShare: null, isTaxed: false, grains, fills: key };
}

/** The money of a trade that is dropped goes to or from the largest buy, so that the account still adds up. */
function dropSmall(orders: Order[], smallest: number): number[] {
  const dropped: number[] = [];
  for (;;) {
    const open = orders.filter(({ change }) => change !== 0).sort((a, b) => a.change - b.change);
    const [least] = open.toSorted((a, b) => Math.abs(a.change) - Math.abs(b.change));
    if (!least || Math.abs(least.change) >= smallest) return dropped;
    const others = open.filter((order) => order !== least);
    const taker = others.findLast(({ change }) => change > 0) ?? (least.change > 0 && others[0]);
    if (taker) taker.change += least.change;
    dropped.push(Math.abs(least.change));
    least.change = 0;
  }
}

function wholeFlows({ newMoney }: TradeProblem, { flows }: Placement): number[] {
  if (newMoney === 0) return flows.map(() => 0);
  const sign = Math.sign(newMoney);
  const sizes = flows.map((flow) => Math.max(0, sign * flow));
  return apportion(sizes, Math.abs(newMoney)).map((size) => sign * size);
}

/** Rounds a placement to whole money, so that each account's trades add up exactly. */
export function toOrders(problem: TradeProblem, placement: Placement, smallest: number): Orders {
  const all = problem.lots.map((lot, l) => ({
    ...lot,
    change: 0 - Math.round(placement.sales[l]),
  }));
  const byAccount = wholeFlows(problem, placement).map((flow, a) => {
    const orders = all.filter(({ account }) => account === a);
    const wanted = placement.buys[a].map((each) => (each < 0.5 ? 0 : each));
    const spare = flow - total(orders.map(({ change }) => change));
    if (spare > 0 && total(wanted) > 0) {
      apportion(wanted, spare).forEach((amount, p) => {
        if (amount === 0) return;
        const place = problem.places[p];
        const [held] = orders.filter((o) => canTake(o, place)).sort((x, y) => y.value - x.value);
        if (held) held.change += amount;
        else orders.push({ ...emptyLot(problem, place, a), change: amount });
      });
    } else {
      takeUp(orders, spare);
    }
    return { orders, dropped: dropSmall(orders, smallest) };
  });
  return {
    orders: byAccount.flatMap(({ orders }) => orders),
    dropped: byAccount.flatMap(({ dropped }) => dropped),
  };
}

/** Where an account buys nothing, what rounding leaves over changes its sales. */
function takeUp(orders: Order[], spare: number): void {
  let left = spare;
  const sales = orders.filter(
    ({ change, holding }) => change < 0 && (left > 0 || !holding.keptShare),
  );
  for (const sale of sales.sort((a, b) => a.change - b.change)) {
    const change = Math.min(0, Math.max(-sale.value, sale.change + left));
    left -= change - sale.change;
    sale.change = change;
  }
}

/** What the orders leave off the mix, in money. */
export function offMix({ places, kept }: TradeProblem, orders: Order[]): number {
  const gaps = new Map(places.map(({ key }) => [key, 0]));
  const add = (key: string, amount: number): void =>
    void gaps.set(key, (gaps.get(key) ?? 0) + amount);
  const toKeep = new Map(kept);
  for (const { key, target } of places) add(key, -target);
  for (const { holding, value, change, grains } of orders) {
    const stays = Math.max(0, Math.min(toKeep.get(holding) ?? 0, value + change));
    toKeep.set(holding, (toKeep.get(holding) ?? 0) - stays);
    for (const { asset, share } of grains.places) add(asset, share * (value + change - stays));
  }
  return total([...gaps.values(), ...toKeep.values()].map(Math.abs));
}

/** Throws unless the orders can be made, move no money between accounts, and keep what is kept. */
export function checkOrders(
  problem: TradeProblem,
  { orders, dropped }: Orders,
  mustReachMix: boolean,
): void {
  const { accounts, kept, newMoney } = problem;
  const sumOver = (some: Order[]): number => total(some.map(({ change }) => change));
  const flows = accounts.map((_, a) => sumOver(orders.filter(({ account }) => account === a)));
  const allowance = total(dropped) + orders.length + problem.places.length;
  const isOwing = orders.some(({ value, change }) => value + change < 0);
  const faults = {
    "sell more than is held": orders.some(({ value, change }) => change < -Math.max(0, value)),
    "move money between accounts": flows.some((flow) => flow !== 0 && flow * newMoney <= 0),
    "do not add up": Math.abs(total(flows) - newMoney) > allowance,
    "sell what is kept": [...kept].some(([holding, amount]) => {
      const its = orders.filter((order) => order.holding === holding);
      // Each account's sale is rounded by itself.
      return total(its.map((o) => Math.max(0, o.value + o.change))) < amount - (its.length - 1);
    }),
    "miss the mix": mustReachMix && !isOwing && offMix(problem, orders) > 2 * allowance,
  };
  const [fault] = Object.entries(faults).find(([, isSo]) => isSo) ?? [];
  if (fault) throw new BallastError("solver_failed", `The trades that were found ${fault}.`);
}
