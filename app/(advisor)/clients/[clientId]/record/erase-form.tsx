"use client";

import type { ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { eraseClientSchema } from "@/lib/inputs/records";
import { eraseClientAction } from "./actions";

export function EraseForm({ clientId }: { clientId: string }): ReactNode {
  const state = useActionForm({
    schema: eraseClientSchema,
    action: eraseClientAction,
    defaults: { clientId, name: "" },
  });
  return (
    <Form state={state} submitLabel="Erase for good" variant="danger">
      <Input label="Type their name to confirm" autoComplete="off" {...state.field("name")} />
    </Form>
  );
}
