import Link from "next/link";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card, Disclosure } from "@/components/ui/layout";
import { Table } from "@/components/ui/table";
import { moment } from "@/lib/locale/formats";
import type { Trail, TrailEntry } from "@/lib/server/platform/audit/read-trail";

function Subject({ clientId, clientName, sessionId }: TrailEntry): ReactNode {
  if (!clientId) return null;
  if (clientName === null) return <span className="block text-muted">An erased client</span>;
  const href = sessionId ? `/sessions/${sessionId}` : `/clients/${clientId}`;
  return (
    <Link href={href} prefetch={false} className="link block w-fit py-0.5 wrap-anywhere">
      {clientName}
    </Link>
  );
}

interface AuditTrailProps {
  trail: Trail;
  /** The address of the first page. */
  path: string;
  isFirstPage: boolean;
  /** Every entry is about the same client, who need not be named. */
  isOneClient?: boolean;
}

export function AuditTrail({
  trail: { entries, older },
  path,
  isFirstPage,
  isOneClient = false,
}: AuditTrailProps): ReactNode {
  return (
    <Card
      title="Audit trail"
      lead="Every change, newest first. Nobody can edit or delete an entry."
    >
      <Table
        caption="Audit trail"
        rows={entries}
        columns={[
          {
            header: "What",
            cell: (entry) => (
              <>
                {entry.what}
                {!isOneClient && <Subject {...entry} />}
                {entry.hashes.length > 0 && (
                  <Disclosure summary="SHA-256">
                    {entry.hashes.map(([edition, sha256]) => (
                      <p key={edition} className="font-normal">
                        {edition}: <code className="text-xs wrap-anywhere">{sha256}</code>
                      </p>
                    ))}
                  </Disclosure>
                )}
              </>
            ),
          },
          { header: "By", cell: ({ who }) => who },
          { header: "When", cell: ({ createdAt }) => moment(createdAt) },
        ]}
      />
      {(older || !isFirstPage) && (
        <nav aria-label="Pages" className="flex justify-end gap-2">
          {!isFirstPage && (
            <ButtonLink variant="secondary" href={path}>
              Newest
            </ButtonLink>
          )}
          {older && (
            <ButtonLink variant="secondary" href={`${path}?before=${older}`}>
              Older
            </ButtonLink>
          )}
        </nav>
      )}
    </Card>
  );
}
