import { Fragment, type ReactNode } from "react";
import type { SymbolTrade, TradeList } from "@/lib/advice/held/trade-list";
import type { Trade } from "@/lib/advice/holdings";
import { count, money } from "@/lib/locale/formats";
import { describeTrade, tradeNotes } from "@/lib/presentation/holdings";
import type { Report } from "@/lib/presentation/report";
import {
  byAccount,
  describeBalance,
  describeChange,
  tradeListNotes,
} from "@/lib/presentation/trades";
import { Table, type Row } from "./table";
import { Note, Section, Words } from "./text";

/** An approval waits for its report, and thousands of rows would take minutes to set. */
const MOST_TRADES_LISTED = 120;

const CORNER = "Before tax and trading costs";

function BySymbol({ list, currency }: { list: TradeList; currency: string }): ReactNode {
  const bySize = list.trades.toSorted((a, b) => Math.abs(b.change) - Math.abs(a.change));
  const largest = new Set(bySize.slice(0, MOST_TRADES_LISTED));
  const accounts = byAccount(list);
  const rowsOf = (trades: SymbolTrade[]): Row[] =>
    trades
      .filter((trade) => largest.has(trade))
      .map((trade) => ({
        cells: [
          [...new Set([trade.symbol, trade.description])].filter(Boolean).join(" · "),
          money(trade.held, currency),
          money(trade.held + trade.change, currency),
          describeChange(trade, currency),
        ],
      }));
  const rest = list.trades.length - largest.size;
  const isOne = accounts.length === 1;
  return (
    <Section title="Buys and sells">
      {!isOne && (
        <Words>
          No money moves between the accounts. Amounts are before tax and trading costs.
        </Words>
      )}
      {accounts.map((account) => (
        <Fragment key={account.id}>
          <Table
            headers={[isOne ? CORNER : account.title, "Held", "Afterwards", "Trade"]}
            rows={rowsOf(account.trades)}
          />
          {!isOne && <Words look="small">{describeBalance(account, currency)}</Words>}
        </Fragment>
      ))}
      {rest > 0 && (
        <Words>Your advisor has the full list, with {count(rest, "smaller line")}.</Words>
      )}
      {tradeListNotes(list, currency).map((note) => (
        <Words key={note}>{note}</Words>
      ))}
    </Section>
  );
}

/** As version 0.1.0 recorded them. */
function ByAsset({ trades, currency }: { trades: Trade[]; currency: string }): ReactNode {
  const rows = trades.map((trade) => ({
    cells: [
      trade.name,
      money(trade.held, currency),
      money(trade.target, currency),
      describeTrade(trade, currency),
    ],
  }));
  return (
    <Section title="Buys and sells">
      <Table headers={[CORNER, "Held", "Recommended", "Trade"]} rows={rows} />
      {tradeNotes(trades, currency).map((note) => (
        <Note key={note}>{note}</Note>
      ))}
    </Section>
  );
}

export function Trades({ tradeList, trades, comparison: { currency } }: Report): ReactNode {
  if (tradeList?.trades.length) return <BySymbol list={tradeList} currency={currency} />;
  return trades.length > 0 && <ByAsset trades={trades} currency={currency} />;
}
