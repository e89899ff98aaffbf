import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { SUGGESTED_CURRENCY } from "@/lib/market/usual-funds";
import type { PageProps } from "@/lib/server/web/http/page";
import { loadMarket } from "../load-market";
import { FundsForm } from "./funds-form";

export const metadata: Metadata = { title: "Funds you buy" };

export default async function FundsPage({ params }: PageProps): Promise<ReactNode> {
  const market = await loadMarket(params);
  const { assets, expectedReturns } = market.settings;
  const keepsPastMeans =
    expectedReturns?.source !== "implied" &&
    assets.some(({ expectedReturn }) => expectedReturn === undefined);
  return (
    <Card
      title="The fund that you buy for each asset"
      lead="Proposals, trades and reports name it, and every figure is after its fee. A change applies to new sessions and reviews: earlier ones keep their funds."
    >
      {market.currency === SUGGESTED_CURRENCY && assets.some(({ fund }) => fund?.isSuggested) && (
        <Notice tone="caution">
          These are low-cost US index funds, picked by an AI model as a starting point. Check each
          fund and its fee, and save. Until then, they are named only to clients who invest in US
          dollars. Outside the US, enter funds that your clients can buy.
        </Notice>
      )}
      {keepsPastMeans && (
        <Notice>
          This market expects what its history earned. If that history is a fund&apos;s own prices,
          its fee is already in them: enter 0, or it counts twice.
        </Notice>
      )}
      <FundsForm market={market} />
    </Card>
  );
}
