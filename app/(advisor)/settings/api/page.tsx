import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Card, EmptyState } from "@/components/ui/layout";
import { Table } from "@/components/ui/table";
import { day } from "@/lib/locale/formats";
import { listApiKeys, type KeyEntry } from "@/lib/server/firm/identity/api-keys";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { revokeApiKeyAction } from "./actions";
import { KeyForm } from "./key-form";

export const metadata: Metadata = { title: "API keys" };

function Revoke({ id, name }: KeyEntry): ReactNode {
  return (
    <ActionButton
      action={revokeApiKeyAction}
      input={{ keyId: id }}
      variant="quiet"
      confirm={`Revoke "${name}"? Whatever uses it stops working at once.`}
    >
      Revoke<span className="sr-only"> {name}</span>
    </ActionButton>
  );
}

export default async function ApiKeysPage(): Promise<ReactNode> {
  const keys = await listApiKeys(await requireAdvisor());
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
      <Card
        title="API keys"
        lead={
          <>
            A key lets a CRM add clients, open sessions and read results.{" "}
            <a href="/api/v1/openapi.json" download className="link">
              The OpenAPI file
            </a>{" "}
            describes every request.
          </>
        }
      >
        {keys.length > 0 ? (
          <Table
            caption="API keys"
            rows={keys}
            columns={[
              { header: "For", cell: ({ name }) => name },
              { header: "Acts as", cell: ({ advisor }) => advisor.name },
              { header: "Created", wideOnly: true, cell: ({ createdAt }) => day(createdAt) },
              {
                header: <span className="sr-only">Actions</span>,
                numeric: true,
                cell: (key) => <Revoke {...key} />,
              },
            ]}
          />
        ) : (
          <EmptyState title="No keys yet" lead="Create one for each program that needs access." />
        )}
      </Card>
      <Card
        title="Create a key"
        lead="It acts as you, and can read all of the firm's clients. It cannot approve or erase."
      >
        <KeyForm liveIds={keys.map(({ id }) => id)} />
      </Card>
    </div>
  );
}
