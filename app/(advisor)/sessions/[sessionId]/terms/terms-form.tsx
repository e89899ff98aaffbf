"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { TermFields } from "@/components/goals/money-fields";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { correctTermsSchema, type CorrectTermsInput } from "@/lib/inputs/goals";
import type { MarketSummary } from "@/lib/server/markets/list-markets";
import { correctTermsAction } from "../actions";

export function TermsForm({
  defaults,
  markets,
}: {
  defaults: CorrectTermsInput;
  markets: MarketSummary[];
}): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: correctTermsSchema,
    action: correctTermsAction,
    defaults,
    onDone: ({ sessionId }) => router.push(`/sessions/${sessionId}`),
  });
  const typed = useWatch({ control: state.form.control });
  return (
    <Form state={state} submitLabel="Correct the terms">
      <TermFields field={state.field} markets={markets} typed={typed} />
    </Form>
  );
}
