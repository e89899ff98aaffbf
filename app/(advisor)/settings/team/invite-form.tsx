"use client";

import { useState, type ReactNode } from "react";
import { CopyField } from "@/components/ui/copy-field";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { addressSchema } from "@/lib/inputs/identity";
import type { NewInvitation } from "@/lib/server/firm/identity/invitations";
import { inviteAdvisorAction } from "./actions";

/** A new link is on show only for as long as its invitation is among `openIds`. */
export function InviteForm({ openIds }: { openIds: string[] }): ReactNode {
  const [latest, setLatest] = useState<NewInvitation>();
  const state = useActionForm({
    schema: addressSchema,
    action: inviteAdvisorAction,
    defaults: { email: "" },
    onDone: (invitation): void => {
      state.form.reset();
      setLatest(invitation);
    },
  });
  return (
    <>
      <Form state={state} submitLabel="Invite">
        <Input label="Their email" type="email" autoComplete="off" {...state.field("email")} />
      </Form>
      {latest && openIds.includes(latest.invitationId) && (
        <CopyField
          label="Invitation link"
          value={latest.url}
          hint={`For ${latest.email}. It works once, and is not shown again.`}
        />
      )}
    </>
  );
}
