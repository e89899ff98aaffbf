import type { ReactNode } from "react";
import type { Counted } from "@/lib/presentation/counted";

/** Each thing that a person said, and what it did. */
export function CountedList({ counted }: { counted: Counted[] }): ReactNode {
  if (counted.length === 0) return null;
  return (
    <dl className="divide-y divide-line text-sm leading-relaxed">
      {counted.map(({ label, text }) => (
        <div key={label} className="gap-6 py-2.5 first:pt-0 last:pb-0 sm:flex">
          <dt className="shrink-0 font-medium sm:w-56">{label}</dt>
          <dd className="normal-nums">{text}</dd>
        </div>
      ))}
    </dl>
  );
}
