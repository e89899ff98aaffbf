"use client";

import type { ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Disclosure } from "@/components/ui/layout";
import { AS_MONEY } from "@/components/ui/typed-values";
import { useActionForm } from "@/components/ui/use-action-form";
import { gainsCapSchema } from "@/lib/inputs/accounts";
import { capGainsAction } from "./actions";

interface GainsCapFormProps {
  goalId: string;
  gainsCap?: number;
}

export function GainsCapForm({ goalId, gainsCap }: GainsCapFormProps): ReactNode {
  const state = useActionForm({
    schema: gainsCapSchema,
    action: (input): ReturnType<typeof capGainsAction> =>
      capGainsAction({ ...input, before: { gainsCap: gainsCap ?? null } }),
    defaults: { goalId, gainsCap },
  });
  return (
    <Disclosure summary={gainsCap === undefined ? "Cap the gains" : "Change the cap on gains"}>
      <Form state={state} submitLabel="Work out the trades again" variant="secondary">
        <div className="max-w-md">
          <Input
            label="Cap on gains"
            hint="Net of losses, over the taxed accounts. A sale with no cost recorded counts as all gain."
            placeholder="No cap"
            inputMode="numeric"
            autoComplete="off"
            {...state.field("gainsCap", AS_MONEY)}
          />
        </div>
      </Form>
    </Disclosure>
  );
}
