import { useRouter } from "next/navigation";
import { useEffect, useRef } from "react";
import type { DefaultValues, FieldValues, Path } from "react-hook-form";
import type { z } from "zod";
import type { Before } from "@/lib/inputs/before";
import type { Action } from "@/lib/server/web/http/action";
import { useActionForm, type ActionForm } from "./use-action-form";

interface Options<Input extends FieldValues> {
  schema: z.ZodType<FieldValues, Input>;
  action: Action<Input & { before: Before }, unknown>;
  /** As the page has them from the server. */
  saved: Input;
}

const REDRAWN = "The form now shows the newer settings, with your typing on top. Check and save.";

/** A flat form that never saves over a change that it has not shown. */
export function useSettingsForm<Input extends FieldValues>({
  schema,
  action,
  saved,
}: Options<Input>): ActionForm<Input> {
  const router = useRouter();
  const seen = useRef({ before: { ...saved } as Before, wasSent: false });
  const state = useActionForm<Input, unknown>({
    schema,
    defaults: saved as DefaultValues<Input>,
    action: async (typed) => {
      seen.current.wasSent = true;
      const result = await action({ ...typed, before: seen.current.before });
      if (result.ok || result.error.code !== "conflict") return result;
      router.refresh();
      return {
        ok: false,
        error: { ...result.error, message: `${result.error.message} ${REDRAWN}` },
      };
    },
  });
  const { form } = state;
  const latest = JSON.stringify(saved);
  useEffect(() => {
    const { before, wasSent } = seen.current;
    const now = { ...before };
    for (const [name, value] of Object.entries<Input[string]>(JSON.parse(latest))) {
      const isUntouched = form.getValues(name as Path<Input>) === before[name];
      if (isUntouched && value !== before[name]) form.setValue(name as Path<Input>, value);
      // A change under a typed field is not on show, so it has to be met as a conflict first.
      if (isUntouched || wasSent) now[name] = value;
    }
    seen.current = { before: now, wasSent: false };
  }, [form, latest]);
  return state;
}
