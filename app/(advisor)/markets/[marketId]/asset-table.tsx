import type { ReactNode } from "react";
import { AssetName } from "@/components/result/allocation";
import { Table } from "@/components/ui/table";
import { assetColour } from "@/lib/format/colours";
import { percent } from "@/lib/format/numbers";
import { ASSET_CLASS_LABELS, CASH_NAME, type MarketSettings } from "@/lib/market/settings";
import type { MarketDetail } from "@/lib/server/markets/get-market";

type Row = MarketSettings["assets"][number];

const range = ({ min, max }: Pick<Row, "min" | "max">): string =>
  `${percent(min, 0)} to ${percent(max, 0)}`;

export function AssetTable({ market }: { market: MarketDetail }): ReactNode {
  const { assets, cash, classBounds = [] } = market.settings;
  const past = new Map(market.summary.assets.map((asset) => [asset.name, asset]));
  const cashRow: Row[] = cash
    ? [
        {
          ...cash,
          column: "",
          name: CASH_NAME,
          assetClass: "cash",
          fee: 0,
          expectedReturn: cash.rate,
        },
      ]
    : [];
  const figure = (value?: number, digits = 1): string =>
    value === undefined ? "–" : percent(value, digits);
  return (
    <>
      <Table
        caption="Assets"
        rows={[...assets, ...cashRow]}
        columns={[
          {
            header: "Asset",
            cell: ({ name }, i) => (
              <AssetName asset={name} colour={assetColour(market.assets, i)} />
            ),
          },
          { header: "Class", wideOnly: true, cell: (row) => ASSET_CLASS_LABELS[row.assetClass] },
          {
            header: "Past yearly return",
            numeric: true,
            cell: ({ column }) => figure(past.get(column)?.yearlyReturn),
          },
          {
            header: "Yearly swing",
            numeric: true,
            wideOnly: true,
            cell: ({ column }) => figure(past.get(column)?.yearlySwing),
          },
          {
            header: "Your expected return",
            numeric: true,
            cell: ({ expectedReturn }) => figure(expectedReturn, 2),
          },
          { header: "Fee", numeric: true, wideOnly: true, cell: ({ fee }) => figure(fee, 2) },
          { header: "Bounds", numeric: true, wideOnly: true, cell: range },
        ]}
      />
      {classBounds.map((bound) => (
        <p key={bound.assetClass} className="text-sm text-muted">
          {ASSET_CLASS_LABELS[bound.assetClass]}, together: {range(bound)}.
        </p>
      ))}
    </>
  );
}
