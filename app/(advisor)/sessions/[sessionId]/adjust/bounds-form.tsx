"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { TrialResult } from "@/components/review/trial-result";
import { Form } from "@/components/ui/form";
import { PercentInput } from "@/components/ui/percent-input";
import { useActionForm } from "@/components/ui/use-action-form";
import { useTrial } from "@/components/ui/use-trial";
import { boundsSchema, type BoundsInput } from "@/lib/inputs/review";
import { applyBoundsAction, tryBoundsAction } from "./actions";

export function BoundsForm(defaults: BoundsInput): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: boundsSchema,
    action: applyBoundsAction,
    defaults,
    onDone: () => router.push(`/sessions/${defaults.sessionId}`),
  });
  const { control, formState } = state.form;
  const { data } = boundsSchema.safeParse(useWatch({ control }));
  const trial = useTrial(tryBoundsAction, formState.isDirty && data ? data : null);
  return (
    <div className="grid items-start gap-8 lg:grid-cols-2">
      <Form state={state} submitLabel="Use these bounds" variant="secondary">
        {defaults.bounds.map(({ asset }, i) => (
          <fieldset key={asset} className="grid min-w-0 grid-cols-2 gap-x-3">
            <legend className="mb-1 text-sm font-semibold">{asset}</legend>
            <PercentInput label="Least, %" control={control} name={`bounds.${i}.min`} empty={0} />
            <PercentInput label="Most, %" control={control} name={`bounds.${i}.max`} empty={1} />
          </fieldset>
        ))}
      </Form>
      <TrialResult {...trial} />
    </div>
  );
}
