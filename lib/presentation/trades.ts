import {
  isSheltered,
  type SymbolTrade,
  type TradeList,
  type TradingAccount,
} from "@/lib/advice/held/trade-list";
import { numberLocale } from "@/lib/format/conventions";
import { listed } from "@/lib/format/lists";
import { conventions } from "@/lib/locale/current";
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

export type AccountTrades = TradingAccount & { trades: SymbolTrade[] };

/** A list that was stored without accounts is of one, of no stated type. */
export function byAccount({ custodyAccounts, trades, newMoney }: TradeList): AccountTrades[] {
  const only = { id: "", title: "", number: null, type: null, newMoney };
  return (custodyAccounts ?? [only]).map((account) => ({
    ...account,
    trades: trades.filter(({ custodyAccountId = "" }) => custodyAccountId === account.id),
  }));
}

const isSale = (trade: SymbolTrade): boolean => trade.change < 0 && !isCash(trade);

/** The accounts in which a sale may be taxed. */
export function taxedSellers(list: TradeList): AccountTrades[] {
  return byAccount(list).filter(({ type, trades }) => !isSheltered(type) && trades.some(isSale));
}

const realise = (): string => (numberLocale(conventions()) === "en-US" ? "realize" : "realise");

/** What the sales would realise. Null where none is taxed. */
export function describeGain(list: TradeList, currency: string): string | null {
  const { trades, gain, soldWithoutCost } = list;
  const sellers = taxedSellers(list);
  if (sellers.length === 0) return null;
  const isOne = byAccount(list).length === 1;
  const where = isOne
    ? ""
    : ` in ${listed(
        sellers.map(({ title }) => title),
        2,
      )}`;
  const unknown = money(soldWithoutCost, currency);
  const realised = `would ${realise()} ${gainOrLoss(gain, currency)}, before any tax.`;
  const sales = sellers.some(({ type }) => type)
    ? `The sales${where}`
    : `If they are taxed, the sales${where}`;
  if (soldWithoutCost === 0) return `${sales} ${realised}`;
  return trades.some((trade) => trade.gain)
    ? `${sales} whose cost is known ${realised} For another ${unknown} of sales, no cost is recorded.`
    : `No cost is recorded for ${unknown} of sales${where}, so the gain that they would ${realise()} is unknown.`;
}

/** Says where the money that balances the trades comes from, or goes. */
export function describeNewMoney(list: TradeList, currency: string): string | null {
  if (list.newMoney === 0) return null;
  const accounts = byAccount(list);
  const moving = accounts.filter(({ newMoney }) => newMoney !== 0);
  const titles = listed(
    moving.map(({ title }) => title),
    2,
  );
  const where = accounts.length > 1 ? ` in ${titles}` : "";
  const gap = money(Math.abs(list.newMoney), currency);
  return list.newMoney > 0 ? `need ${gap} of new money${where}` : `leave ${gap} over${where}`;
}

/** One account's sums, which add up: what comes in is what goes out. */
export function describeBalance({ trades, newMoney }: AccountTrades, currency: string): string {
  const sumOf = (isIn: (trade: SymbolTrade) => boolean): number =>
    total(trades.filter(isIn).map(({ change }) => change));
  const cash = sumOf(isCash);
  const terms = (parts: [number, string][]): string =>
    parts.flatMap(([sum, what]) => (sum > 0 ? `${money(sum, currency)} ${what}` : [])).join(" + ");
  const from = terms([
    [-sumOf(isSale), "of sales"],
    [-cash, "of cash"],
    [newMoney, "of new money"],
  ]);
  const to = terms([
    [sumOf((trade) => trade.change > 0 && !isCash(trade)), "of buys"],
    [cash, "more in cash"],
    [-newMoney, "left over"],
  ]);
  if (from) return `${from} = ${to}`;
  return trades.length > 0 ? "No trade is needed here." : "No holdings are recorded.";
}

/** What the cap on gains costs. Null where it changes nothing. */
export function describeUndone(list: TradeList, currency: string): string | null {
  const { undone, gainsCap = 0, gain, soldWithoutCost } = list;
  if (!undone) return null;
  const { unsold, level, mixLevel } = undone;
  const cap = `the cap of ${money(gainsCap, currency)} on gains`;
  const left = unsold.map(({ symbol, amount }) => `${money(amount, currency)} of ${symbol}`);
  const sentences = [
    gain + soldWithoutCost > gainsCap &&
      `The sales that raise the money to be paid out break ${cap}.`,
    left.length > 0 &&
      `Under ${cap}, ${listed(left, 3)} ${left.length > 1 ? "stay" : "stays"} unsold.`,
    level === mixLevel
      ? left.length > 0 && `The risk level is still ${level}.`
      : `The risk level will be ${level}, and not the ${mixLevel} of the recommended mix.`,
  ];
  return sentences.filter(Boolean).join(" ") || null;
}

/** Whatever makes the trades more than a plain rebalancing, a sentence each. */
export function tradeCaveats(list: TradeList, currency: string): string[] {
  const { trades, skipped, smallestTrade } = list;
  const whole = money(total(trades.map(({ held }) => held)), currency);
  const newMoney = describeNewMoney(list, currency);
  const owed = -total(trades.map(({ held, change }) => Math.min(0, held + change)));
  const notes = [
    describeUndone(list, currency),
    newMoney && `The holdings come to ${whole}, so these trades ${newMoney}.`,
    owed >= Math.max(1, smallestTrade) &&
      `${money(owed, currency)} stays owing, since its account has nothing more to sell. So the mix is not fully reached.`,
    skipped > 0 &&
      `${count(skipped, "trade")} under ${money(smallestTrade, currency)} ${skipped > 1 ? "are" : "is"} left out.`,
  ];
  return notes.filter((note) => typeof note === "string");
}

/** For the advisor: tax rules that Ballast does not apply, where these trades may meet them. */
export function taxCautions(list: TradeList): string[] {
  const { trades } = list;
  const rebought = trades.filter(
    ({ symbol, gain }) =>
      (gain ?? 0) < 0 && trades.some((other) => other.symbol === symbol && other.change > 0),
  );
  const flows = byAccount(list).filter(({ type, newMoney }) => isSheltered(type) && newMoney !== 0);
  return [
    ...(rebought.length > 0
      ? [
          `Sold at a loss in one account and bought in another: ${listed([...new Set(rebought.map(({ symbol }) => symbol))])}. Tax rules may disallow that loss.`,
        ]
      : []),
    ...flows.map(({ title, newMoney }) =>
      newMoney > 0
        ? `Check that ${title} may take in this much.`
        : `Taking money out of ${title} may bring tax or a penalty.`,
    ),
  ];
}

export function tradeListNotes(list: TradeList, currency: string): string[] {
  const gain = describeGain(list, currency);
  return [...(gain ? [gain] : []), ...tradeCaveats(list, currency)];
}
