import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { AuditTrail } from "@/components/clients/audit-trail";
import { DownloadLink } from "@/components/ui/button";
import { Card, Disclosure, PageHeader } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { clientRefSchema } from "@/lib/inputs/clients";
import { trailSchema } from "@/lib/inputs/records";
import { getClient } from "@/lib/server/clients/get-client";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { loadPage, requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { EraseForm } from "./erase-form";

export const metadata: Metadata = { title: "Record" };

export default async function RecordPage({ params, searchParams }: PageProps): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const { client } = await loadPage(clientRefSchema, params, getClient);
  const { id, name, household, partners } = client;
  const { before } = trailSchema.parse(await searchParams);
  const clientIds = [client, ...partners].map((each) => each.id);
  const trail = await readTrail(actor, { before, clientIds });
  return (
    <>
      <PageHeader
        title={
          <Link href={`/clients/${id}`} className="hover:underline">
            {name}
          </Link>
        }
        lead="Record and audit trail"
      />
      <div className="grid items-start gap-4 lg:grid-cols-[2fr_3fr]">
        <Card
          title="The whole record"
          lead={`One JSON file with their details, every question and answer, every recommendation and approval, the market data behind them, and the audit trail.${household ? " Recommendations that they share with their partner are in the household's record." : ""}`}
        >
          <DownloadLink href={`/api/exports/clients/${id}`}>Export the record</DownloadLink>
          {actor.role === "owner" ? (
            <Disclosure summary="Erase this client">
              <Notice tone="caution">
                <strong className="font-semibold">Check your duty to keep records first.</strong>{" "}
                Many regulators require records of advice to be kept for five years or more, even
                when a client asks for erasure. This cannot be undone, and it does not reach your
                backups.
              </Notice>
              <p>
                Their details, answers, holdings, recommendations and reports are deleted. The audit
                trail stays, without their name.
                {household &&
                  ` The household "${household.name}" is erased too, with its sessions and what their partner answered in them.`}
                {partners.length > 0 &&
                  " The partners remain as clients, until you erase each of them."}
              </p>
              <EraseForm clientId={id} />
            </Disclosure>
          ) : (
            <p className="text-sm text-muted">Only the firm&apos;s owner can erase a client.</p>
          )}
        </Card>
        <AuditTrail
          trail={trail}
          path={`/clients/${id}/record`}
          isFirstPage={!before}
          isOneClient={partners.length === 0}
        />
      </div>
    </>
  );
}
