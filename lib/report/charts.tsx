import { Circle, G, Line, Svg, Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { AllocationLine } from "@/lib/advice/allocation";
import { ACCENT, LINE, LOSS, MUTED } from "@/lib/format/colours";
import { washOf } from "@/lib/format/contrast";
import { gain } from "@/lib/locale/formats";
import type { ValuedLottery } from "@/lib/presentation/implied-worth";
import { barExtent, scaleOf, ticksOf, type Scale } from "@/lib/presentation/scale";
import { FONT, printable } from "./fonts";

export function AllocationBar({ lines }: { lines: AllocationLine[] }): ReactNode {
  return (
    <View style={{ flexDirection: "row", gap: 1, height: 22 }}>
      {lines
        .filter(({ share }) => share > 0)
        .map(({ share, colour }, k) => (
          <View key={k} style={{ flexGrow: 1000 * share, backgroundColor: colour }} />
        ))}
    </View>
  );
}

interface BarProps {
  value: number;
  scale: Scale;
  thickness: number;
}

/** Runs right from the zero line for a gain, and left, pale, for a loss: reports get printed in grey. */
export function Bar({ value, scale, thickness }: BarProps): ReactNode {
  const { start, width, zero } = barExtent(value, scale);
  const fill =
    value < 0
      ? { borderWidth: 0.75, borderColor: LOSS, backgroundColor: washOf(LOSS) }
      : { backgroundColor: ACCENT };
  return (
    <View style={{ flex: 1, alignSelf: "stretch", justifyContent: "center" }}>
      <View style={{ ...fill, left: start, width, height: thickness }} />
      <View
        style={{
          position: "absolute",
          left: zero,
          top: 0,
          bottom: 0,
          width: 0.5,
          backgroundColor: MUTED,
        }}
      />
    </View>
  );
}

const PLOT = { left: 78, right: 470, top: 8, bottom: 150 };

export function Label({
  x,
  y,
  anchor,
  children,
}: {
  x: number;
  y: number;
  anchor: "middle" | "end";
  children: string;
}): ReactNode {
  return (
    <Text x={x} y={y} textAnchor={anchor} fill={MUTED} style={{ fontSize: 7.5, fontFamily: FONT }}>
      {printable(children)}
    </Text>
  );
}

function axis(
  values: number[],
  from: number,
  to: number,
): { ticks: number[]; at: (value: number) => number } {
  const ticks = ticksOf(scaleOf(values));
  const { low, high } = scaleOf(ticks);
  return { ticks, at: (value) => from + ((to - from) * (value - low)) / (high - low) };
}

/** Each lottery's worth to the client against its average. */
export function WorthChart({
  lotteries,
  currency,
  pooled,
}: {
  lotteries: ValuedLottery[];
  currency: string;
  pooled: boolean;
}): ReactNode {
  const averages = lotteries.map(({ average }) => average);
  const x = axis(averages, PLOT.left, PLOT.right);
  const y = axis([...averages, ...lotteries.map(({ worth }) => worth)], PLOT.bottom, PLOT.top);
  const { low, high } = scaleOf(averages);
  const middle = (PLOT.top + PLOT.bottom) / 2;
  return (
    <Svg width={495} height={PLOT.bottom + 28}>
      {y.ticks.map((tick) => (
        <G key={tick}>
          <Line
            x1={PLOT.left}
            x2={PLOT.right}
            y1={y.at(tick)}
            y2={y.at(tick)}
            stroke={LINE}
            strokeWidth={0.5}
          />
          <Label x={PLOT.left - 5} y={y.at(tick) + 2.5} anchor="end">
            {gain(tick, currency)}
          </Label>
        </G>
      ))}
      {x.ticks.map((tick) => (
        <Label key={tick} x={x.at(tick)} y={PLOT.bottom + 12} anchor="middle">
          {gain(tick, currency)}
        </Label>
      ))}
      <Label x={(PLOT.left + PLOT.right) / 2} y={PLOT.bottom + 25} anchor="middle">
        {`Average gain (${currency})`}
      </Label>
      <G transform={`translate(7, ${middle}) rotate(-90)`}>
        <Label
          x={0}
          y={0}
          anchor="middle"
        >{`${pooled ? "Worth" : "Least worth"} (${currency})`}</Label>
      </G>
      <Line
        x1={x.at(low)}
        y1={y.at(low)}
        x2={x.at(high)}
        y2={y.at(high)}
        stroke={MUTED}
        strokeWidth={0.75}
        strokeDasharray="3 3"
      />
      {lotteries.map(({ name, average, worth, chosen }) => (
        <Circle
          key={name}
          cx={x.at(average)}
          cy={y.at(worth)}
          r={3}
          fill={chosen ? ACCENT : "white"}
          stroke={chosen ? ACCENT : MUTED}
          strokeWidth={0.75}
        />
      ))}
    </Svg>
  );
}
