"use client";

import { useState, type ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_OPTIONAL_TEXT } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { updateClientSchema, type UpdateClientInput } from "@/lib/inputs/clients";
import { updateClientAction } from "../actions";

export function EditClientForm({ client }: { client: UpdateClientInput }): ReactNode {
  const [saved, setSaved] = useState(false);
  const state = useActionForm({
    schema: updateClientSchema,
    action: updateClientAction,
    defaults: client,
    onDone: () => setSaved(true),
  });
  return (
    <Form
      state={state}
      submitLabel="Save details"
      variant="secondary"
      aside={<span role="status">{saved && "Saved."}</span>}
    >
      <Input label="Name" autoComplete="off" {...state.field("name")} />
      <Input
        label="Email (optional)"
        type="email"
        autoComplete="off"
        {...state.field("email", AS_OPTIONAL_TEXT)}
      />
    </Form>
  );
}
