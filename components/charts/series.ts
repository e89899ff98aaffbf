import type { ChartDataset, PointStyle } from "chart.js";

export interface Point {
  x: number;
  y: number;
}

type Series = ChartDataset<"scatter">;

/** A line through points, on a scatter chart. */
export function curve(label: string, data: Point[], colour: string, isDashed = false): Series {
  return {
    label,
    data,
    showLine: true,
    borderColor: colour,
    borderWidth: isDashed ? 1.5 : 2,
    borderDash: isDashed ? [5, 4] : [],
    pointStyle: "line",
    pointRadius: 0,
    pointHitRadius: 6,
  };
}

/** One named point, on a scatter chart. */
export function marker(
  label: string,
  point: Point,
  colour: string,
  pointStyle: PointStyle = "circle",
): Series {
  return {
    label,
    data: [point],
    backgroundColor: colour,
    pointStyle,
    pointRadius: 7,
    pointHoverRadius: 8,
  };
}
