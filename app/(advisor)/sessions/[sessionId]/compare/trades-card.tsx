import type { ReactNode } from "react";
import { DownloadLink } from "@/components/ui/button";
import { Card, FinePrint } from "@/components/ui/layout";
import { Badge, Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { partsOf } from "@/lib/advice/held/parts";
import type { SymbolTrade, TradeList } from "@/lib/advice/held/trade-list";
import { listed } from "@/lib/format/lists";
import { gain, money } from "@/lib/locale/formats";
import { describeParts } from "@/lib/presentation/parts";
import { describeChange, describeGain, tradeCaveats } from "@/lib/presentation/trades";

interface TradesCardProps {
  sessionId: string;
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

export function TradesCard({ sessionId, list, currency, funds }: TradesCardProps): ReactNode {
  const realised = describeGain(list, currency);
  const hasTrades = list.trades.some(({ change }) => change !== 0);
  const unmapped = list.trades.filter(
    ({ symbol, asset, parts, held, change }) =>
      asset === "" && !parts && held > 0 && change === -held && funds.includes(symbol),
  );
  const gainOf = (trade: SymbolTrade): string => {
    if (trade.change >= 0) return "";
    return trade.gain === null ? "Unknown" : gain(trade.gain, currency);
  };
  return (
    <Card
      title="Buys and sells"
      lead="From the holdings to the recommendation, before tax and dealing costs."
      actions={
        hasTrades && (
          <DownloadLink href={`/api/exports/trades/${sessionId}`}>Download as CSV</DownloadLink>
        )
      }
    >
      {!hasTrades && <p className="font-medium">There is nothing to trade.</p>}
      {realised && <p className="font-medium">{realised}</p>}
      {tradeCaveats(list, currency).map((note) => (
        <Notice key={note} tone="caution">
          {note}
        </Notice>
      ))}
      {unmapped.length > 0 && (
        <Notice tone="caution">
          Sold for want of a mapping: {listed(unmapped.map(({ symbol }) => symbol))}. If a fund does
          the job of one of your assets,{" "}
          <a href="#holdings" className="link">
            say what it counts as
          </a>{" "}
          and it can stay.
        </Notice>
      )}
      <Table
        caption="Buys and sells"
        tall={list.trades.length > 20}
        rows={list.trades}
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
          { header: "Gain", numeric: true, cell: gainOf },
        ]}
      />
      <FinePrint>
        Single companies, narrow funds and unmapped holdings are sold unless you keep them. Other
        funds stay as far as the mix has room for all that they hold, and the one with the least
        gain is sold first. Gains are at average cost.
      </FinePrint>
    </Card>
  );
}
