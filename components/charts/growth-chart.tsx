"use client";

import type { ReactNode } from "react";
import { assetColour } from "@/lib/format/colours";
import { month, numeral } from "@/lib/locale/formats";
import type { Growth } from "@/lib/market/history-summary";
import { axis } from "./axis";
import { Chart } from "./chart";

const TABLE_ROWS = 12;
const YEAR_MS = 365.25 * 24 * 3_600_000;

const figure = (value: number): string => numeral(Number(value.toPrecision(3)));

export function GrowthChart({ assets, dates, growth }: Growth): ReactNode {
  const years = dates.map((date) => 1970 + Date.parse(date) / YEAR_MS);
  const ends = growth.map((row) => row[row.length - 1]);
  const best = ends.indexOf(Math.max(...ends));
  const stride = Math.ceil(dates.length / TABLE_ROWS);
  const x = axis("Year", (year) => (Number.isInteger(year) ? String(year) : ""));
  return (
    <Chart
      type="line"
      title={`Since ${month(dates[0])}, 100 in ${assets[best]} became ${figure(100 * ends[best])}${assets.length > 1 ? ", the most of those shown" : ""}`}
      data={{
        datasets: assets.map((label, i) => ({
          label,
          data: growth[i].map((value, k) => ({ x: years[k], y: 100 * value })),
          borderColor: assetColour(assets, i),
          backgroundColor: assetColour(assets, i),
          borderWidth: 1.5,
          pointRadius: 0,
        })),
      }}
      options={{
        interaction: { mode: "index", intersect: false },
        scales: {
          x: { ...x, min: years[0], max: years[years.length - 1] },
          y: { ...axis("Value of 100 (logarithmic)", figure), type: "logarithmic" },
        },
        plugins: {
          tooltip: {
            callbacks: {
              title: ([{ dataIndex }]) => month(dates[dataIndex]),
              label: ({ dataset, parsed }) => `${dataset.label}: ${figure(parsed.y ?? 0)}`,
            },
          },
        },
      }}
      table={[
        ["Date", ...assets],
        ...dates
          .map((date, k) => [month(date), ...growth.map((row) => figure(100 * row[k]))])
          .filter((_, k) => (dates.length - 1 - k) % stride === 0),
      ]}
    />
  );
}
