import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card, Disclosure, FinePrint } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { count, day, localDay, month, percent } from "@/lib/locale/formats";
import { crisesOf } from "@/lib/market/assumptions/crises";
import { STANDARD_SOURCE } from "@/lib/market/assumptions/standard-table";
import { isOutdated } from "@/lib/market/assumptions/table";
import type { Assumed } from "@/lib/market/assumptions/worksheet";
import { assumedRows, correlationText, outdatedWarning } from "@/lib/presentation/assumed";
import { describeStandIns, TABLE_BASIS } from "@/lib/presentation/falls";
import type { MarketDetail } from "@/lib/server/markets/get-market";

interface Props {
  market: MarketDetail;
  assumed: Assumed;
  scenarios: number;
  /** The table of assets. */
  children: ReactNode;
}

function Correlations({ assumed }: { assumed: Assumed }): ReactNode {
  const rows = assumedRows(assumed);
  return (
    <Table
      caption="Correlations"
      rows={rows}
      columns={[
        { header: "Asset", cell: ({ name }, i) => `${i + 1}. ${name}` },
        ...rows.slice(0, -1).map((_, j) => ({
          header: j + 1,
          numeric: true,
          cell: (_: unknown, i: number) => (j < i ? correlationText(rows[i].correlations[j]) : ""),
        })),
      ]}
    />
  );
}

export function AssumedCards({ market, assumed, scenarios, children }: Props): ReactNode {
  const { source, asOf } = assumed.assumptions;
  const { crises, standIns } = crisesOf(assumed);
  return (
    <>
      {isOutdated(asOf, localDay(new Date())) && (
        <Notice tone="caution">{outdatedWarning(asOf)}</Notice>
      )}
      <Card
        title="Assets"
        lead={`${source.replace(/\.$/, "")}. Dated ${day(asOf)}.`}
        actions={
          <ButtonLink href={`/markets/${market.id}/assumptions`} variant="secondary">
            Edit or paste
          </ButtonLink>
        }
      >
        {children}
        <Disclosure summary="Correlations">
          <Correlations assumed={assumed} />
        </Disclosure>
        <FinePrint>
          Yearly, before fees and inflation. Advice rests on {count(scenarios, "simulated year")}{" "}
          with these figures, and not on years that happened.
          {source === STANDARD_SOURCE &&
            " Published forecasts for 2026 put the mean at about 7.7% to 7.9% for US stocks, 9.5% to 9.7% for emerging markets, and 4.9% to 5.1% for US bonds."}
        </FinePrint>
      </Card>
      <Card title="In past crises" lead={TABLE_BASIS}>
        <Table
          caption="Returns in past crises"
          stacked
          rows={market.assets}
          columns={[
            { header: "Asset", cell: (name) => name },
            ...crises.map(({ from, to, returns }) => ({
              header: `${month(from)} to ${month(to)}`,
              numeric: true,
              cell: (_: string, i: number) => percent(returns[i], 0),
            })),
          ]}
        />
        {standIns.length > 0 && <FinePrint>{describeStandIns(standIns).join(" ")}</FinePrint>}
      </Card>
    </>
  );
}
