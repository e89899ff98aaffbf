import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card, PageHeader } from "@/components/ui/layout";
import { clientRefSchema } from "@/lib/inputs/clients";
import { getClient } from "@/lib/server/clients/get-client";
import { loadPage, requireAdvisor, type PageProps } from "@/lib/server/http/page";
import { HouseholdForm } from "./household-form";

export const metadata: Metadata = { title: "Add a couple" };

export default async function NewHouseholdPage({ searchParams }: PageProps): Promise<ReactNode> {
  await requireAdvisor();
  const known =
    "clientId" in (await searchParams)
      ? (await loadPage(clientRefSchema, searchParams, getClient)).client
      : null;
  return (
    <div className="max-w-lg">
      <PageHeader
        title="Add a couple"
        lead="Each partner answers separately, about the same money. Ballast finds the mix that both can live with."
      />
      <Card>
        <HouseholdForm known={known && { clientId: known.id, name: known.name }} />
      </Card>
    </div>
  );
}
