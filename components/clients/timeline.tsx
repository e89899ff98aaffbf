import Link from "next/link";
import type { ReactNode } from "react";
import { AllocationBar } from "@/components/result/allocation";
import { StatusBadge } from "@/components/session/status-badge";
import { horizon } from "@/lib/format/dates";
import { day, money } from "@/lib/locale/formats";
import type { TimelineEntry } from "@/lib/server/clients/get-client";

export function Timeline({ entries }: { entries: TimelineEntry[] }): ReactNode {
  const hasSeveral = entries.some(({ goalId }) => goalId !== entries[0].goalId);
  return (
    <ol className="ml-1 space-y-6 border-l border-line text-sm">
      {entries.map((entry) => {
        const {
          id,
          jointSessionId,
          goal,
          basis,
          createdAt,
          amount,
          currency,
          horizonMonths,
          marketName,
          lines,
        } = entry;
        return (
          <li key={id} className="relative space-y-2 pl-5">
            <span
              aria-hidden
              className="absolute top-1.5 -left-[5px] size-2.5 rounded-full bg-accent"
            />
            <p className="flex flex-wrap items-center gap-2">
              <Link href={`/sessions/${jointSessionId ?? id}`} className="link font-medium">
                {day(createdAt)}
              </Link>
              <StatusBadge session={entry} />
              {basis === "yearly_review" && <span className="text-muted">Yearly review</span>}
            </p>
            <p className="text-muted wrap-anywhere">
              {hasSeveral && `${goal.name}${jointSessionId ? " (shared)" : ""} · `}
              {money(amount, currency)} over {horizon(horizonMonths)} · {marketName}
            </p>
            {lines && <AllocationBar lines={lines} thin />}
          </li>
        );
      })}
    </ol>
  );
}
