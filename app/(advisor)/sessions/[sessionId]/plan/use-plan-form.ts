import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { useWatch, type DefaultValues } from "react-hook-form";
import type { PlanValues } from "@/components/plan/fields";
import { useActionForm, type ActionForm } from "@/components/ui/use-action-form";
import { planFormSchema, termsSchema, type PlanInput } from "@/lib/inputs/plans";
import { tidied, type DatedTerms } from "@/lib/planning/terms";
import { removePlanAction, savePlanAction } from "./actions";

type PlanStart = DefaultValues<PlanValues["plan"]> & { year: number };

interface PlanFormOptions {
  sessionId: string;
  version: number;
  saved?: DatedTerms;
  start: PlanStart;
}

interface PlanForm {
  state: ActionForm<PlanValues>;
  /** Undefined while a field is missing or faulty. */
  typed?: PlanInput;
  isSaved: boolean;
  /** False until the script has loaded. Typing before that would be garbled, so the fields wait. */
  isReady: boolean;
  undo: () => void;
  remove: () => ReturnType<typeof removePlanAction>;
}

/** By session. They outlast a visit to another tab, and a reload starts again from the saved plan. */
const unsaved = new Map<string, { plan: PlanValues["plan"]; version: number }>();

function asStored(plan: unknown): string | undefined {
  const terms = termsSchema.safeParse(plan).data;
  return terms && JSON.stringify(termsSchema.parse(tidied(terms)));
}

const never = (): (() => void) => () => {};

export function usePlanForm({ sessionId, version, saved, start }: PlanFormOptions): PlanForm {
  const stored = saved && asStored(saved);
  const [left] = useState(() => {
    const found = unsaved.get(sessionId);
    return stored && asStored(found?.plan) === stored ? undefined : found;
  });
  // The version that the typing started from, whatever the page has been redrawn with since.
  const [base, setBase] = useState(left?.version ?? version);
  const schema = useMemo(() => planFormSchema(start.year, saved), [start.year, saved]);
  const state = useActionForm<PlanValues, { version: number }>({
    schema,
    action: (input) => savePlanAction({ ...input, version: base }),
    onDone: (done) => {
      unsaved.delete(sessionId);
      setBase(done.version);
    },
    defaults: { sessionId, plan: left?.plan ?? start },
  });
  const { form } = state;
  useEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        callback: ({ name, values }) => {
          if (name) unsaved.set(sessionId, { plan: structuredClone(values.plan), version: base });
        },
      }),
    [form, sessionId, base],
  );

  const typed = schema.safeParse(useWatch({ control: form.control })).data;
  const isSaved = (typed && asStored(typed.plan)) === stored;
  return {
    state: {
      ...state,
      isSaved: isSaved && saved !== undefined,
      // So that the server's page already shows the figures.
      field: (name, options) => ({
        ...state.field(name, options),
        defaultValue: String(form.getValues(name) ?? ""),
      }),
    },
    typed,
    isSaved,
    isReady: useSyncExternalStore(
      never,
      () => true,
      () => false,
    ),
    undo: () => {
      form.reset({ sessionId, plan: start });
      unsaved.delete(sessionId);
      setBase(version);
    },
    remove: () => {
      unsaved.delete(sessionId);
      return removePlanAction({ sessionId, version: base });
    },
  };
}
