"use client";

import {
  BarController,
  BarElement,
  CategoryScale,
  Chart as ChartJs,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
  type ChartData,
  type ChartOptions,
} from "chart.js";
import type { ReactNode } from "react";
import { Chart as Canvas } from "react-chartjs-2";
import { LINE, MUTED } from "@/lib/format/colours";

ChartJs.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
);
ChartJs.defaults.font.family = '"Inter Variable", system-ui, sans-serif';
ChartJs.defaults.color = MUTED;
ChartJs.defaults.borderColor = LINE;
ChartJs.defaults.animation = false;
ChartJs.defaults.maintainAspectRatio = false;
ChartJs.defaults.plugins.legend.position = "bottom";
ChartJs.defaults.plugins.legend.labels.usePointStyle = true;
ChartJs.defaults.plugins.legend.labels.boxHeight = 8;

type Kind = "bar" | "line" | "scatter";

interface ChartProps<Type extends Kind> {
  /** States the finding, not the subject. */
  title: string;
  type: Type;
  data: ChartData<Type>;
  options: ChartOptions<Type>;
  /** The same figures for screen readers: a row of headers, then the rows. */
  table: string[][];
}

export function Chart<Type extends Kind>({
  title,
  type,
  data,
  options,
  table,
}: ChartProps<Type>): ReactNode {
  const [headers, ...rows] = table;
  return (
    <figure className="relative min-w-0">
      <figcaption className="mb-3 text-sm font-medium">{title}</figcaption>
      <div className="relative h-80">
        <Canvas type={type} data={data} options={options} aria-hidden />
      </div>
      <div className="sr-only">
        <table>
          <thead>
            <tr>
              {headers.map((header, c) => (
                <th key={c} scope="col">
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, r) => (
              <tr key={r}>
                {row.map((cell, c) => (
                  <td key={c}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </figure>
  );
}
