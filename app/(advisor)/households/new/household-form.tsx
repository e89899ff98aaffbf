"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { AS_OPTIONAL_TEXT } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { householdSchema } from "@/lib/inputs/households";
import { addHouseholdAction } from "../../clients/actions";

/** `known` is a client already, and becomes the first partner. */
export function HouseholdForm({
  known,
}: {
  known: { clientId: string; name: string } | null;
}): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: householdSchema,
    action: addHouseholdAction,
    defaults: { partners: [known ?? { name: "" }, { name: "" }] },
    onDone: ({ clientId }) => router.push(`/clients/${clientId}`),
  });
  return (
    <Form state={state} submitLabel="Add couple">
      {["First partner", "Second partner"].map((legend, k) => (
        <fieldset key={legend} className="min-w-0 space-y-3">
          <legend className="font-semibold">{legend}</legend>
          {known && k === 0 ? (
            <p>{known.name}</p>
          ) : (
            <>
              <Input label="Name" autoComplete="off" {...state.field(`partners.${k}.name`)} />
              <Input
                label="Email (optional)"
                type="email"
                autoComplete="off"
                {...state.field(`partners.${k}.email`, AS_OPTIONAL_TEXT)}
              />
            </>
          )}
        </fieldset>
      ))}
    </Form>
  );
}
