import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { PageProps } from "@/lib/server/http/page";
import { loadMarket } from "../load-market";
import { ChangeSettingsForm } from "./change-settings-form";

export const metadata: Metadata = { title: "Assets and rates" };

export default async function MarketSettingsPage({ params }: PageProps): Promise<ReactNode> {
  return <ChangeSettingsForm market={await loadMarket(params)} />;
}
