"use client";

import { useState, type ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { addressSchema } from "@/lib/inputs/accounts";
import { requestPasswordResetAction } from "./actions";

export function RequestResetForm(): ReactNode {
  const [asked, setAsked] = useState(false);
  const state = useActionForm({
    schema: addressSchema,
    action: requestPasswordResetAction,
    onDone: () => setAsked(true),
  });
  return (
    <Form state={state} submitLabel="Email me a link">
      <Input label="Email" type="email" autoComplete="username" {...state.field("email")} />
      {asked && !state.busy && !state.error && (
        <div role="status">
          <Notice tone="good">
            If that address has an account, a link to set a new password is on its way.
          </Notice>
        </div>
      )}
    </Form>
  );
}
