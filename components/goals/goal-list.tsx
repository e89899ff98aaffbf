import Link from "next/link";
import type { ReactNode } from "react";
import { AccountList } from "@/components/accounts/account-list";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/layout";
import { money } from "@/lib/locale/formats";
import { describeStake, describeTotal } from "@/lib/presentation/goals";
import type { ClientGoals } from "@/lib/server/clients/goals/list-goals";
import { GoalStanding } from "./goal-standing";
import { MixSummary } from "./mix-summary";

/** The goals that are in use, under their total where there are several. */
export function GoalList({ goals, totals }: ClientGoals): ReactNode {
  const inUse = goals.flatMap((goal) => (goal.terms ? { goal, terms: goal.terms } : []));
  return (
    <>
      {inUse.length > 1 &&
        totals.map((total) => (
          <Card
            key={total.currency}
            title={`${totals.length > 1 ? `Total in ${total.currency}` : "Total"}: ${money(total.amount, total.currency)}`}
            lead={describeTotal(total)}
          >
            {total.goals > 1 && total.lines.length > 0 && <MixSummary lines={total.lines} />}
          </Card>
        ))}
      {inUse.map(({ goal, terms }) => (
        <Card
          key={goal.id}
          title={
            <Link href={`/goals/${goal.id}`} className="link wrap-anywhere">
              {goal.name}
            </Link>
          }
          lead={`${describeStake(terms)} · ${terms.marketName}`}
          actions={
            goal.approved &&
            !goal.pending && (
              <ButtonLink href={`/goals/${goal.id}`} variant="secondary">
                Review or change
              </ButtonLink>
            )
          }
        >
          <GoalStanding goal={goal} terms={terms} />
        </Card>
      ))}
      {goals
        .filter(
          ({ terms, accounts }) => !terms && accounts.some(({ number, name }) => number ?? name),
        )
        .map(({ id, name, accounts }) => (
          <Card
            key={id}
            title={
              <Link href={`/goals/${id}`} className="link wrap-anywhere">
                {name}
              </Link>
            }
            lead="No advice is in force."
          >
            <AccountList accounts={accounts} />
          </Card>
        ))}
    </>
  );
}
