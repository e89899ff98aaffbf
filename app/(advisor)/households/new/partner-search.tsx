import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/layout";
import { SearchForm } from "@/components/ui/search-form";
import { findPossiblePartners } from "@/lib/server/clients/find-partners";
import { requireAdvisor } from "@/lib/server/web/http/page";

export async function PartnerSearch({
  clientId,
  q,
}: {
  clientId: string;
  q?: string;
}): Promise<ReactNode> {
  const found = q ? await findPossiblePartners(await requireAdvisor(), { clientId, q }) : [];
  return (
    <Card title="Or is their partner a client already?">
      <SearchForm path="/households/new" q={q}>
        <input type="hidden" name="clientId" value={clientId} />
      </SearchForm>
      {q && found.length === 0 && (
        <p className="text-sm text-muted">
          No client outside a household matches. Try part of a name.
        </p>
      )}
      {found.map(({ id, name, email }) => (
        <div key={id} className="flex items-center justify-between gap-3 text-sm">
          <p className="min-w-0">
            <span className="block font-medium">{name}</span>
            <span className="text-muted">{email}</span>
          </p>
          <ButtonLink
            variant="secondary"
            href={`/households/new?clientId=${clientId}&partnerId=${id}`}
          >
            Choose<span className="sr-only"> {name}</span>
          </ButtonLink>
        </div>
      ))}
    </Card>
  );
}
