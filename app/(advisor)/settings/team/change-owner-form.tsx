"use client";

import type { ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { CurrentPassword } from "@/components/ui/password-input";
import { useActionForm } from "@/components/ui/use-action-form";
import { changeOwnerSchema } from "@/lib/inputs/identity";
import type { Member } from "@/lib/server/firm/identity/get-team";
import { changeOwnerAction } from "./actions";

export function ChangeOwnerForm({ colleagues }: { colleagues: Member[] }): ReactNode {
  const state = useActionForm({
    schema: changeOwnerSchema,
    action: changeOwnerAction,
    defaults: { advisorId: "", currentPassword: "" },
  });
  return (
    <Form state={state} submitLabel="Hand over the firm" variant="danger">
      <Select label="New owner" {...state.field("advisorId")}>
        <option value="">Choose an advisor</option>
        {colleagues.map(({ id, name, email }) => (
          <option key={id} value={id}>
            {name} ({email})
          </option>
        ))}
      </Select>
      <CurrentPassword label="Your password" {...state.field("currentPassword")} />
    </Form>
  );
}
