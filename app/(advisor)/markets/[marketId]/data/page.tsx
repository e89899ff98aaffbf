import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MarketUpload } from "@/components/markets/market-upload";
import type { PageProps } from "@/lib/server/web/http/page";
import { loadMarket } from "../load-market";

export const metadata: Metadata = { title: "New data" };

export default async function NewDataPage({ params }: PageProps): Promise<ReactNode> {
  return <MarketUpload existing={await loadMarket(params)} />;
}
