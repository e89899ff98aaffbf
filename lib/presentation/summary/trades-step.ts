import { listed } from "@/lib/format/lists";
import { money } from "@/lib/locale/formats";
import { total } from "@/lib/risk/vector";
import type { TradeList } from "@/lib/advice/held/trade-list";
import type { Report } from "../report";
import {
  byAccount,
  describeGain,
  describeNewMoney,
  describeUndone,
  isCash,
  taxedSellers,
} from "../trades";

const MOST_TRADES_NAMED = 2;

/** Version 0.1.0 recorded trades by asset, and no costs. */
function listOf({ tradeList, trades }: Report): TradeList {
  if (tradeList) return tradeList;
  const changes = trades.map(({ name, held, target }) => ({
    symbol: name,
    description: "",
    asset: name,
    held,
    change: target - held,
    gain: null,
    isKept: false,
  }));
  return {
    trades: changes,
    smallestTrade: 0,
    skipped: 0,
    gain: 0,
    soldWithoutCost: total(changes.map(({ change }) => Math.max(0, -change))),
    newMoney: total(changes.map(({ change }) => change)),
  };
}

function describeSide({ trades }: TradeList, sign: 1 | -1, currency: string): string | null {
  const sums = new Map<string, number>();
  for (const trade of trades.filter((each) => !isCash(each) && sign * each.change > 0))
    sums.set(trade.symbol, (sums.get(trade.symbol) ?? 0) + sign * trade.change);
  if (sums.size === 0) return null;
  const named = [...sums]
    .sort(([, a], [, b]) => b - a)
    .map(([symbol, sum]) => `${money(sum, currency)} of ${symbol}`);
  const all = `${money(total([...sums.values()]), currency)} across ${sums.size} investments`;
  return `${sign > 0 ? "buy" : "sell"} ${sums.size > MOST_TRADES_NAMED ? all : listed(named)}`;
}

/** The trades in a few sentences, whose sums balance: buys and cash against sales and new money. */
export function tradesStep(report: Report): string {
  const { amount, currency } = report.recommendation;
  const list = listOf(report);
  if (list.trades.length === 0)
    return `Agree with us how and when to invest the ${money(amount, currency)}.`;
  const sides = ([-1, 1] as const).flatMap((sign) => describeSide(list, sign, currency) ?? []);
  const toCash = total(list.trades.filter(isCash).map(({ change }) => change));
  const newMoney = describeNewMoney(list, currency);
  const accounts = byAccount(list).length;
  const isTaxed = taxedSellers(list).length > 0;
  const sentences = [
    sides.length > 0
      ? `Agree the trades with us: ${sides.join(", then ")}.`
      : "Keep what you hold. No trade is needed.",
    toCash !== 0 &&
      `Your cash ${toCash > 0 ? "rises" : "falls"} by ${money(Math.abs(toCash), currency)}.`,
    newMoney && `This will ${newMoney}.`,
    sides.length > 0 && accounts > 1 && `No money moves between your ${accounts} accounts.`,
    isTaxed &&
      (list.soldWithoutCost === 0 ? describeGain(list, currency) : "Selling may bring a tax bill."),
    describeUndone(list, currency),
  ];
  return sentences.filter(Boolean).join(" ");
}
