import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AddMonths } from "@/components/markets/add-months";
import type { PageProps } from "@/lib/server/web/http/page";
import { loadMarket } from "../load-market";

export const metadata: Metadata = { title: "Add months" };

export default async function AddMonthsPage({ params }: PageProps): Promise<ReactNode> {
  return <AddMonths market={await loadMarket(params)} />;
}
