import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { GrowthChart } from "@/components/charts/growth-chart";
import { DefaultsOffer } from "@/components/markets/defaults-offer";
import { ExpectedReturnsTable } from "@/components/markets/expected-returns-table";
import { Remarks } from "@/components/markets/remarks";
import { HistoryWarnings } from "@/components/result/history-warnings";
import { ActionButton } from "@/components/ui/action-button";
import { Card, Disclosure } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { count, month } from "@/lib/locale/formats";
import { highStockReturn } from "@/lib/market/expected-returns";
import {
  describeSource,
  HISTORY_WARNING,
  unclassifiedWarning,
  usesHistoryMeans,
} from "@/lib/presentation/expected-returns";
import { describeProvenance } from "@/lib/presentation/funds";
import { listReoptimisations } from "@/lib/server/advice/reoptimisation/list-reoptimisations";
import { isDeletable } from "@/lib/server/markets/delete-market";
import { getReadiness } from "@/lib/server/markets/get-market";
import { getExpectedReturns } from "@/lib/server/markets/preview-settings";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { deleteMarketAction } from "../actions";
import { AssetTable } from "./asset-table";
import { AssumedCards } from "./assumed-cards";
import { loadMarket } from "./load-market";
import { RenameForm } from "./rename-form";

export const metadata: Metadata = { title: "Market" };

export default async function MarketPage({ params }: PageProps): Promise<ReactNode> {
  const market = await loadMarket(params);
  const { id: marketId, versions, summary, settings } = market;
  const actor = await requireAdvisor();
  const [{ scenarios, constraints, warnings }, { affected }, canDelete, expected] =
    await Promise.all([
      getReadiness(actor, market),
      listReoptimisations(actor, { marketId, page: 1, pageSize: 0 }),
      isDeletable(actor, { marketId }),
      getExpectedReturns(actor, { marketId }),
    ]);
  const unclassified = unclassifiedWarning(settings);
  const { assumptions } = summary;
  const assets = <AssetTable market={market} expected={expected} constraints={constraints} />;
  return (
    <div className="space-y-4">
      {affected > 0 && (
        <Notice>
          {count(affected, "recommendation rests", "recommendations rest")} on an older version.{" "}
          <Link href={`/markets/${marketId}/clients`} className="link">
            See whose allocation would move
          </Link>
          .
        </Notice>
      )}
      <DefaultsOffer market={market} stocks={highStockReturn(expected)} />
      {!market.currency && (
        <Notice>
          This market has no currency, so a session in another gets no warning.{" "}
          <Link href={`/markets/${marketId}/settings`} className="link">
            Name its currency
          </Link>
          .
        </Notice>
      )}
      <HistoryWarnings warnings={warnings} />
      {unclassified && <Notice tone="caution">{unclassified}</Notice>}
      {assumptions ? (
        <AssumedCards market={market} assumed={{ assumptions, settings }} scenarios={scenarios}>
          {assets}
        </AssumedCards>
      ) : (
        <>
          <Card
            title="Assets"
            lead={`${count(scenarios, "one-year scenario")}, overlapping, from ${summary.used.map(month).join(" to ")}. Past returns are no forecast.`}
          >
            {assets}
          </Card>
          <Card title="Expected returns" lead={describeSource(settings)}>
            {settings.expectedReturns && usesHistoryMeans(settings) && (
              <Notice tone="caution">{HISTORY_WARNING}</Notice>
            )}
            <ExpectedReturnsTable rows={expected} chosen={settings.expectedReturns} />
          </Card>
          <Card title="History" lead={versions[0].source}>
            <Remarks
              title="Converted or borrowed"
              lines={describeProvenance(settings, summary.provenance)}
            />
            <GrowthChart {...summary.growth} />
          </Card>
        </>
      )}
      <Disclosure summary="Rename this market">
        <RenameForm market={{ marketId, name: market.name }} />
      </Disclosure>
      {canDelete && (
        <ActionButton
          action={deleteMarketAction}
          input={{ marketId }}
          variant="quiet"
          confirm="Delete this market, with its versions and models? No session uses it."
        >
          Delete this market
        </ActionButton>
      )}
    </div>
  );
}
