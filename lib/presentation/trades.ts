import type { SymbolTrade, TradeList } from "@/lib/advice/held/trade-list";
import { count, gainOrLoss, money } from "@/lib/locale/formats";
import { CASH_NAME } from "@/lib/market/settings";
import { total } from "@/lib/risk/vector";

/** Nobody buys or sells cash: it takes up what the trades leave over, or pays for them. */
export function isCash({ asset }: { asset: string }): boolean {
  return asset === CASH_NAME;
}

export function verbFor(trade: Pick<SymbolTrade, "asset" | "change">): string {
  const [more, less] = isCash(trade) ? ["Add", "Use"] : ["Buy", "Sell"];
  return trade.change > 0 ? more : less;
}

export function describeChange(trade: SymbolTrade, currency: string): string {
  const { held, change } = trade;
  if (change === 0) return "No trade";
  if (held < 0 && change === -held) return `Settle ${money(change, currency)}`;
  const isAll = change === -held && !isCash(trade);
  return `${verbFor(trade)} ${isAll ? "all " : ""}${money(Math.abs(change), currency)}`;
}

/** What the sales would realise. Null where nothing is sold. */
export function describeGain(list: TradeList, currency: string): string | null {
  const { trades, gain, soldWithoutCost } = list;
  if (trades.every((trade) => trade.change >= 0 || isCash(trade))) return null;
  const unknown = money(soldWithoutCost, currency);
  if (soldWithoutCost === 0) {
    return `The sales would realise ${gainOrLoss(gain, currency)}, before any tax.`;
  }
  return trades.some((trade) => trade.gain)
    ? `The sales whose cost is known would realise ${gainOrLoss(gain, currency)}, before any tax. For another ${unknown} of sales, no cost is recorded.`
    : `No cost is recorded for ${unknown} of sales, so the gain that they would realise is unknown.`;
}

/** Whatever makes the trades more than a plain rebalancing, a sentence each. */
export function tradeCaveats(list: TradeList, currency: string): string[] {
  const { trades, newMoney, skipped, smallestTrade } = list;
  const whole = money(total(trades.map(({ held }) => held)), currency);
  const gap = money(Math.abs(newMoney), currency);
  const notes = [
    newMoney !== 0 &&
      `The holdings come to ${whole}, so these trades ${newMoney > 0 ? `need ${gap} of new money` : `leave ${gap} over`}.`,
    skipped > 0 &&
      `${count(skipped, "trade")} under ${money(smallestTrade, currency)} ${skipped > 1 ? "are" : "is"} left out.`,
  ];
  return notes.filter((note) => note !== false);
}

export function tradeListNotes(list: TradeList, currency: string): string[] {
  const gain = describeGain(list, currency);
  return [...(gain ? [gain] : []), ...tradeCaveats(list, currency)];
}
