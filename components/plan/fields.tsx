import type { ReactNode } from "react";
import type { z } from "zod";
import type { ActionForm } from "@/components/ui/use-action-form";
import type { planSchema } from "@/lib/inputs/plans";
import type { PlanAccount } from "@/lib/planning/tax";

export type PlanValues = z.input<typeof planSchema>;

export interface FieldsProps {
  state: ActionForm<PlanValues>;
  accounts: PlanAccount[];
  /** Of the two partners, in a plan for two. */
  names: string[];
}

export const FIGURE = { inputMode: "numeric", autoComplete: "off" } as const;

export const FIELD_GRID = "grid grid-cols-2 gap-x-3 gap-y-4";

/** Opens by itself on an error, which would otherwise be hidden. */
export function MoreFields({
  summary,
  hasError,
  children,
}: {
  summary: string;
  hasError: boolean;
  children: ReactNode;
}): ReactNode {
  const reveal = (details: HTMLDetailsElement | null): void => {
    if (details && hasError) details.open = true;
  };
  return (
    <details ref={reveal}>
      <summary className="py-1 text-sm font-medium text-accent">{summary}</summary>
      <div className="mt-3 space-y-4">{children}</div>
    </details>
  );
}
