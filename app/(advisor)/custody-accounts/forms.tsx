"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { AccountFields, type Partner } from "@/components/accounts/account-fields";
import { ActionButton } from "@/components/ui/action-button";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import {
  addAccountSchema,
  updateAccountSchema,
  type AccountRef,
  type UpdateAccountInput,
} from "@/lib/inputs/accounts";
import type { GoalRef } from "@/lib/inputs/goals";
import { addAccountAction, removeAccountAction, updateAccountAction } from "./actions";

export function AddAccountForm({ goalId, partners }: GoalRef & { partners: Partner[] }): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: addAccountSchema,
    action: addAccountAction,
    defaults: { goalId },
    onDone: ({ custodyAccountId }) => router.push(`/custody-accounts/${custodyAccountId}`),
  });
  return (
    <Form state={state} submitLabel="Add account" variant="secondary">
      <AccountFields field={state.field} partners={partners} />
    </Form>
  );
}

export function EditAccountForm({
  account,
  partners,
}: {
  account: UpdateAccountInput & { version: number };
  partners: Partner[];
}): ReactNode {
  const state = useActionForm({
    schema: updateAccountSchema,
    action: updateAccountAction,
    defaults: account,
    onDone: ({ version }): void => state.form.setValue("version", version),
  });
  return (
    <Form state={state} submitLabel="Save details" savedLabel="Saved" variant="secondary">
      <AccountFields field={state.field} partners={partners} />
    </Form>
  );
}

export function RemoveAccountButton({ goalId, ...ref }: AccountRef & GoalRef): ReactNode {
  const router = useRouter();
  return (
    <ActionButton
      action={removeAccountAction}
      input={ref}
      variant="danger"
      confirm="Remove this account, and its holdings at every date, for good? Signed reports are kept."
      onDone={() => router.push(`/goals/${goalId}`)}
    >
      Remove this account
    </ActionButton>
  );
}
