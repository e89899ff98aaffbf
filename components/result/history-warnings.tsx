import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

/** Reasons to doubt a market's history. They stand before the figures that rest on it. */
export function HistoryWarnings({ warnings }: { warnings: string[] }): ReactNode {
  return warnings.map((warning) => (
    <Notice key={warning} tone="caution">
      {warning}
    </Notice>
  ));
}
