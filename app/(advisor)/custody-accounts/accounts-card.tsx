import type { ReactNode } from "react";
import type { Partner } from "@/components/accounts/account-fields";
import { AccountList } from "@/components/accounts/account-list";
import { Card, Disclosure } from "@/components/ui/layout";
import type { GoalSummary } from "@/lib/server/clients/goals/list-goals";
import { AddAccountForm } from "./forms";

export function AccountsCard({
  goal: { id, accounts },
  partners,
}: {
  goal: GoalSummary;
  partners: Partner[];
}): ReactNode {
  const empty =
    "Where the money is held. You can record an account and its holdings before any survey.";
  return (
    <div id="accounts">
      <Card title="Accounts" lead={accounts.length === 0 && empty}>
        <AccountList accounts={accounts} />
        <Disclosure summary="Add an account">
          <AddAccountForm
            goalId={id}
            partners={partners.map(({ id: each, name }) => ({ id: each, name }))}
          />
        </Disclosure>
      </Card>
    </div>
  );
}
