import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { z } from "zod";
import { ButtonLink } from "@/components/ui/button";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { useActionForm, type ActionForm } from "@/components/ui/use-action-form";
import type { Model } from "@/lib/advice/model-funds";
import type { ModelInput, modelSchema } from "@/lib/inputs/models";
import { saveModelAction } from "./actions";

export interface ModelFormProps {
  marketId: string;
  assets: string[];
  /** The one being edited. */
  model?: Model;
}

/** `text` is what was typed, from which `funds` is read. */
export type ModelValues = z.input<typeof modelSchema> & { text?: string };

export function useModelForm(
  { marketId, model }: ModelFormProps,
  schema: z.ZodType<ModelInput, ModelValues>,
  contents: Partial<ModelValues>,
): ActionForm<ModelValues> {
  const router = useRouter();
  const state = useActionForm({
    schema,
    action: saveModelAction,
    defaults: {
      marketId,
      modelId: model?.id,
      revision: model?.revision,
      name: model?.name ?? "",
      ...contents,
    },
    onDone: (): void =>
      model ? router.replace(`/markets/${marketId}/models`) : state.form.reset(),
  });
  return state;
}

export function ModelForm({
  marketId,
  model,
  state,
  children,
}: ModelFormProps & { state: ActionForm<ModelValues>; children: ReactNode }): ReactNode {
  const cancel = model && (
    <ButtonLink variant="quiet" href={`/markets/${marketId}/models`}>
      Cancel
    </ButtonLink>
  );
  return (
    <Form state={state} submitLabel="Save model" savedLabel="Saved" aside={cancel}>
      <Input label="Name" autoComplete="off" placeholder="Balanced" {...state.field("name")} />
      {children}
    </Form>
  );
}
