"use client";

import { useState, type ReactNode } from "react";
import { FactFields } from "@/components/clients/fact-fields";
import { Select, Textarea } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { saveFactsSchema, type SaveFactsInput } from "@/lib/inputs/facts";
import { CURRENCIES } from "@/lib/inputs/fields";
import { FACT_LABELS } from "@/lib/presentation/facts";
import { saveFactsAction } from "./actions";

export function FactFindForm({ saved }: { saved: SaveFactsInput }): ReactNode {
  const [version, setVersion] = useState(saved.version);
  const state = useActionForm<SaveFactsInput, { version: number }>({
    schema: saveFactsSchema,
    defaults: saved,
    // An amount in another currency is not in the form, so its blank must not clear it.
    action: (typed) => {
      const given = Object.entries(typed).filter(([key, value]) => value !== null || key in saved);
      return saveFactsAction({ ...Object.fromEntries(given), clientId: saved.clientId, version });
    },
    onDone: (stored) => setVersion(stored.version),
  });
  return (
    <Form state={state} submitLabel="Save facts" savedLabel="Saved.">
      <Select label="Currency" {...state.field("currency")}>
        {CURRENCIES.map((code) => (
          <option key={code}>{code}</option>
        ))}
      </Select>
      <FactFields field={state.field} />
      <Textarea
        label={FACT_LABELS.notes}
        hint="For the firm. They are in the client's export, but on no link or report."
        {...state.field("notes")}
      />
    </Form>
  );
}
