import { unstable_isUnrecognizedActionError, unstable_rethrow } from "next/navigation";
import { useState, useTransition } from "react";
import type { Action, Result } from "@/lib/server/web/http/action";
import { noteOutdated } from "./kept-typing";

const UNREACHABLE = "Ballast could not be reached. Check your connection and try again.";

export const OUTDATED =
  "Ballast has been updated since you opened this page. Reload it and try again. What you typed will be kept, except for passwords.";

/** The reply to a call that never ran, or whose own reply was lost. */
export function unanswered(failure: unknown): Result<never> {
  const isOutdated = unstable_isUnrecognizedActionError(failure);
  if (isOutdated) noteOutdated();
  return {
    ok: false,
    error: { code: "unavailable", message: isOutdated ? OUTDATED : UNREACHABLE },
  };
}

export interface ActionState<Input> {
  run: (input: Input) => void;
  busy: boolean;
  error?: string;
}

/** Calls a server action, and tracks its wait and its error. */
export function useAction<Input, Output>(
  action: Action<Input, Output>,
  onDone?: (output: Output) => void,
): ActionState<Input> {
  const [busy, startTransition] = useTransition();
  const [error, setError] = useState<string>();

  function run(input: Input): void {
    setError(undefined);
    startTransition(async () => {
      const result = await action(input).catch((failure: unknown) => {
        // An action that redirects rejects, and the router handles that.
        unstable_rethrow(failure);
        return unanswered(failure);
      });
      if (!result.ok) setError(result.error.message);
      // Within the transition, so that the wait lasts until any page that follows has loaded.
      else startTransition(() => onDone?.(result.data));
    });
  }

  return { run, busy, error };
}
