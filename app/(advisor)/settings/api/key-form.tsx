"use client";

import { useState, type ReactNode } from "react";
import { CopyField } from "@/components/ui/copy-field";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { apiKeySchema } from "@/lib/inputs/records";
import type { NewKey } from "@/lib/server/firm/identity/api-keys";
import { createApiKeyAction } from "./actions";

/** A new key is on show only for as long as it is among `liveIds`. */
export function KeyForm({ liveIds }: { liveIds: string[] }): ReactNode {
  const [latest, setLatest] = useState<NewKey>();
  const state = useActionForm({
    schema: apiKeySchema,
    action: createApiKeyAction,
    defaults: { name: "" },
    onDone: (made): void => {
      state.form.reset();
      setLatest(made);
    },
  });
  return (
    <>
      <Form state={state} submitLabel="Create key">
        <Input
          label="What it is for"
          placeholder="Our CRM"
          autoComplete="off"
          {...state.field("name")}
        />
      </Form>
      {latest && liveIds.includes(latest.keyId) && (
        <CopyField
          label="Your new key"
          value={latest.key}
          hint="Copy it now: Ballast keeps no copy."
        />
      )}
    </>
  );
}
