"use client";

import type { ChartDataset } from "chart.js";
import type { ReactNode } from "react";
import type { AssessedPlan } from "@/lib/advice/plan";
import { ACCENT, CONTRAST, LOSS } from "@/lib/format/colours";
import { numberLocale } from "@/lib/format/conventions";
import { conventions } from "@/lib/locale/current";
import { roundFigure } from "@/lib/format/money";
import { money } from "@/lib/locale/formats";
import { fanOf, FAN_LINES, type FanLine } from "@/lib/presentation/fan";
import { fanTitle } from "@/lib/presentation/plan";
import { axis } from "./axis";
import { Chart } from "./chart";

const TABLE_ROWS = 10;

export function FanChart({ plan }: { plan: AssessedPlan }): ReactNode {
  const { points, target, top } = fanOf(plan);
  const figure = (value: number): string => money(roundFigure(value), plan.currency);
  const line = (key: FanLine, style: Partial<ChartDataset<"line">>): ChartDataset<"line"> => ({
    label: FAN_LINES[key],
    data: points.map((point) => ({ x: point.age, y: point[key] })),
    pointRadius: 0,
    pointStyle: "line",
    borderWidth: 2,
    ...style,
  });
  const ends = [points[0].age, points[points.length - 1].age];
  const goal: ChartDataset<"line"> = {
    label: "Target",
    data: points.map(({ age }) => ({ x: age, y: target })),
    borderColor: CONTRAST,
    borderWidth: 1.5,
    borderDash: [2, 3],
    pointRadius: 0,
    pointStyle: "line",
  };
  const stride = Math.ceil(points.length / TABLE_ROWS);
  const keys = ["p10", "p50", "p90"] as const;
  const short = new Intl.NumberFormat(numberLocale(conventions()), {
    style: "currency",
    currency: plan.currency,
    notation: "compact",
    maximumSignificantDigits: 3,
  });
  return (
    <Chart
      type="line"
      title={fanTitle(plan)}
      data={{
        datasets: [
          line("p90", {
            borderColor: `${ACCENT}66`,
            borderWidth: 1,
            backgroundColor: `${ACCENT}14`,
            fill: 4,
          }),
          line("p75", { borderWidth: 0, backgroundColor: `${ACCENT}26`, fill: 3 }),
          line("p50", { borderColor: ACCENT }),
          line("p25", { borderWidth: 0 }),
          line("p10", { borderColor: LOSS, borderDash: [6, 4] }),
          ...(target > 0 ? [goal] : []),
        ],
      }}
      options={{
        interaction: { mode: "index", intersect: false },
        scales: {
          x: {
            ...axis("Age", (age) => (Number.isInteger(age) ? String(age) : "")),
            min: ends[0],
            max: ends[1],
          },
          y: { ...axis("In today's money", (value) => short.format(value)), min: 0, max: top },
        },
        plugins: {
          legend: { labels: { filter: ({ lineWidth }) => lineWidth !== 0 } },
          tooltip: {
            displayColors: false,
            callbacks: {
              title: ([{ dataIndex }]) => `Age ${points[dataIndex].age}`,
              label: ({ dataset, parsed }) => `${dataset.label}: ${figure(parsed.y ?? 0)}`,
            },
          },
        },
      }}
      table={[
        ["Age", ...keys.map((key) => FAN_LINES[key])],
        ...points
          .filter((_, k) => (points.length - 1 - k) % stride === 0)
          .map((point) => [String(point.age), ...keys.map((key) => figure(point[key]))]),
      ]}
    />
  );
}
