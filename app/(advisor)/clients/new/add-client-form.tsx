"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ClientFields } from "@/components/clients/client-fields";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { addClientSchema } from "@/lib/inputs/clients";
import { addClientAction } from "../actions";

export function AddClientForm(): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: addClientSchema,
    action: addClientAction,
    onDone: ({ clientId }) => router.push(`/clients/${clientId}`),
  });
  return (
    <Form state={state} submitLabel="Add client">
      <ClientFields state={state} name="name" email="email" />
    </Form>
  );
}
