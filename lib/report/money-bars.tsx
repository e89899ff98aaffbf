import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { gain } from "@/lib/locale/formats";
import { scaleOf } from "@/lib/presentation/scale";
import { Bar } from "./charts";
import { useLook } from "./look";
import { Words } from "./text";

interface MoneyBarsProps {
  rows: { label: string; meaning: string; value: number }[];
  currency: string;
  /** The rows of two charts that stand side by side, and so must share a scale. */
  beside?: { value: number }[];
}

/** Named gains and losses, on one scale. */
export function MoneyBars({ rows, currency, beside }: MoneyBarsProps): ReactNode {
  const { scale: size } = useLook();
  const values = (beside ?? rows).map(({ value }) => value);
  const widest = Math.max(...values.map((value) => gain(value, currency).length));
  const scale = scaleOf(values);
  return (
    <View>
      {rows.map(({ label, meaning, value }) => (
        <View
          key={label}
          style={{ flexDirection: "row", alignItems: "center", minHeight: 26 * size }}
        >
          <View style={{ width: beside ? 106 * size : 140 }}>
            <Words>{label}</Words>
            <Words look="small">{meaning}</Words>
          </View>
          <Bar value={value} scale={scale} thickness={11 * size} />
          <Words look="strong" style={{ width: 6 + 5.8 * size * widest, textAlign: "right" }}>
            {gain(value, currency)}
          </Words>
        </View>
      ))}
    </View>
  );
}
