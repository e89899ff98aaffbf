import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { Card, Disclosure, EmptyState, PageHeader } from "@/components/ui/layout";
import { asGiven, type Fact } from "@/lib/advice/facts";
import { clientRefSchema } from "@/lib/inputs/clients";
import { currency } from "@/lib/inputs/fields";
import { describeFact, describeGiver, FACT_LABELS } from "@/lib/presentation/facts";
import { getFacts } from "@/lib/server/clients/facts";
import { getClient } from "@/lib/server/clients/get-client";
import { usualTerms } from "@/lib/server/clients/sessions/usual-terms";
import { loadPage, requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { FactFindForm } from "./fact-find-form";

export const metadata: Metadata = { title: "Fact-find" };

function FactList({ facts }: { facts: Fact[] }): ReactNode {
  return (
    <dl className="divide-y divide-line text-sm">
      {facts.map((fact, k) => (
        <div key={k} className="py-2.5 first:pt-0 last:pb-0">
          <dt className="text-muted">{FACT_LABELS[fact.topic]}</dt>
          <dd className="font-medium wrap-anywhere whitespace-pre-line">{describeFact(fact)}</dd>
          <dd className="text-xs text-muted">{describeGiver(fact)}</dd>
        </div>
      ))}
    </dl>
  );
}

async function FactFind({
  id: clientId,
  name,
  usual,
}: {
  id: string;
  name: string;
  usual: string;
}): Promise<ReactNode> {
  const { version, facts, history } = await getFacts(await requireAdvisor(), { clientId });
  const code = currency.parse(history.find((fact) => fact.currency)?.currency ?? usual);
  return (
    <div role="group" aria-label={name} className="grid items-start gap-4 lg:grid-cols-2">
      <Card title={`On record for ${name}`}>
        {facts.length > 0 ? (
          <FactList facts={facts} />
        ) : (
          <EmptyState
            title="Nothing yet"
            lead="Fill it in here. The firm's owner can also have the survey ask, under Settings, Advice rules."
          />
        )}
        {history.length > facts.length && (
          <Disclosure summary="Earlier entries">
            <FactList facts={history.filter((fact) => !facts.includes(fact))} />
          </Disclosure>
        )}
      </Card>
      <Card title="Add or correct" lead="Only what you change is put down to you.">
        <FactFindForm saved={{ ...asGiven(facts, code), clientId, version, currency: code }} />
      </Card>
    </div>
  );
}

export default async function FactFindPage({ params }: PageProps): Promise<ReactNode> {
  const { client, timeline } = await loadPage(clientRefSchema, params, getClient);
  const usual = timeline.at(0) ?? (await usualTerms(await requireAdvisor()));
  return (
    <>
      <PageHeader
        title="Fact-find"
        lead={
          <>
            <Link href={`/clients/${client.id}`} className="link">
              {client.name}
            </Link>
            {client.isHousehold && ". Give each partner half of what they own or owe together."}
          </>
        }
      />
      <div className="space-y-10">
        {(client.isHousehold ? client.partners : [client]).map(({ id, name }) => (
          <FactFind key={id} id={id} name={name} usual={usual.currency} />
        ))}
      </div>
    </>
  );
}
