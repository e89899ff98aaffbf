import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { DeliveryStatus } from "@/components/ui/delivery-status";
import { day } from "@/lib/locale/formats";
import type { Invited } from "@/lib/server/firm/identity/get-team";
import { revokeInvitationAction } from "./actions";

export function InvitationList({ invited }: { invited: Invited[] }): ReactNode {
  return (
    <ul className="divide-y divide-line text-sm">
      {invited.map(({ id, email, expiresAt, delivery }) => (
        <li key={id} className="flex items-center justify-between gap-3 py-3 first:pt-0 last:pb-0">
          <div className="min-w-0">
            <p className="font-medium">{email}</p>
            <p className="text-muted">Their link works until {day(expiresAt)}.</p>
            {delivery && <DeliveryStatus delivery={delivery} />}
          </div>
          <ActionButton
            action={revokeInvitationAction}
            input={{ invitationId: id }}
            variant="quiet"
          >
            Revoke<span className="sr-only"> the invitation to {email}</span>
          </ActionButton>
        </li>
      ))}
    </ul>
  );
}
