import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card, PageHeader } from "@/components/ui/layout";
import { clientRefSchema } from "@/lib/inputs/clients";
import { clientListSchema } from "@/lib/inputs/lists";
import { getClient } from "@/lib/server/clients/get-client";
import { loadPage, requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { HouseholdForm } from "./household-form";
import { PartnerSearch } from "./partner-search";

export const metadata: Metadata = { title: "Add a household" };

export default async function NewHouseholdPage({ searchParams }: PageProps): Promise<ReactNode> {
  await requireAdvisor();
  const { clientId, partnerId, q } = await searchParams;
  const known = await Promise.all(
    [clientId, partnerId]
      .filter((id) => id !== undefined)
      .map(async (id) => {
        const { client } = await loadPage(clientRefSchema, { clientId: id }, getClient);
        return { clientId: client.id, name: client.name };
      }),
  );
  return (
    <div className="max-w-lg space-y-4">
      <PageHeader
        title="Add a household"
        lead="Each partner answers separately, about the same money. Ballast finds the mix that both can live with."
      />
      <Card>
        <HouseholdForm key={known.map((each) => each.clientId).join()} known={known} />
      </Card>
      {known.length === 1 && (
        <PartnerSearch clientId={known[0].clientId} q={clientListSchema.parse({ q }).q} />
      )}
    </div>
  );
}
