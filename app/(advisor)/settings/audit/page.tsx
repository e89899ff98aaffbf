import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuditTrail } from "@/components/clients/audit-trail";
import { trailSchema } from "@/lib/inputs/records";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";

export const metadata: Metadata = { title: "Audit trail" };

export default async function AuditPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { before } = trailSchema.parse(await searchParams);
  const trail = await readTrail(await requireAdvisor(), { before });
  return <AuditTrail trail={trail} path="/settings/audit" isFirstPage={!before} />;
}
