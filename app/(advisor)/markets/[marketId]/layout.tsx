import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/layout";
import { Tabs } from "@/components/ui/tabs";
import { day } from "@/lib/locale/formats";
import type { MarketKind } from "@/lib/market/assumptions/table";
import type { PageProps } from "@/lib/server/web/http/page";
import { loadMarket } from "./load-market";

const TABS: { path: string; label: string; only?: MarketKind }[] = [
  { path: "", label: "Overview" },
  { path: "/assumptions", label: "Assumptions", only: "assumptions" },
  { path: "/settings", label: "Assets and rates" },
  { path: "/months", label: "Add months", only: "history" },
  { path: "/data", label: "New data", only: "history" },
  { path: "/models", label: "Model portfolios" },
  { path: "/funds", label: "Funds you buy" },
  { path: "/versions", label: "Versions" },
  { path: "/clients", label: "Re-optimise" },
];

export default async function MarketLayout({
  params,
  children,
}: Pick<PageProps, "params"> & { children: ReactNode }): Promise<ReactNode> {
  const { id, name, kind, currency, versions } = await loadMarket(params);
  const [{ number, createdAt }] = versions;
  return (
    <>
      <PageHeader
        title={name}
        lead={`Version ${number}, saved on ${day(createdAt)}${currency ? `. Returns in ${currency}.` : ""}`}
      />
      <Tabs
        ruled
        label="Market"
        tabs={TABS.filter(({ only = kind }) => only === kind).map(({ path, label }) => ({
          href: `/markets/${id}${path}`,
          label,
        }))}
      />
      {children}
    </>
  );
}
