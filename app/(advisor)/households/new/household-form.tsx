"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ClientFields } from "@/components/clients/client-fields";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import type { ClientRef } from "@/lib/inputs/clients";
import { householdSchema, type HouseholdInput } from "@/lib/inputs/households";
import { addHouseholdAction } from "../../clients/actions";

const PARTNERS = ["First partner", "Second partner"];

/** Each of `known` is a client already. The form asks for whoever is left. */
export function HouseholdForm({
  known,
}: {
  known: { clientId: string; name: string }[];
}): ReactNode {
  const router = useRouter();
  const state = useActionForm<HouseholdInput, ClientRef>({
    schema: householdSchema,
    action: addHouseholdAction,
    defaults: { partners: PARTNERS.map((_, k) => known.at(k) ?? { name: "" }) },
    onDone: ({ clientId }) => router.push(`/clients/${clientId}`),
  });
  return (
    <Form state={state} submitLabel="Add household">
      {PARTNERS.map((legend, k) => (
        <fieldset key={legend} className="min-w-0 space-y-3">
          <legend className="font-semibold">{legend}</legend>
          {k < known.length ? (
            <p>{known[k].name}</p>
          ) : (
            <ClientFields state={state} name={`partners.${k}.name`} email={`partners.${k}.email`} />
          )}
        </fieldset>
      ))}
    </Form>
  );
}
