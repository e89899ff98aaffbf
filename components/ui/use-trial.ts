import { useEffect, useState } from "react";
import type { Action, Result } from "@/lib/server/web/http/action";
import { unanswered } from "./use-action";

const PAUSE_MS = 250;

export interface Trial<Output> {
  /** The last result, which may be for an earlier input while `busy`. */
  data?: Output;
  error?: string;
  busy: boolean;
}

/** Asks what `input` would do, each time that typing pauses. Null asks nothing. */
export function useTrial<Input, Output>(
  action: Action<Input, Output>,
  input: Input | null,
): Trial<Output> {
  const asked = input && JSON.stringify(input);
  const [reply, setReply] = useState<{ asked: string; result: Result<Output> }>();
  useEffect(() => {
    if (!asked) return;
    let isLatest = true;
    const timer = setTimeout(async () => {
      const result = await action(JSON.parse(asked)).catch(unanswered);
      if (isLatest) setReply({ asked, result });
    }, PAUSE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [action, asked]);

  if (!asked) return { busy: false };
  const busy = reply?.asked !== asked;
  const result = reply?.result;
  if (result?.ok) return { data: result.data, busy };
  return { busy, error: busy ? undefined : result?.error.message };
}
