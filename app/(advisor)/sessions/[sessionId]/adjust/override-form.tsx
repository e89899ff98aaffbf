"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { TrialResult } from "@/components/review/trial-result";
import { WeightFields } from "@/components/review/weight-fields";
import { Input, Textarea } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { useTrial } from "@/components/ui/use-trial";
import { overrideSchema, weightsSchema, type OverrideInput } from "@/lib/inputs/review";
import { overrideAction, tryWeightsAction } from "./actions";

export function OverrideForm(defaults: Omit<OverrideInput, "reason">): ReactNode {
  const router = useRouter();
  const state = useActionForm({
    schema: overrideSchema,
    action: overrideAction,
    defaults: { ...defaults, reason: "" },
    onDone: () => router.push(`/sessions/${defaults.sessionId}`),
  });
  const { control, formState } = state.form;
  const { data } = weightsSchema.safeParse(useWatch({ control }));
  const trial = useTrial(tryWeightsAction, formState.isDirty && data ? data : null);
  return (
    <div className="grid items-start gap-8 lg:grid-cols-2">
      <Form state={state} submitLabel="Override and approve" variant="secondary">
        <WeightFields control={control} />
        <Textarea
          label="Your reason"
          hint="The client will read this in the report."
          {...state.field("reason")}
        />
        <Input label="Next review" type="date" {...state.field("nextReviewOn")} />
      </Form>
      <TrialResult {...trial} />
    </div>
  );
}
