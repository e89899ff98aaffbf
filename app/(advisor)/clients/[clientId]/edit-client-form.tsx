"use client";

import type { ReactNode } from "react";
import { ClientFields } from "@/components/clients/client-fields";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { updateClientSchema, type UpdateClientInput } from "@/lib/inputs/clients";
import { updateClientAction } from "../actions";

export function EditClientForm({ client }: { client: UpdateClientInput }): ReactNode {
  const state = useActionForm({
    schema: updateClientSchema,
    action: updateClientAction,
    defaults: client,
  });
  return (
    <Form state={state} submitLabel="Save details" variant="secondary" savedLabel="Saved.">
      <ClientFields state={state} name="name" email="email" />
    </Form>
  );
}
