"use client";

import type { ReactNode } from "react";
import { WeightFields } from "@/components/review/weight-fields";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm } from "@/components/ui/use-action-form";
import { modelSchema } from "@/lib/inputs/models";
import { saveModelAction } from "../../actions";

export function ModelForm({ marketId, assets }: { marketId: string; assets: string[] }): ReactNode {
  const state = useActionForm({
    schema: modelSchema,
    action: saveModelAction,
    defaults: { marketId, name: "", weights: assets.map((asset) => ({ asset, weight: 0 })) },
    onDone: (): void => state.form.reset(),
  });
  return (
    <Form state={state} submitLabel="Save model">
      <Input label="Name" autoComplete="off" placeholder="Balanced" {...state.field("name")} />
      <WeightFields control={state.form.control} />
    </Form>
  );
}
