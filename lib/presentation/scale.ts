/** A range of money that always includes zero. */
export interface Scale {
  low: number;
  high: number;
}

export function scaleOf(values: number[]): Scale {
  return { low: Math.min(0, ...values), high: Math.max(0, ...values) };
}

/** Where a bar and its zero line lie, as percentages of the scale's width. */
export function barExtent(
  value: number,
  { low, high }: Scale,
): Record<"start" | "width" | "zero", string> {
  const share = (money: number): string => `${(100 * money) / (high - low || 1)}%`;
  return {
    start: share(Math.min(0, value) - low),
    width: share(Math.abs(value)),
    zero: share(-low),
  };
}

/** Round figures that span the scale in about `steps` steps, with zero among them. */
export function ticksOf({ low, high }: Scale, steps = 5): number[] {
  const rough = Math.max(1, (high - low) / steps);
  const power = 10 ** Math.floor(Math.log10(rough));
  const [step] = [1, 2, 5, 10].map((lead) => lead * power).filter((each) => each >= rough);
  const first = Math.floor(low / step);
  const last = Math.max(first + 1, Math.ceil(high / step));
  return Array.from({ length: last - first + 1 }, (_, k) => (first + k) * step);
}
