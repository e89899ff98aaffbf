import type { ReactNode } from "react";
import { Bar } from "@/components/ui/bar";
import { Card, FinePrint } from "@/components/ui/layout";
import { gain } from "@/lib/format/money";
import { HYPOTHETICAL } from "@/lib/presentation/outlook";
import { outcomeRange, type ResultView } from "@/lib/presentation/result";
import { scaleOf } from "@/lib/presentation/scale";

export function OutcomeRange({ result }: { result: ResultView }): ReactNode {
  const { title, rows, extremes } = outcomeRange(result);
  const scale = scaleOf(rows.map(({ value }) => value));
  return (
    <Card title={title}>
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
                {gain(value, result.currency)}
              </span>
            </dd>
          </div>
        ))}
      </dl>
      <p className="text-sm leading-relaxed">{extremes}</p>
      <FinePrint>
        {HYPOTHETICAL} Source: {result.source}
      </FinePrint>
    </Card>
  );
}
