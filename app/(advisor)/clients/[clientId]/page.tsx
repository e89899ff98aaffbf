import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { AccountsCard } from "@/app/(advisor)/custody-accounts/accounts-card";
import { ClientBadges } from "@/components/clients/client-badges";
import { Timeline } from "@/components/clients/timeline";
import { GoalList } from "@/components/goals/goal-list";
import { ButtonLink } from "@/components/ui/button";
import { Card, Disclosure, EmptyState, Facts, PageHeader } from "@/components/ui/layout";
import { clientRefSchema } from "@/lib/inputs/clients";
import { day } from "@/lib/locale/formats";
import { getClient } from "@/lib/server/clients/get-client";
import { listGoals } from "@/lib/server/clients/goals/list-goals";
import { usualTerms } from "@/lib/server/clients/sessions/usual-terms";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { loadPage, requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { EditClientForm } from "./edit-client-form";
import { OpenSessionForm } from "./open-session-form";

export const metadata: Metadata = { title: "Client" };

export default async function ClientPage({ params }: PageProps): Promise<ReactNode> {
  const { client, timeline } = await loadPage(clientRefSchema, params, getClient);
  const actor = await requireAdvisor();
  const [markets, terms, all] = await Promise.all([
    listMarkets(actor),
    usualTerms(actor),
    listGoals(actor, { clientId: client.id }),
  ]);
  const hasMoney = all.totals.length > 0;
  const { id, name, email, nextReviewOn, household, partners } = client;
  const relatives = (household ? [household] : partners).map((relative): [string, ReactNode] => [
    household ? "Household" : `Partner ${partners.indexOf(relative) + 1}`,
    <Link key={relative.id} href={`/clients/${relative.id}`} className="link">
      {relative.name}
    </Link>,
  ]);
  return (
    <>
      <PageHeader
        title={
          <>
            {name} <ClientBadges client={client} />
          </>
        }
        actions={
          <>
            {(hasMoney || all.profileFrom) && (
              <ButtonLink href={`/clients/${id}/goals/new`}>Add a goal</ButtonLink>
            )}
            {relatives.length === 0 && (
              <ButtonLink href={`/households/new?clientId=${id}`} variant="secondary">
                Add a partner
              </ButtonLink>
            )}
            <ButtonLink href={`/clients/${id}/facts`} variant="secondary">
              Fact-find
            </ButtonLink>
            <ButtonLink href={`/clients/${id}/record`} variant="secondary">
              Record and audit trail
            </ButtonLink>
          </>
        }
      />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <div className="min-w-0 space-y-4">
          {hasMoney ? (
            <GoalList {...all} />
          ) : (
            <Card
              title="Open a session"
              lead="Start with one sum of money. Further goals need no new survey."
            >
              <OpenSessionForm
                clientId={id}
                terms={terms}
                held={all.goals[0].holdings?.value}
                markets={markets}
              />
            </Card>
          )}
          {!hasMoney && <AccountsCard goal={all.goals[0]} partners={partners} />}
        </div>
        <div className="min-w-0 space-y-4">
          <Card title="Sessions">
            {timeline.length > 0 ? (
              <Timeline entries={timeline} />
            ) : (
              <EmptyState
                title="No sessions yet"
                lead="Open one to get this client's private link."
              />
            )}
          </Card>
          <Card title="Details">
            <Facts
              facts={[
                ["Email", email ?? "None"],
                ["Next review", nextReviewOn ? day(nextReviewOn) : "Set on approval"],
                ...relatives,
              ]}
            />
            <Disclosure summary="Edit name or email">
              <EditClientForm client={{ clientId: id, name, email: email ?? undefined }} />
            </Disclosure>
          </Card>
        </div>
      </div>
    </>
  );
}
