import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { holdsApproval } from "@/lib/advice/session-role";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";
import { closeSessionAction } from "./actions";

export function CloseButton({ session }: { session: SessionRow }): ReactNode {
  if (session.status === "closed" || holdsApproval(session)) return null;
  return (
    <ActionButton
      action={closeSessionAction}
      input={{ sessionId: session.id }}
      variant="quiet"
      confirm="Close this session for good? Its links will stop working. Its record and the client's answers are kept."
    >
      Close this session
    </ActionButton>
  );
}
