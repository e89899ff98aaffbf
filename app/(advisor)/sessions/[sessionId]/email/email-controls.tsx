import Link from "next/link";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { DeliveryStatus } from "@/components/ui/delivery-status";
import type { SurveyEmailKind } from "@/lib/presentation/delivery";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";
import { getClientEmails } from "@/lib/server/survey/email/email-client";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { emailClientAction } from "./actions";

const LABELS: Record<SurveyEmailKind, string> = {
  survey_invitation: "Email an invitation",
  survey_reminder: "Email a reminder",
  survey_result: "Email a link to the result",
};

export async function EmailControls({ session }: { session: SessionRow }): Promise<ReactNode> {
  const emails = await getClientEmails(await requireAdvisor(), session);
  if (!emails) return null;
  const { id: clientId, email } = session.client;
  return (
    <div className="space-y-3 border-t border-line pt-5 text-sm text-muted">
      {email ? (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <span className="text-ink">
            <ActionButton action={emailClientAction} input={{ sessionId: session.id }}>
              {LABELS[emails.next]}
            </ActionButton>
          </span>
          <span className="min-w-0">to {email}</span>
        </div>
      ) : (
        <p>
          To have Ballast email the link,{" "}
          <Link href={`/clients/${clientId}`} className="link">
            add their address
          </Link>
          .
        </p>
      )}
      {emails.last && <DeliveryStatus delivery={emails.last} />}
    </div>
  );
}
