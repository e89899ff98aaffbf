"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_OPTIONAL_TEXT } from "@/components/ui/typed-values";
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
