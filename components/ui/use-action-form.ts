import { zodResolver } from "@hookform/resolvers/zod";
import { useEffect, useState, type BaseSyntheticEvent } from "react";
import {
  get,
  useForm,
  type DefaultValues,
  type FieldError,
  type FieldValues,
  type Path,
  type RegisterOptions,
  type UseFormRegisterReturn,
  type UseFormReturn,
} from "react-hook-form";
import type { z } from "zod";
import type { Action } from "@/lib/server/web/http/action";
import { useAction } from "./use-action";
import { useKeptTyping } from "./use-kept-typing";

interface Options<Input extends FieldValues, Output> {
  /** The same schema that the action checks. */
  schema: z.ZodType<FieldValues, Input>;
  action: Action<Input, Output>;
  defaults?: DefaultValues<Input>;
  onDone?: (output: Output) => void;
}

export interface ActionForm<Input extends FieldValues> {
  form: UseFormReturn<Input>;
  /** Spread this on an `Input`, `Select`, `Textarea` or `Checkbox`. */
  field: (
    name: Path<Input>,
    options?: RegisterOptions<Input>,
  ) => UseFormRegisterReturn & { error?: string };
  submit: (event: BaseSyntheticEvent) => void;
  busy: boolean;
  /** The last submission went through, and no field has been edited since. */
  isSaved: boolean;
  error?: string;
}

export function useActionForm<Input extends FieldValues, Output>({
  schema,
  action,
  defaults,
  onDone,
}: Options<Input, Output>): ActionForm<Input> {
  const form = useForm<Input>({
    resolver: zodResolver(schema, undefined, { raw: true }),
    defaultValues: defaults,
  });
  const [isSaved, setSaved] = useState(false);
  const { run, busy, error } = useAction(action, (output) => {
    onDone?.(output);
    setSaved(true);
  });
  useEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        callback: ({ type }) => type === "change" && setSaved(false),
      }),
    [form],
  );
  useKeptTyping(form, isSaved);
  const { errors } = form.formState;
  return {
    form,
    field: (name, options) => ({
      ...form.register(name, options),
      error: (get(errors, name) as FieldError | undefined)?.message,
    }),
    submit: form.handleSubmit(run),
    busy,
    isSaved: isSaved && !busy && !error,
    error,
  };
}
