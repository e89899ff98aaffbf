import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BookCard } from "@/components/book/book-card";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { Card, EmptyState, PageHeader } from "@/components/ui/layout";
import { Pager } from "@/components/ui/pager";
import { dashboardSchema, listHref } from "@/lib/inputs/lists";
import { listSessions } from "@/lib/server/book/list-sessions";
import { summariseBook } from "@/lib/server/book/summarise-book";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { addSamplesAction } from "./actions";
import { DashboardFilters } from "./dashboard-filters";
import { FirstSteps } from "./first-steps";
import { SessionTable } from "./session-table";

export const metadata: Metadata = { title: "Dashboard" };

export default async function DashboardPage({ searchParams }: PageProps): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const filters = dashboardSchema.parse(await searchParams);
  const [{ rows, total, counts, hasClients }, book] = await Promise.all([
    listSessions(actor, filters),
    summariseBook(actor, filters),
  ]);
  const addClient = <ButtonLink href="/clients/new">Add a client</ButtonLink>;

  if (!hasClients) {
    return (
      <>
        <PageHeader title="Dashboard" />
        <EmptyState
          title="No clients yet"
          lead="Add a client and send them their survey. Or look around first: five simulated clients, with plans and holdings, will take the real survey in a few seconds."
          actions={
            <>
              {addClient}
              <ActionButton action={addSamplesAction} input={{}}>
                Load sample clients
              </ActionButton>
            </>
          }
        />
        <div className="mt-4">
          <FirstSteps actor={actor} />
        </div>
      </>
    );
  }

  const isFiltered = filters.view !== "attention" || filters.q || filters.reason || filters.whose;
  return (
    <>
      <PageHeader
        title="Dashboard"
        actions={
          <>
            <DownloadLink href={listHref("/api/exports/sessions", filters)}>
              Export CSV
            </DownloadLink>
            {addClient}
          </>
        }
      />
      <div className="space-y-6">
        {book.goals > 0 && <BookCard book={book} whose={filters.whose} />}
        <Card>
          <DashboardFilters filters={filters} counts={counts} />
          {rows.length > 0 ? (
            <SessionTable rows={rows} filters={filters} />
          ) : (
            <EmptyState
              title={isFiltered ? "No session matches" : "Nothing needs your attention"}
              lead="A session appears here once you open one from a client's page. Finished surveys and due reviews come to the front."
              actions={
                <ButtonLink
                  variant="secondary"
                  href={counts.all > 0 || isFiltered ? "/?view=all" : "/clients"}
                >
                  {counts.all > 0 || isFiltered ? "See all sessions" : "Go to clients"}
                </ButtonLink>
              }
            />
          )}
          <Pager
            page={filters.page}
            total={total}
            hrefFor={(page) => listHref("/", { ...filters, page })}
          />
        </Card>
      </div>
    </>
  );
}
