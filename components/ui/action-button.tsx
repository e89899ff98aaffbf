"use client";

import type { ReactNode } from "react";
import type { Action } from "@/lib/server/web/http/action";
import { Button, type Variant } from "./button";
import { useAction } from "./use-action";

interface ActionButtonProps<Input, Output> {
  action: Action<Input, Output>;
  input: Input;
  variant?: Variant;
  /** A question to ask before something that cannot be undone. */
  confirm?: string;
  onDone?: (output: Output) => void;
  children: ReactNode;
}

export function ActionButton<Input, Output>({
  action,
  input,
  variant = "secondary",
  confirm,
  onDone,
  children,
}: ActionButtonProps<Input, Output>): ReactNode {
  const { run, busy, error } = useAction(action, onDone);

  function press(): void {
    if (!confirm || window.confirm(confirm)) run(input);
  }

  return (
    <span className="inline-flex flex-col items-start gap-1">
      <Button variant={variant} busy={busy} onClick={press}>
        {children}
      </Button>
      {error && (
        <span role="alert" className="max-w-xs text-left text-sm whitespace-normal text-loss">
          {error}
        </span>
      )}
    </span>
  );
}
