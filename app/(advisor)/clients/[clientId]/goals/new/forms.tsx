"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { addFromProfileAction, addWithSurveyAction } from "@/app/(advisor)/goals/actions";
import { PurposeFields, TermFields } from "@/components/goals/money-fields";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { addFromProfileSchema, addWithSurveySchema } from "@/lib/inputs/goals";
import type { SessionTerms } from "@/lib/inputs/sessions";
import type { MarketSummary } from "@/lib/server/markets/list-markets";

interface Props {
  defaults: SessionTerms & { clientId: string };
  markets: MarketSummary[];
}

const NAME = { label: "Name", placeholder: "House deposit", autoComplete: "off" };

export function AddFromProfileForm({ defaults, markets }: Props): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: addFromProfileSchema,
    action: addFromProfileAction,
    defaults,
    onDone: ({ sessionId }) => router.push(`/sessions/${sessionId}`),
  });
  const typed = useWatch({ control: state.form.control });
  return (
    <Form state={state} submitLabel="Add goal">
      <Input {...NAME} {...state.field("name")} />
      <TermFields field={state.field} markets={markets} typed={typed} />
      <PurposeFields field={state.field} typed={typed} />
    </Form>
  );
}

export function AddWithSurveyForm({ defaults, markets }: Props): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: addWithSurveySchema,
    action: addWithSurveyAction,
    defaults,
    onDone: ({ sessionId }) => router.push(`/sessions/${sessionId}`),
  });
  const typed = useWatch({ control: state.form.control });
  return (
    <Form state={state} submitLabel="Add goal">
      <Input {...NAME} {...state.field("name")} />
      <TermFields field={state.field} markets={markets} typed={typed} />
    </Form>
  );
}
