import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MarketUpload } from "@/components/markets/market-upload";
import { PageHeader } from "@/components/ui/layout";
import { requireAdvisor } from "@/lib/server/http/page";

export const metadata: Metadata = { title: "Add a market" };

export default async function NewMarketPage(): Promise<ReactNode> {
  await requireAdvisor();
  return (
    <>
      <PageHeader
        title="Add a market"
        lead="Use your downloads as they are. You see what Ballast understood before anything is saved."
      />
      <MarketUpload />
    </>
  );
}
