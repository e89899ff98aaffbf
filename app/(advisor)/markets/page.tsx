import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card, PageHeader } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { month } from "@/lib/locale/formats";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { requireAdvisor } from "@/lib/server/web/http/page";

export const metadata: Metadata = { title: "Markets" };

export default async function MarketsPage(): Promise<ReactNode> {
  const markets = await listMarkets(await requireAdvisor());
  return (
    <>
      <PageHeader
        title="Markets"
        lead="A market is the investments that you offer, with what they are expected to do. The built-in one is ready to use. You can change its figures, or add your own."
        actions={<ButtonLink href="/markets/new">Add a market</ButtonLink>}
      />
      <Card>
        <Table
          caption="Markets"
          rows={markets}
          columns={[
            {
              header: "Market",
              cell: ({ id, name, builtIn, lacksDefaults, isOutdated }) => (
                <>
                  <Link href={`/markets/${id}`} className="link mr-2 font-medium wrap-anywhere">
                    {name}
                  </Link>
                  {builtIn && <Badge>Built in</Badge>}{" "}
                  {isOutdated && <Badge tone="caution">Over a year old</Badge>}
                  {lacksDefaults && <Badge tone="caution">New defaults on offer</Badge>}
                </>
              ),
            },
            {
              header: "Made from",
              wideOnly: true,
              cell: ({ kind, firstDate, lastDate }) =>
                kind === "assumptions"
                  ? `Assumptions of ${month(lastDate)}`
                  : `History, ${month(firstDate)} to ${month(lastDate)}`,
            },
            {
              header: "Currency",
              wideOnly: true,
              cell: ({ currency }) => currency ?? "Not stated",
            },
            {
              header: "Assets",
              numeric: true,
              cell: ({ assets, cashRate }) =>
                `${assets.length}${cashRate === null ? "" : " and cash"}`,
            },
            { header: "Version", numeric: true, cell: ({ version }) => version },
          ]}
        />
      </Card>
    </>
  );
}
