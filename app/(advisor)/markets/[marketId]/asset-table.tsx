import type { ReactNode } from "react";
import { AssetName } from "@/components/result/allocation";
import { Table } from "@/components/ui/table";
import type { ExpectedReturnRow } from "@/lib/advice/market-preview";
import { assetColour } from "@/lib/format/colours";
import { percent } from "@/lib/locale/formats";
import { ASSET_CLASS_LABELS, CASH_NAME, type MarketSettings } from "@/lib/market/settings";
import { assetBounds, type Constraints } from "@/lib/portfolio/constraints";
import { linearRules } from "@/lib/portfolio/rules";
import type { MarketDetail } from "@/lib/server/markets/get-market";

interface Props {
  market: MarketDetail;
  expected: ExpectedReturnRow[];
  /** As the solver gets them. */
  constraints: Constraints;
}

type Row = MarketSettings["assets"][number];

const range = (least: number, most: number): string =>
  `${percent(least, 0)} to ${percent(most, 0)}`;

export function AssetTable({ market, expected, constraints }: Props): ReactNode {
  const { assets, cash, classBounds = [] } = market.settings;
  const { assumptions } = market.summary;
  const past = new Map(market.summary.assets.map((asset) => [asset.name, asset]));
  const cashRow: Row[] = cash
    ? [{ ...cash, column: "", name: CASH_NAME, assetClass: "cash", fee: 0 }]
    : [];
  const rules = linearRules({ assets: market.assets, returns: [] }, constraints);
  const withinClass = (asset: number): string => {
    const [least, most] = (["at least", "at most"] as const).map(
      (side) =>
        rules.find((rule) => rule.within?.asset === asset && rule.side === side)?.within?.share,
    );
    return least === undefined && most === undefined ? "–" : range(least ?? 0, most ?? 1);
  };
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
            header: assumptions ? "Compound return" : "Past yearly growth",
            numeric: true,
            cell: ({ column }) => figure(past.get(column)?.yearlyReturn),
          },
          {
            header: assumptions ? "Volatility" : "Yearly swing",
            numeric: true,
            wideOnly: true,
            cell: ({ column }) => figure(past.get(column)?.yearlySwing),
          },
          {
            header: assumptions ? "Mean return" : "Expected return",
            numeric: true,
            cell: (_, i) => figure(expected.at(i)?.used ?? cash?.rate, 2),
          },
          { header: "Fee", numeric: true, wideOnly: true, cell: ({ fee }) => figure(fee, 2) },
          {
            header: "Of the mix",
            numeric: true,
            wideOnly: true,
            cell: (_, i) => {
              const { lower, upper } = assetBounds(constraints, i);
              return upper === 0 ? "Not advised" : range(lower, upper);
            },
          },
          ...(constraints.splits
            ? [
                {
                  header: "Of its class",
                  numeric: true,
                  wideOnly: true,
                  cell: (_: Row, i: number) => withinClass(i),
                },
              ]
            : []),
        ]}
      />
      {classBounds.map((bound) => (
        <p key={bound.assetClass} className="text-sm text-muted">
          {ASSET_CLASS_LABELS[bound.assetClass]}, together: {range(bound.min, bound.max)} of the
          mix.
        </p>
      ))}
    </>
  );
}
