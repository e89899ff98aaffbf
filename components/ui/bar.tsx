import type { ReactNode } from "react";

/** A range of money that always includes zero. */
export interface Scale {
  low: number;
  high: number;
}

export function scaleOf(values: number[]): Scale {
  return { low: Math.min(0, ...values), high: Math.max(0, ...values) };
}

/** Runs right from the zero line for a gain, and left, striped, for a loss. */
export function Bar({
  value,
  scale,
  thickness,
}: {
  value: number;
  scale: Scale;
  thickness: number;
}): ReactNode {
  const share = (money: number): string => `${(100 * money) / (scale.high - scale.low || 1)}%`;
  return (
    <span aria-hidden className="relative flex min-w-0 flex-1 items-center py-0.5">
      <span
        className={`block ${value < 0 ? "rounded-l-xs bg-stripes" : "rounded-r-xs bg-accent"}`}
        style={{
          marginLeft: share(Math.min(0, value) - scale.low),
          width: share(Math.abs(value)),
          height: thickness,
        }}
      />
      <span className="absolute inset-y-0 w-px bg-edge" style={{ left: share(-scale.low) }} />
    </span>
  );
}
