import Link from "next/link";
import type { ReactNode } from "react";
import { DownloadLink } from "@/components/ui/button";
import { Card, FinePrint } from "@/components/ui/layout";
import { Badge, Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { partsOf } from "@/lib/advice/held/parts";
import { isSheltered, type SymbolTrade, type TradeList } from "@/lib/advice/held/trade-list";
import { listed } from "@/lib/format/lists";
import { gain, money } from "@/lib/locale/formats";
import { describeParts } from "@/lib/presentation/parts";
import {
  byAccount,
  describeBalance,
  describeChange,
  describeGain,
  taxCautions,
  taxedSellers,
  tradeCaveats,
  type AccountTrades,
} from "@/lib/presentation/trades";
import { GainsCapForm } from "./gains-cap-form";

interface TradesCardProps {
  sessionId: string;
  goalId: string;
  list: TradeList;
  currency: string;
  /** The symbols that are funds. */
  funds: string[];
}

function Investment(trade: SymbolTrade): ReactNode {
  const { symbol, description, isKept } = trade;
  const parts = partsOf(trade);
  const asset = parts.length > 2 ? `${parts.length} assets` : describeParts(parts);
  const about = [description, asset].filter((words) => words !== "" && words !== symbol);
  return (
    <>
      <span className="wrap-anywhere">{symbol}</span> {isKept && <Badge>Kept</Badge>}{" "}
      {asset === "" && <Badge tone="caution">Not mapped</Badge>}
      <span className="block text-xs wrap-anywhere text-muted">{about.join(" · ")}</span>
    </>
  );
}

function TradeTable({
  caption,
  account: { trades, type },
  currency,
}: {
  caption: string;
  account: AccountTrades;
  currency: string;
}): ReactNode {
  const gainOf = (trade: SymbolTrade): string => {
    if (trade.change >= 0) return "";
    return trade.gain === null ? "Unknown" : gain(trade.gain, currency);
  };
  return (
    <Table
      caption={caption}
      tall={trades.length > 20}
      rows={trades}
      columns={[
        { header: "Investment", cell: Investment },
        {
          header: "Held",
          numeric: true,
          wideOnly: true,
          cell: ({ held }) => money(held, currency),
        },
        {
          header: "Trade",
          numeric: true,
          cell: (trade) => (
            <span className={trade.change === 0 ? "text-muted" : "font-semibold"}>
              {describeChange(trade, currency)}
            </span>
          ),
        },
        {
          header: "Held after",
          numeric: true,
          wideOnly: true,
          cell: ({ held, change }) => money(held + change, currency),
        },
        ...(isSheltered(type) ? [] : [{ header: "Gain", numeric: true, cell: gainOf }]),
      ]}
    />
  );
}

export function TradesCard({
  sessionId,
  goalId,
  list,
  currency,
  funds,
}: TradesCardProps): ReactNode {
  const realised = describeGain(list, currency);
  const hasTrades = list.trades.some(({ change }) => change !== 0);
  const unmapped = list.trades.filter(
    ({ symbol, asset, parts, held, change }) =>
      asset === "" && !parts && held > 0 && change === -held && funds.includes(symbol),
  );
  const accounts = byAccount(list);
  const isOne = accounts.length === 1;
  const untyped = taxedSellers(list).filter(({ type }) => !type);
  return (
    <Card
      title="Buys and sells"
      lead={`From the holdings to the recommendation, before tax and trading costs.${isOne ? "" : " No money moves between accounts."}`}
      actions={
        hasTrades && (
          <DownloadLink href={`/api/exports/trades/${sessionId}`}>Download as CSV</DownloadLink>
        )
      }
    >
      {!hasTrades && <p className="font-medium">There is nothing to trade.</p>}
      {realised && <p className="font-medium">{realised}</p>}
      {list.undone && list.undone.gain > list.gain && (
        <p className="text-sm text-muted">
          Without the cap, the gain would be {money(list.undone.gain, currency)}.
        </p>
      )}
      {[...tradeCaveats(list, currency), ...taxCautions(list)].map((note) => (
        <Notice key={note} tone="caution">
          {note}
        </Notice>
      ))}
      {unmapped.length > 0 && (
        <Notice tone="caution">
          Sold for want of a mapping: {listed([...new Set(unmapped.map(({ symbol }) => symbol))])}.
          If a fund does the job of one of your assets,{" "}
          <a href="#holdings" className="link">
            say what it counts as
          </a>{" "}
          and it can stay.
        </Notice>
      )}
      {accounts.map((account) => (
        <section key={account.id} className="space-y-2">
          {!isOne && (
            <div className="pt-3">
              <h3 className="font-semibold wrap-anywhere">{account.title}</h3>
              <p className="text-sm text-muted">{describeBalance(account, currency)}</p>
            </div>
          )}
          {account.trades.length > 0 && (
            <TradeTable
              caption={isOne ? "Buys and sells" : `Buys and sells in ${account.title}`}
              account={account}
              currency={currency}
            />
          )}
        </section>
      ))}
      {untyped.map(({ id, title }) => (
        <p key={id} className="text-sm text-muted">
          Gains are shown in case {isOne ? "this account" : title} is taxable.{" "}
          <Link href={`/custody-accounts/${id}#details`} className="link">
            Say what type it is
          </Link>
          .
        </p>
      ))}
      {(realised !== null || list.gainsCap !== undefined) && (
        <GainsCapForm goalId={goalId} gainsCap={list.gainsCap} />
      )}
      <FinePrint>
        Single companies, narrow funds and unmapped holdings are sold unless you keep them. Other
        funds stay as far as the mix has room for all that they hold, and the sales take the least
        gain that they can, at average cost.
        {!isOne && " After that, bonds go to tax-deferred accounts and stocks to tax-free ones."}
      </FinePrint>
    </Card>
  );
}
