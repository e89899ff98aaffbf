import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { HoldingsForm } from "@/app/(advisor)/sessions/[sessionId]/compare/holdings-form";
import { Card, Facts, PageHeader } from "@/components/ui/layout";
import { defaultSmallestTrade } from "@/lib/advice/held/trade-list";
import { accountRefSchema } from "@/lib/inputs/accounts";
import { day, money } from "@/lib/locale/formats";
import { accountTitle } from "@/lib/presentation/accounts";
import { getAccount } from "@/lib/server/clients/accounts/get-account";
import { getClient } from "@/lib/server/clients/get-client";
import { loadPage, requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { EditAccountForm, RemoveAccountButton } from "../forms";

export const metadata: Metadata = { title: "Account" };

const MOST_DATES = 24;

export default async function AccountPage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadPage(accountRefSchema, params, getAccount);
  const { account, goal, currency, set, holdings, valuations } = detail;
  const { client } = await getClient(await requireAdvisor(), goal);
  const { id: custodyAccountId, name, number, type, ownerId, version } = account;
  return (
    <>
      <PageHeader
        title={<span className="wrap-anywhere">{accountTitle(account)}</span>}
        lead={
          <>
            <Link href={`/clients/${client.id}`} className="link">
              {client.name}
            </Link>
            {" · "}
            <Link href={`/goals/${goal.id}`} className="link wrap-anywhere">
              {goal.name}
            </Link>
          </>
        }
      />
      <div className="space-y-4">
        <Card
          title="Holdings"
          lead={`Type them in, or read a broker's positions file. Values are in ${currency}, and are counted on ${set.origin.name}.`}
        >
          <HoldingsForm
            target={{ custodyAccountId }}
            version={account.holdingsVersion}
            asOf={account.asOf}
            assets={set.market.assets}
            holdings={holdings}
            smallestTrade={goal.smallestTrade}
            defaultSmallest={defaultSmallestTrade(goal.amount ?? account.value ?? 0)}
          />
        </Card>
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <Card title="Its value" lead={valuations.length === 0 && "No holdings are recorded yet."}>
            {valuations.length > 0 && (
              <Facts
                facts={valuations
                  .slice(0, MOST_DATES)
                  .map((each) => [
                    each.currency === currency
                      ? day(each.asOf)
                      : `${day(each.asOf)}, in ${each.currency}`,
                    money(each.value, each.currency),
                  ])}
              />
            )}
          </Card>
          <div id="details">
            <Card title="Details">
              <EditAccountForm
                account={{ custodyAccountId, name, number, type, ownerId, version }}
                partners={client.partners.map(({ id, name: partner }) => ({ id, name: partner }))}
              />
              <RemoveAccountButton custodyAccountId={custodyAccountId} goalId={goal.id} />
            </Card>
          </div>
        </div>
      </div>
    </>
  );
}
