"use client";

import type { ReactNode } from "react";
import { ACCENT, CONTRAST } from "@/lib/format/colours";
import { gain, percent } from "@/lib/locale/formats";
import { axis } from "./axis";
import { Chart } from "./chart";
import { curve } from "./series";

interface DistributionChartProps {
  title: string;
  currency: string;
  levels: number[];
  /** The recommendation, then the mix set against it, each with its quantile at every level. */
  mixes: { name: string; quantiles: number[] }[];
}

const TABLE_STRIDE = 10;

export function DistributionChart({
  title,
  currency,
  levels,
  mixes,
}: DistributionChartProps): ReactNode {
  const figure = (value: number): string => gain(value, currency);
  return (
    <Chart
      type="scatter"
      title={title}
      data={{
        datasets: mixes.map(({ name, quantiles }, k) =>
          curve(
            name,
            quantiles.map((y, i) => ({ x: levels[i], y })),
            k ? CONTRAST : ACCENT,
            k > 0,
          ),
        ),
      }}
      options={{
        scales: {
          x: {
            ...axis("Scenarios, from worst to best", (share) => percent(share, 0)),
            min: 0,
            max: 1,
          },
          y: axis(`Gain or loss (${currency})`, figure),
        },
      }}
      table={[
        ["Share of scenarios that were worse", ...mixes.map(({ name }) => name)],
        ...levels
          .map((level, i) => [
            percent(level),
            ...mixes.map(({ quantiles }) => figure(quantiles[i])),
          ])
          .filter((_, i) => i % TABLE_STRIDE === 0),
      ]}
    />
  );
}
