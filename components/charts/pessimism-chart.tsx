"use client";

import type { ReactNode } from "react";
import { ACCENT, MUTED } from "@/lib/format/colours";
import { percent } from "@/lib/locale/formats";
import type { Pessimism } from "@/lib/portfolio/pessimism";
import { axis } from "./axis";
import { Chart } from "./chart";
import { curve } from "./series";

const TABLE_STRIDE = 10;
const DIAGONAL = [0, 1].map((end) => ({ x: end, y: end }));

interface PessimismChartProps {
  title: string;
  name: string;
  pessimism: Pessimism;
}

export function PessimismChart({ title, name, pessimism }: PessimismChartProps): ReactNode {
  const figure = (value: number): string => percent(value, 0);
  const points = pessimism.curve.map(({ share, weight }) => ({ x: share, y: weight }));
  return (
    <Chart
      type="scatter"
      title={title}
      data={{
        datasets: [
          curve(name, points, ACCENT),
          curve("If risk did not matter", DIAGONAL, MUTED, true),
        ],
      }}
      options={{
        scales: {
          x: { ...axis("The worst share of scenarios", figure), min: 0, max: 1 },
          y: { ...axis("The weight that they get", figure), min: 0, max: 1 },
        },
      }}
      table={[
        ["Worst share of scenarios", "Weight"],
        ...points
          .filter((_, i) => i % TABLE_STRIDE === 0)
          .map(({ x, y }) => [figure(x), figure(y)]),
      ]}
    />
  );
}
