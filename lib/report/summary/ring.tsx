import { Circle, Path, Svg } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { AllocationLine } from "@/lib/advice/allocation";
import { total } from "@/lib/risk/vector";

/** The mix, clockwise from the top. */
export function Ring({
  lines,
  size,
}: {
  lines: Pick<AllocationLine, "share" | "colour">[];
  size: number;
}): ReactNode {
  const at = (turns: number): string =>
    `${50 + 49 * Math.sin(2 * Math.PI * turns)} ${50 - 49 * Math.cos(2 * Math.PI * turns)}`;
  return (
    <Svg width={size} height={size} viewBox="0 0 100 100">
      {lines.map(({ share, colour }, k) => {
        if (share === 0) return null;
        if (share === 1) return <Circle key={k} cx={50} cy={50} r={49} fill={colour} />;
        const start = total(lines.slice(0, k).map((line) => line.share));
        const slice = `M 50 50 L ${at(start)} A 49 49 0 ${share > 0.5 ? 1 : 0} 1 ${at(start + share)} Z`;
        return <Path key={k} d={slice} fill={colour} stroke="white" strokeWidth={1} />;
      })}
      <Circle cx={50} cy={50} r={30} fill="white" />
    </Svg>
  );
}
