import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card, PageHeader } from "@/components/ui/layout";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { AddClientForm } from "./add-client-form";

export const metadata: Metadata = { title: "Add a client" };

export default async function NewClientPage(): Promise<ReactNode> {
  await requireAdvisor();
  return (
    <div className="max-w-lg">
      <PageHeader
        title="Add a client"
        lead="Clients need no login. They answer through a private link."
      />
      <Card>
        <AddClientForm />
      </Card>
    </div>
  );
}
