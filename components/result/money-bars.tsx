import type { ReactNode } from "react";
import { Bar } from "@/components/ui/bar";
import { gain } from "@/lib/locale/formats";
import { scaleOf } from "@/lib/presentation/scale";

interface MoneyBarsProps {
  rows: { label: string; meaning: string; value: number }[];
  currency: string;
}

/** Named gains and losses, on one scale. */
export function MoneyBars({ rows, currency }: MoneyBarsProps): ReactNode {
  const scale = scaleOf(rows.map(({ value }) => value));
  return (
    <dl className="grid grid-cols-[minmax(0,8rem)_minmax(4rem,1fr)_auto] gap-x-3 text-sm sm:grid-cols-[minmax(0,13rem)_minmax(4rem,1fr)_auto]">
      {rows.map(({ label, meaning, value }) => (
        <div key={label} className="col-span-3 grid grid-cols-subgrid">
          <dt className="py-2">
            <span className="block font-medium">{label}</span>
            <span className="block text-xs text-muted">{meaning}</span>
          </dt>
          <dd className="col-span-2 grid grid-cols-subgrid">
            <Bar value={value} scale={scale} thickness={18} />
            <span
              className={`self-center text-right font-semibold ${value < 0 ? "text-loss" : ""}`}
            >
              {gain(value, currency)}
            </span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
