import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { ClientBadges } from "@/components/clients/client-badges";
import { ButtonLink } from "@/components/ui/button";
import { Card, EmptyState, PageHeader } from "@/components/ui/layout";
import { Pager } from "@/components/ui/pager";
import { SearchForm } from "@/components/ui/search-form";
import { Table } from "@/components/ui/table";
import { clientListSchema, listHref } from "@/lib/inputs/lists";
import { day } from "@/lib/locale/formats";
import { listClients } from "@/lib/server/clients/list-clients";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";

export const metadata: Metadata = { title: "Clients" };

export default async function ClientsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const { q, page } = clientListSchema.parse(await searchParams);
  const { clients, total } = await listClients(actor, { q, page });
  return (
    <>
      <PageHeader
        title="Clients"
        actions={
          <>
            <ButtonLink href="/households/new" variant="secondary">
              Add a household
            </ButtonLink>
            <ButtonLink href="/clients/new">Add a client</ButtonLink>
          </>
        }
      />
      <Card>
        <SearchForm key={q} path="/clients" q={q} />
        {clients.length === 0 ? (
          <EmptyState
            title={q ? "No client matches" : "No clients yet"}
            lead={
              q
                ? "Try part of a name or an email address."
                : "Add a client, then open a session to send them their survey."
            }
          />
        ) : (
          <Table
            caption="Clients"
            rows={clients}
            columns={[
              {
                header: "Name",
                cell: (client) => (
                  <>
                    <Link
                      href={`/clients/${client.id}`}
                      prefetch={false}
                      className="link mr-2 font-medium wrap-anywhere"
                    >
                      {client.name}
                    </Link>
                    <ClientBadges client={client} />
                  </>
                ),
              },
              { header: "Email", wideOnly: true, cell: ({ email }) => email },
              { header: "Advisor", wideOnly: true, cell: ({ advisor }) => advisor.name },
              {
                header: "Next review",
                numeric: true,
                cell: ({ nextReviewOn }) => (nextReviewOn ? day(nextReviewOn) : "–"),
              },
            ]}
          />
        )}
        <Pager page={page} total={total} hrefFor={(to) => listHref("/clients", { q, page: to })} />
      </Card>
    </>
  );
}
