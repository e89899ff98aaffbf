import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";
import { termsLike } from "@/lib/server/clients/sessions/usual-terms";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { loadSession } from "../load-session";
import { TermsForm } from "./terms-form";

export const metadata: Metadata = { title: "Correct the terms" };

function consequence({ recommendationId, goal }: SessionRow): string {
  if (!recommendationId)
    return "The client's link stays the same. If they have begun their choices, let them finish first: their answers carry over.";
  const until = goal.approvalId
    ? "The approved mix stands until you approve the new one."
    : "The new mix replaces this one, on the client's link too.";
  return `The client is not asked again: Ballast works the mix out from the answers that they gave. ${until}`;
}

export default async function TermsPage({ params }: PageProps): Promise<ReactNode> {
  const { session, scenarioSet } = await loadSession(params);
  const actor = await requireAdvisor();
  const terms = await termsLike(actor, { ...session, marketId: scenarioSet.origin.marketId });
  return (
    <div className="max-w-xl">
      <Card title="Correct the terms" lead={consequence(session)}>
        <TermsForm
          defaults={{ ...terms, sessionId: session.id, amount: session.amount }}
          markets={await listMarkets(actor)}
        />
      </Card>
    </div>
  );
}
