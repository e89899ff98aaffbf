import { G, Line, Polygon, Polyline, Svg, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { AssessedPlan } from "@/lib/advice/plan";
import { ACCENT, CONTRAST, LINE, LOSS } from "@/lib/format/colours";
import { money } from "@/lib/locale/formats";
import { fanOf, type FanLine } from "@/lib/presentation/fan";
import { fanTitle } from "@/lib/presentation/plan";
import { scaleOf, ticksOf } from "@/lib/presentation/scale";
import { Label } from "./charts";
import { Words } from "./text";

const FRAME = { left: 70, right: 480, top: 6 };
const MOST_AGES = 8;

/** The money at each age, in a typical case and a poor one. */
export function Fan({ plan, height }: { plan: AssessedPlan; height: number }): ReactNode {
  const plot = { ...FRAME, bottom: height };
  const { points, target, top } = fanOf(plan);
  const ticks = ticksOf(
    scaleOf([top ?? Math.max(target, ...points.map(({ p90 }) => p90))]),
    Math.round(height / 24),
  );
  const highest = Math.max(...ticks);
  const x = (k: number): number => plot.left + ((plot.right - plot.left) * k) / (points.length - 1);
  const y = (value: number): number =>
    plot.bottom - (plot.bottom - plot.top) * Math.min(1, value / highest);
  const along = (line: FanLine): string[] => points.map((point, k) => `${x(k)},${y(point[line])}`);
  const band = (low: FanLine, high: FanLine): ReactNode => (
    <Polygon
      points={[...along(low), ...along(high).reverse()].join(" ")}
      fill={ACCENT}
      fillOpacity={0.12}
    />
  );
  const level = (value: number): Record<"x1" | "x2" | "y1" | "y2", number> => ({
    x1: plot.left,
    x2: plot.right,
    y1: y(value),
    y2: y(value),
  });
  const stride = Math.ceil(points.length / MOST_AGES);
  return (
    <View wrap={false} style={{ gap: 3 }}>
      <Words look="strong">{fanTitle(plan)}</Words>
      <Svg width={495} height={plot.bottom + 16}>
        {ticks.map((tick) => (
          <G key={tick}>
            <Line {...level(tick)} stroke={LINE} strokeWidth={0.5} />
            <Label x={plot.left - 5} y={y(tick) + 2.5} anchor="end">
              {money(tick, plan.currency)}
            </Label>
          </G>
        ))}
        {points.flatMap(({ age }, k) =>
          k % stride === 0 ? (
            <Label key={age} x={x(k)} y={plot.bottom + 12} anchor="middle">{`Age ${age}`}</Label>
          ) : (
            []
          ),
        )}
        {band("p10", "p90")}
        {band("p25", "p75")}
        {target > 0 && (
          <Line {...level(target)} stroke={CONTRAST} strokeWidth={1} strokeDasharray="1 2" />
        )}
        <Polyline points={along("p50").join(" ")} fill="none" stroke={ACCENT} strokeWidth={1.25} />
        <Polyline
          points={along("p10").join(" ")}
          fill="none"
          stroke={LOSS}
          strokeWidth={1}
          strokeDasharray="4 3"
        />
      </Svg>
      <Words look="small">
        In today&apos;s money. The solid line is the typical case, and the dashed line the poor one.
        The shading holds 8 futures in 10.
      </Words>
    </View>
  );
}
