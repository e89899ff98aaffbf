import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { worksheetOf } from "@/lib/market/assumptions/worksheet";
import type { PageProps } from "@/lib/server/web/http/page";
import { loadMarket } from "../load-market";
import { ChangeAssumptionsForm } from "./change-assumptions-form";

export const metadata: Metadata = { title: "Assumptions" };

export default async function AssumptionsPage({ params }: PageProps): Promise<ReactNode> {
  const { id: marketId, name, settings, summary, versions } = await loadMarket(params);
  const { assumptions } = summary;
  if (!assumptions) notFound();
  const basedOn = versions[0].number;
  return (
    <ChangeAssumptionsForm
      worksheet={worksheetOf({ assumptions, settings })}
      market={{ marketId, name, basedOn }}
    />
  );
}
