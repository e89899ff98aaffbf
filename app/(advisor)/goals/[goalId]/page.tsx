import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { AccountsCard } from "@/app/(advisor)/custody-accounts/accounts-card";
import { Timeline } from "@/components/clients/timeline";
import { GoalStanding } from "@/components/goals/goal-standing";
import { ActionButton } from "@/components/ui/action-button";
import { Card, Disclosure, PageHeader } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { goalRefSchema } from "@/lib/inputs/goals";
import { describeStake } from "@/lib/presentation/goals";
import { getClient } from "@/lib/server/clients/get-client";
import { getGoal } from "@/lib/server/clients/goals/list-goals";
import { loadPage, requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { closeGoalAction } from "../actions";
import { RenameForm } from "./forms";
import { NextStep } from "./next-step";

export const metadata: Metadata = { title: "Goal" };

export default async function GoalPage({ params, searchParams }: PageProps): Promise<ReactNode> {
  const goal = await loadPage(goalRefSchema, params, getGoal);
  const { id: goalId, clientId, name, terms } = goal;
  const { client, timeline } = await getClient(await requireAdvisor(), { clientId });
  const sessions = timeline.filter((entry) => entry.goalId === goalId);
  return (
    <>
      <PageHeader
        title={<span className="wrap-anywhere">{name}</span>}
        lead={
          <>
            A goal of{" "}
            <Link href={`/clients/${clientId}`} className="link">
              {client.name}
            </Link>
          </>
        }
      />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <div className="min-w-0 space-y-4">
          {terms && (
            <Card title={describeStake(terms)} lead={terms.marketName}>
              <GoalStanding goal={goal} terms={terms} />
            </Card>
          )}
          {!terms && sessions.length > 0 && (
            <Notice>This goal is closed, and its record is kept. A new session reopens it.</Notice>
          )}
          <NextStep goal={goal} chosen={(await searchParams).step} />
        </div>
        <div className="min-w-0 space-y-4">
          <AccountsCard goal={goal} partners={client.partners} />
          <Card title="Sessions">
            {sessions.length > 0 ? (
              <Timeline entries={sessions} />
            ) : (
              <p className="text-sm text-muted">None yet.</p>
            )}
            <Disclosure summary="Rename or close this goal">
              <RenameForm goal={{ goalId, name }} />
              {terms && (
                <ActionButton
                  action={closeGoalAction}
                  input={{ goalId }}
                  variant="danger"
                  confirm="Close this goal and all its sessions for good? Their links will stop working, and it will leave the client's total. Its record and reports are kept."
                >
                  Close this goal
                </ActionButton>
              )}
            </Disclosure>
          </Card>
        </div>
      </div>
    </>
  );
}
