import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AssumptionsForm } from "@/components/markets/assumptions/assumptions-form";
import { PageHeader } from "@/components/ui/layout";
import { currency } from "@/lib/inputs/fields";
import { STANDARD_WORKSHEET } from "@/lib/market/assumptions/standard-table";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { addAssumedMarketAction } from "../../actions";

export const metadata: Metadata = { title: "Add a market from assumptions" };

export default async function NewAssumptionsPage({ searchParams }: PageProps): Promise<ReactNode> {
  await requireAdvisor();
  const wanted = currency.catch("USD").parse((await searchParams).currency);
  return (
    <>
      <PageHeader
        title="Add a market from assumptions"
        lead="Expected returns, volatilities and correlations, in any currency. The form starts on Ballast's own."
      />
      <AssumptionsForm
        worksheet={{ ...STANDARD_WORKSHEET, currency: wanted }}
        save={addAssumedMarketAction}
      />
    </>
  );
}
