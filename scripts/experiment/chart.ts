import { ACCENT, CONTRAST, INK, LINE, MUTED } from "@/lib/format/colours";
import { STATISTICS, type Statistic } from "./report";
import type { Results } from "./trials";

const PANEL = { width: 490, height: 330 };
const PLOT = { left: 58, right: 372, top: 50, bottom: 276 };
const LABEL_HEIGHT = 14;

/** In the order of the sets: law invariance has the accent, and scale invariance the dashes. */
const STROKES = [
  { colour: CONTRAST, dashes: "none" },
  { colour: CONTRAST, dashes: "7 4" },
  { colour: ACCENT, dashes: "none" },
  { colour: ACCENT, dashes: "7 4" },
];

interface Series {
  name: string;
  /** One for each count of answers. */
  values: number[];
  colour: string;
  dashes: string;
  width: number;
}

function tag(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Number(value.toFixed(1)) : value}"`,
  );
  return `<${name}${written.join("")}>${content}</${name}>\n`;
}

/** Round figures, from below the least value to above the greatest. */
function ticksAround(values: number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max(most - least, 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step + 1e-6);
  const count = Math.max(2, Math.ceil(most / step) - first + 1);
  return Array.from({ length: count }, (_, k) => Number(((first + k) * step).toFixed(1)));
}

/** Names each series at its right end, moved up where names would overlap. */
function endLabels(series: Series[], y: (value: number) => number): string[] {
  let below = Infinity;
  return series
    .map(({ name, colour, values }) => ({ name, colour, end: y(values[values.length - 1]) }))
    .sort((left, right) => right.end - left.end)
    .map(({ name, colour, end }) => {
      below = Math.min(end, below - LABEL_HEIGHT);
      const leader = `M${PLOT.right + 2},${end.toFixed(1)} L${PLOT.right + 12},${below.toFixed(1)}`;
      return (
        tag("path", { d: leader, stroke: colour, "stroke-width": 0.5 }) +
        tag("text", { x: PLOT.right + 15, y: below + 4, fill: colour }, name)
      );
    });
}

function panel({ counts, sets, rivals }: Results, { title, of }: Statistic): string {
  const series: Series[] = [
    ...rivals.map(({ name, trials }) => {
      const values = counts.map(() => of(trials));
      return { name, values, colour: MUTED, dashes: "2 3", width: 1 };
    }),
    ...sets.map(({ name, byCount }, k) => ({
      name,
      values: byCount.map(of),
      ...STROKES[k],
      width: 2,
    })),
  ];
  const ticks = ticksAround(series.flatMap(({ values }) => values));
  const { left, right, top, bottom } = PLOT;
  const x = (count: number): number =>
    left + ((right - left) * Math.log1p(count)) / Math.log1p(Math.max(...counts));
  const y = (value: number): number =>
    bottom - ((bottom - top) * (value - ticks[0])) / (ticks[ticks.length - 1] - ticks[0]);
  const centred = { "text-anchor": "middle" };
  return [
    tag("text", { x: 14, y: 26, fill: INK, "font-size": 14, "font-weight": 600 }, title),
    ...ticks.flatMap((tick) => [
      tag("line", { x1: left, x2: right, y1: y(tick), y2: y(tick), stroke: LINE }),
      tag(
        "text",
        { x: left - 8, y: y(tick) + 4, "text-anchor": "end" },
        `${tick}`.replace("-", "−"),
      ),
    ]),
    ...counts.map((count) => tag("text", { x: x(count), y: bottom + 18, ...centred }, `${count}`)),
    tag(
      "text",
      { x: (left + right) / 2, y: bottom + 38, ...centred },
      "Certainty equivalents given",
    ),
    tag(
      "text",
      { transform: `translate(20 ${(top + bottom) / 2}) rotate(-90)`, ...centred },
      "Basis points",
    ),
    ...series.map(({ values, colour, dashes, width }) =>
      tag("polyline", {
        points: values
          .map((value, k) => `${x(counts[k]).toFixed(1)},${y(value).toFixed(1)}`)
          .join(" "),
        fill: "none",
        stroke: colour,
        "stroke-width": width,
        "stroke-dasharray": dashes,
      }),
    ),
    ...endLabels(series, y),
  ].join("");
}

/** The paper's Figures 2 and 3, as one SVG of four panels. */
export function drawChart(results: Results): string {
  const panels = STATISTICS.map((statistic, k) => {
    const transform = `translate(${(k % 2) * PANEL.width} ${(k >> 1) * PANEL.height})`;
    return tag("g", { transform }, panel(results, statistic));
  });
  const size = { width: 2 * PANEL.width, height: 2 * PANEL.height };
  return tag(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: `0 0 ${size.width} ${size.height}`,
      "font-family": "system-ui, sans-serif",
      "font-size": 12,
      fill: MUTED,
    },
    tag("rect", { ...size, fill: "white" }) + panels.join(""),
  );
}
