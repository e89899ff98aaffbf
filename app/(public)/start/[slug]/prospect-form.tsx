"use client";

import type { ReactNode } from "react";
import { Checkbox, Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_MONEY } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { numeral } from "@/lib/locale/formats";
import { prospectSchema } from "@/lib/inputs/intake";
import { startIntakeAction } from "./actions";

interface ProspectFormProps {
  slug: string;
  currency: string;
  consentText: string;
}

export function ProspectForm({ slug, currency, consentText }: ProspectFormProps): ReactNode {
  const state = useActionForm({
    schema: prospectSchema,
    action: startIntakeAction,
    defaults: { slug },
  });
  return (
    <Form state={state} submitLabel="Begin the survey">
      <Input label="Your name" autoComplete="name" {...state.field("name")} />
      <Input label="Email" type="email" autoComplete="email" {...state.field("email")} />
      <Input
        label={`Amount to invest, in ${currency}`}
        hint="A round figure will do. Your choices are scaled to it."
        inputMode="numeric"
        autoComplete="off"
        placeholder={numeral(250_000)}
        {...state.field("amount", AS_MONEY)}
      />
      <Checkbox label={consentText} {...state.field("consent")} />
    </Form>
  );
}
